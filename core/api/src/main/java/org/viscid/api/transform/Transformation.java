package org.viscid.api.transform;

import org.viscid.api.Case;
import org.viscid.api.space.Snapshot;

/** The problem that is solved in place of the user's, and the map back. */
public interface Transformation {
    /** The {@code field} tables of the new problem. The host supplies the domain and the time span. */
    Case fields();

    /** The user's fields, from a snapshot of the new ones. Its diagnostics replace those of the given snapshot. */
    Snapshot back(double t, Snapshot transformed);
}
