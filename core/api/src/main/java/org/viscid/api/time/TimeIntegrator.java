package org.viscid.api.time;

import java.util.Optional;
import org.viscid.api.Component;
import org.viscid.api.Options;
import org.viscid.api.solver.StageSolver;
import org.viscid.api.space.SemiDiscreteSystem;

/** Advances a semi-discrete system in time; selected by {@code [time] use}. */
public interface TimeIntegrator extends Component {
    /** Why it cannot take this system, if so. The host adds the integrators that can. */
    default Optional<String> refusal(SemiDiscreteSystem system, Options options) {
        return Optional.empty();
    }

    /** Makes the stepper for one run, holding the system's initial state at {@code start}. */
    Stepper create(SemiDiscreteSystem system, StageSolver solver, double start, double end, Options options);
}
