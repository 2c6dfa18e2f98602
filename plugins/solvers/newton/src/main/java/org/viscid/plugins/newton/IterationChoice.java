package org.viscid.plugins.newton;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.viscid.api.Memory;
import org.viscid.api.Option;
import org.viscid.api.Options;
import org.viscid.api.solver.Outcome;
import org.viscid.api.solver.Stage;
import org.viscid.api.solver.StageSolver;
import org.viscid.api.space.SemiDiscreteSystem;

/** Picks the iteration that suits a stage. Each has its own matrices, so it is made only when first needed. */
final class IterationChoice implements StageSolver {
    static final Option<Boolean> CORRECT_SHIFT = Option.flag(
                    "correct_shift",
                    "under error control, correct each update by one more solve if the step has changed "
                            + "since the factorization")
            .optional();

    private final SemiDiscreteSystem system;
    private final Options options;
    private final boolean fixedCount;
    private final StageSolver careful = (stage, y) -> full().solve(stage, y);
    private @Nullable NewtonSolver full;
    private @Nullable SimplifiedNewton simplified;

    IterationChoice(SemiDiscreteSystem system, Options options) {
        this.system = system;
        this.options = options;
        fixedCount = options.find(NewtonSolver.ITERATIONS).isPresent();
    }

    @Override
    public Outcome solve(Stage stage, double[] y) {
        Optional<Stage.Accuracy> accuracy = stage.accuracy();
        if (accuracy.isPresent() && !fixedCount) {
            return simplified().solve(stage, accuracy.get(), y, careful);
        }
        return careful.solve(stage, y);
    }

    private NewtonSolver full() {
        if (full == null) {
            full = new NewtonSolver(system, options);
        }
        return full;
    }

    @Override
    public void checkpoint(Memory memory) {
        if (memory.keep(simplified != null)) {
            simplified().checkpoint(memory);
        }
    }

    private SimplifiedNewton simplified() {
        if (simplified == null) {
            simplified =
                    new SimplifiedNewton(system, options.find(CORRECT_SHIFT).orElse(false));
        }
        return simplified;
    }
}
