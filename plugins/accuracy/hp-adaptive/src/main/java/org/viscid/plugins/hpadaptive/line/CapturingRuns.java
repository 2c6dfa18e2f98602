package org.viscid.plugins.hpadaptive.line;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.api.SolveFailure;
import org.viscid.api.problem.Problem;
import org.viscid.plugins.hpadaptive.control.Budget;
import org.viscid.plugins.hpadaptive.control.FixedMeshRun;
import org.viscid.plugins.hpadaptive.control.Methods;
import org.viscid.plugins.hpadaptive.control.Output;
import org.viscid.plugins.hpadaptive.control.RunSequence;
import org.viscid.plugins.hpadaptive.control.Solve;
import org.viscid.plugins.hpadaptive.control.StepLimits;
import org.viscid.plugins.hpadaptive.resolution.Partition;
import org.viscid.plugins.hpadaptive.resolution.Pulses;

/** Runs of WENO on a line in ever more equal cells, for a jump or a corner that no moving mesh can follow. */
final class CapturingRuns implements RunSequence {
    private static final int FIRST_CELLS = 128;
    private static final int MOST_CELLS = 1 << 15;

    /** The last resort has runs on so many cells and on four times as many, with work of their own. */
    private static final int ROUGH_CELLS = 256;

    private static final double ROUGH_WORK = 2e7;

    private final Solve solve;
    private int cells = FIRST_CELLS / 2;

    CapturingRuns(Solve solve) {
        this.solve = solve;
    }

    @Override
    public boolean hasNext() {
        return cells < MOST_CELLS;
    }

    @Override
    public double earlierGain() {
        return 2;
    }

    @Override
    public SolveFailure exhaustion() {
        return new SolveFailure(MOST_CELLS + " cells of weno are too few", "raise accuracy.tolerance");
    }

    @Override
    public void next(List<Double> times, double excess, Consumer<Output> outputs) {
        cells *= 2;
        double allowed = IntStream.range(0, solve.problem().fields().size())
                .mapToDouble(solve.tolerance()::of)
                .min()
                .orElseThrow();
        Case method = Methods.shockCapturing(solve.problem(), 1e-10)
                .with("time.absolute_tolerance", allowed * FIRST_CELLS / (4.0 * cells));
        run(solve, times, cells, method, solve.tolerance()::observe, outputs);
    }

    @Override
    public List<Output> lastResort(List<Double> times, int level) {
        List<Output> outputs = new ArrayList<>();
        try {
            run(
                    solve.withBudget(new Budget(ROUGH_WORK)),
                    times,
                    ROUGH_CELLS << (2 * level),
                    Methods.shockCapturing(solve.problem(), level == 0 ? 1e-4 : 1e-5),
                    (system, stepper) -> {},
                    outputs::add);
        } catch (SolveFailure | InputException again) {
            // The failure that led here is the one to report.
            return outputs;
        }
        return outputs;
    }

    private static void run(
            Solve solve,
            List<Double> times,
            int cells,
            Case method,
            FixedMeshRun.Observer observer,
            Consumer<Output> outputs) {
        Problem problem = solve.problem();
        new FixedMeshRun(
                        solve,
                        problem,
                        Partition.equalCells(problem.domain(), cells),
                        method,
                        Pulses.of(problem, solve.workshop().grid()),
                        observer)
                .solve(times, 1, StepLimits.FIRST, outputs);
    }
}
