package org.viscid.api.solution;

import java.util.List;
import org.viscid.api.SolveFailure;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Problem;

/** The outputs of a run. The host implements it. */
public interface Solution {
    Problem problem();

    /** The grid of the last frame. */
    Grid grid();

    /** One frame for each output time that was reached, in order. */
    List<Frame> frames();

    /** The frame of an output time; throws {@link SolveFailure} if the run failed before it. */
    Frame at(double time);
}
