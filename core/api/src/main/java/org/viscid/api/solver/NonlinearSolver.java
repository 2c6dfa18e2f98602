package org.viscid.api.solver;

import java.util.Optional;
import org.viscid.api.Component;
import org.viscid.api.Options;
import org.viscid.api.space.SemiDiscreteSystem;

/** Solves the equations of implicit stages; selected by {@code [solver] use}. */
public interface NonlinearSolver extends Component {
    /** Whether a case with no {@code [solver]} table gets this solver. Only one installed solver may say so. */
    default boolean isDefault() {
        return false;
    }

    /** Why it cannot take this system, if so. The host adds the solvers that can. */
    default Optional<String> refusal(SemiDiscreteSystem system, Options options) {
        return Optional.empty();
    }

    /** Makes the solver for one run. */
    StageSolver create(SemiDiscreteSystem system, Options options);
}
