package org.viscid.api.accuracy;

import org.viscid.api.Case;
import org.viscid.api.Component;
import org.viscid.api.Options;
import org.viscid.api.SolveFailure;
import org.viscid.api.problem.Problem;

/**
 * Solves a problem to a tolerance, with installed components of its own choice; selected by {@code [accuracy]}. A
 * method is written as a {@link Case} with the tables {@code mesh}, {@code space}, {@code time} and {@code solver}.
 */
public interface Strategy extends Component {
    /** Whether a case that names no strategy gets this one. Only one installed strategy may say so. */
    default boolean isDefault() {
        return false;
    }

    /**
     * The method that it starts from, with which the host validates the case. The problem has no conditions yet. A
     * case's own {@code [mesh]} replaces this method's.
     */
    Case firstMethod(Problem problem, Options options);

    /**
     * Delivers a solution for each output time.
     *
     * @throws SolveFailure if the tolerance cannot be met, after delivering the best that was reached
     */
    void solve(Workshop workshop, Options options);
}
