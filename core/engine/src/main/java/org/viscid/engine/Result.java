package org.viscid.engine;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.viscid.api.SolveFailure;
import org.viscid.api.solution.Solution;

/** A solution, with how the run went. */
public interface Result extends Solution {
    /** Empty if every output time was reached. */
    Optional<SolveFailure> failure();

    /** The time of the last good state. */
    double timeReached();

    /** Wall-clock time of the solve with its set-up of mesh and matrices, without parsing and output. */
    double seconds();

    /** The size of the state; with a strategy, that of its last system. */
    int unknowns();

    /** Empty unless a strategy chose the method and reached an output time. */
    Optional<Accuracy> accuracy();

    /** The components that the case selects, and any that its strategy added. */
    List<Installed> components();

    /** The numbers of steps, rejections, evaluations (of F), jacobians, factorizations and (linear) solves. */
    Map<String, Long> work();

    /** The warnings about the case and about this run. */
    List<String> warnings();
}
