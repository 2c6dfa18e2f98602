package org.viscid.plugins.hpadaptive.control;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.viscid.api.SolveFailure;

/** A mesh that does not resolve the solution can make it blow up, so a run that fails is tried on finer ones. */
public final class Cures {
    private Cures() {}

    /** Passes on the outputs of the first run that succeeds, or else of the last, whose failure it throws. */
    public static void run(
            int most, Budget budget, Consumer<Output> outputs, Consumer<Consumer<Output>> run, Runnable refine) {
        for (int cures = 0; ; cures++) {
            List<Output> found = new ArrayList<>();
            try {
                run.accept(found::add);
            } catch (SolveFailure failure) {
                if (cures < most && !budget.isSpent()) {
                    refine.run();
                    continue;
                }
                found.forEach(outputs);
                throw failure;
            }
            found.forEach(outputs);
            return;
        }
    }
}
