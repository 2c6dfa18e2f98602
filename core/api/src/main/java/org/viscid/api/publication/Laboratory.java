package org.viscid.api.publication;

import org.viscid.api.Case;
import org.viscid.api.solution.Solution;

/** Solves cases through the ordinary engine. The host implements it. */
public interface Laboratory {
    /** The solution of a case. Equal cases are solved once, so each row of a table can ask for the run it needs. */
    Solution solve(Case given);
}
