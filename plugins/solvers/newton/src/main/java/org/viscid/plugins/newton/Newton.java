package org.viscid.plugins.newton;

import java.util.stream.Stream;
import org.pf4j.Extension;
import org.viscid.api.Info;
import org.viscid.api.Option;
import org.viscid.api.Options;
import org.viscid.api.solver.NonlinearSolver;
import org.viscid.api.solver.StageSolver;
import org.viscid.api.space.SemiDiscreteSystem;

/** Newton's method with the system's own Jacobian and linear solver. */
@Extension
public final class Newton implements NonlinearSolver {
    @Override
    public Info info() {
        Info shared = NewtonSolver.declare("newton", "Newton's method, damped when full steps fail");
        return shared.withOptions(Stream.concat(shared.options().stream(), Stream.of(IterationChoice.CORRECT_SHIFT))
                .toArray(Option<?>[]::new));
    }

    @Override
    public boolean isDefault() {
        return true;
    }

    @Override
    public StageSolver create(SemiDiscreteSystem system, Options options) {
        return new IterationChoice(system, options);
    }
}
