package org.viscid.engine;

import org.viscid.api.Case;

/** What a strategy chose, and how good it takes the result to be. */
public interface Accuracy {
    /** The estimated largest error, over all fields, places and output times reached. */
    double estimate();

    /** The method at the last output time reached. */
    Case method();
}
