package org.viscid.plugins.hpadaptive.line;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.viscid.api.Case;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.space.DerivativeTerms;
import org.viscid.numerics.space.StrongForm;
import org.viscid.plugins.hpadaptive.control.Budget;
import org.viscid.plugins.hpadaptive.control.Cures;
import org.viscid.plugins.hpadaptive.control.FixedMeshRun;
import org.viscid.plugins.hpadaptive.control.FractionalSteps;
import org.viscid.plugins.hpadaptive.control.GlobalTolerance;
import org.viscid.plugins.hpadaptive.control.Methods;
import org.viscid.plugins.hpadaptive.control.Output;
import org.viscid.plugins.hpadaptive.control.RunSequence;
import org.viscid.plugins.hpadaptive.control.Solve;
import org.viscid.plugins.hpadaptive.control.StepLimits;
import org.viscid.plugins.hpadaptive.resolution.Partition;
import org.viscid.plugins.hpadaptive.resolution.Pulses;

/**
 * Runs for third, fourth and mixed derivatives. Their waves travel over the whole domain, and each change of mesh would
 * emit more. So the cells are equal, and each run has more of them, under a scheme of high order.
 */
public final class UniformRuns implements RunSequence {
    private static final int FEWEST_CELLS = 48;
    private static final int MOST_FIRST_CELLS = 512;

    /** Rounding in a fourth difference grows like the fourth power of the number of cells. */
    private static final int MOST_CELLS = 1 << 14;

    /** The order between two ends. On a periodic line it is twice that. */
    private static final int ORDER = 8;

    private static final int CELLS_PER_ELEMENT = 4;
    private static final int MOST_CURES = 2;
    private static final double COARSE = 1000;

    private final Solve solve;
    private final Workshop workshop;
    private final Budget budget;
    private final GlobalTolerance tolerance;
    private final DataFeatures survey;
    private final FractionalSteps steps;

    private Problem problem;
    private LocalTolerance local;
    private StepLimits pace = StepLimits.FIRST;
    private int cells;

    public UniformRuns(Solve solve) {
        this.solve = solve;
        workshop = solve.workshop();
        budget = solve.budget();
        tolerance = solve.tolerance();
        problem = workshop.problem();
        survey = new DataFeatures(problem, (LineGrid) workshop.grid(), tolerance);
        steps = new FractionalSteps(problem);

        local = new LocalTolerance(tolerance, survey, 1 / LocalTolerance.TIGHTENING);
    }

    @Override
    public boolean hasNext() {
        return cells < MOST_CELLS && local.hasRoom();
    }

    @Override
    public void next(List<Double> times, double excess, Consumer<Output> outputs) {
        // A large excess comes from the mesh, since the steps are held to the tolerance already.
        boolean coarse = excess > COARSE;
        local = local.tighter(
                coarse
                        ? LocalTolerance.TIGHTENING / 2
                        : Math.max(LocalTolerance.TIGHTENING, excess / LocalTolerance.TIGHTENING));
        steps.advance(excess);
        cells = cells == 0 ? firstCells() : (int) (cells * (coarse ? 1.6 : 1.3));
        IntStream.range(0, survey.fields()).forEach(k -> tolerance.observe(k, survey.size(k)));
        List<Output> found = new ArrayList<>();
        Cures.run(MOST_CURES, budget, outputs.andThen(found::add), each -> solve(times, each), () -> cells *= 2);
        problem = problem.isSteady() ? workshop.restart(0, found.get(0).fields()) : problem;
        pace = pace.finer();
    }

    private void solve(List<Double> times, Consumer<Output> outputs) {
        double[] inTime =
                DoubleStream.of(local.ofFields()).map(allowed -> allowed / 10).toArray();
        Case method = steps.in(Methods.elements(problem, ORDER - 1, Integrator.RODAS.table(), inTime));
        boolean differences = takesDifferences();
        method = differences
                ? method.with(
                        "space",
                        Map.of("use", "central-fd", "order", problem.domain().isPeriodic() ? 2 * ORDER : ORDER))
                : method;
        LineGrid grid = Partition.equalCells(problem.domain(), differences ? cells : cells / CELLS_PER_ELEMENT);
        new FixedMeshRun(solve, problem, grid, method, Pulses.of(problem, grid), tolerance::observe)
                .solve(times, differences ? 2 : ORDER - 1, pace, outputs);
    }

    /** Differences are the cheapest. Elements stay stable where waves meet an end, and take coefficients that jump. */
    private boolean takesDifferences() {
        boolean waves = problem.fields().stream()
                .anyMatch(field -> field.order() < 4
                        || !DerivativeTerms.factor(problem, field, 2).isZero());
        return (problem.domain().isPeriodic() || !waves)
                && StrongForm.refusal(problem, (LineGrid) workshop.grid()).isEmpty();
    }

    /** Several cells for each of the narrowest that the data need. */
    private int firstCells() {
        Partition needed = survey.initial();
        double narrowest = IntStream.range(0, needed.size())
                .mapToDouble(needed::width)
                .min()
                .orElseThrow();
        return (int) Math.max(
                FEWEST_CELLS, Math.min(MOST_FIRST_CELLS, 8 * problem.domain().length(0) / narrowest));
    }
}
