package org.viscid.engine.internal.run;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.viscid.api.SolveFailure;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Problem;
import org.viscid.api.solution.Frame;
import org.viscid.engine.Accuracy;
import org.viscid.engine.Installed;
import org.viscid.engine.Result;

/** The result of a run. */
record RunResult(
        Problem problem,
        Grid grid,
        List<Frame> frames,
        Optional<SolveFailure> failure,
        double timeReached,
        double seconds,
        int unknowns,
        Map<String, Long> work,
        Optional<Accuracy> accuracy,
        List<Installed> components,
        List<String> warnings)
        implements Result {
    @Override
    public Frame at(double time) {
        double rounding = 1e-12 * (problem.end() - problem.start());
        for (Frame frame : frames) {
            if (Math.abs(frame.time() - time) <= rounding) {
                return frame;
            }
        }
        throw failure.isPresent() ? failure.get() : new IllegalArgumentException(time + " is not an output time");
    }
}
