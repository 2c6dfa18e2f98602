package org.viscid.plugins.hpadaptive.line;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.viscid.api.Case;
import org.viscid.api.SolveFailure;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.linear.Vectors;
import org.viscid.plugins.hpadaptive.control.Budget;
import org.viscid.plugins.hpadaptive.control.FixedMeshRun;
import org.viscid.plugins.hpadaptive.control.FractionalSteps;
import org.viscid.plugins.hpadaptive.control.GlobalTolerance;
import org.viscid.plugins.hpadaptive.control.InitialValues;
import org.viscid.plugins.hpadaptive.control.Methods;
import org.viscid.plugins.hpadaptive.control.Output;
import org.viscid.plugins.hpadaptive.control.RunSequence;
import org.viscid.plugins.hpadaptive.control.Solve;
import org.viscid.plugins.hpadaptive.control.StepLimits;
import org.viscid.plugins.hpadaptive.resolution.Partition;

/**
 * Runs on a line that keep one mesh: those of a steady or a fractional problem. A run is repeated, with the cells split
 * that its outputs show to be too wide, until none is. The next has a higher degree and a tighter local tolerance.
 */
public final class RemeshedRuns implements RunSequence {
    private static final int FIRST_DEGREE = 6;

    /** The local estimates are used for the whole solution, with nothing to damp their errors. */
    private static final double SAFETY = 16;

    /** A solve that fails is tried on finer meshes, up to so many cells. */
    private static final int MOST_CELLS_TO_CURE = 256;

    private final Solve solve;
    private final Workshop workshop;
    private final Budget budget;
    private final GlobalTolerance tolerance;
    private final DataFeatures survey;
    private final FractionalSteps steps;
    private Problem problem;
    private LocalTolerance local;
    private Partition partition;
    private int degree = FIRST_DEGREE - 1;

    public RemeshedRuns(Solve solve) {
        this.solve = solve;
        workshop = solve.workshop();
        budget = solve.budget();
        tolerance = solve.tolerance();
        problem = workshop.problem();
        survey = new DataFeatures(problem, (LineGrid) workshop.grid(), tolerance);
        steps = new FractionalSteps(problem);
        partition = survey.initial();
        local = new LocalTolerance(tolerance, survey, SAFETY / LocalTolerance.TIGHTENING);
    }

    @Override
    public boolean hasNext() {
        return degree < 16 && (local.hasRoom() || problem.timeOrder() < 1);
    }

    @Override
    public void next(List<Double> times, double excess, Consumer<Output> outputs) {
        // In a fractional problem the excess is that of the steps.
        local = local.tighter(problem.isSteady() ? Math.max(LocalTolerance.TIGHTENING, Math.min(excess, 1000)) : 2);
        degree++;
        steps.advance(excess);
        IntStream.range(0, survey.fields()).forEach(k -> tolerance.observe(k, survey.size(k)));
        Case method = Methods.elements(problem, degree, 1);
        List<Output> found;
        do {
            found = solveOrRefine(times, steps.roughlyIn(method));
        } while (found.isEmpty() || refine(found));
        (problem.isSteady() ? found : solve(times, steps.in(method))).forEach(outputs);
    }

    /** Empty if the mesh has been refined instead. */
    private List<Output> solveOrRefine(List<Double> times, Case method) {
        try {
            return solve(times, method);
        } catch (SolveFailure failure) {
            if (partition.size() >= MOST_CELLS_TO_CURE || budget.isSpent()) {
                throw failure;
            }
            partition = partition.change(cell -> true, cell -> false);
            problem = workshop.problem();
            return List.of();
        }
    }

    private List<Output> solve(List<Double> times, Case method) {
        List<Output> found = new ArrayList<>();
        new FixedMeshRun(
                        solve,
                        problem,
                        LineGrid.of(problem.domain(), partition.nodes()),
                        method,
                        new double[0],
                        tolerance::observe)
                .solve(times, degree, StepLimits.FIRST, found::add);
        found.replaceAll(output -> isGiven(output)
                ? new Output(output.t(), new InitialValues(problem), output.grid(), degree, method)
                : output);
        return found;
    }

    private boolean isGiven(Output output) {
        return new InitialValues(problem).areSolution() && output.t() == problem.start();
    }

    /** Splits the cells that are too wide for the worst of the outputs; false if there are none. */
    private boolean refine(List<Output> found) {
        Optional<Indicator> worst = found.stream()
                .filter(output -> !isGiven(output))
                .map(output -> new Indicator(
                        CellValues.of(output.fields(), survey.fields(), (LineGrid) output.grid(), degree),
                        local.ofFields(),
                        (a, b) -> 1))
                .max(Comparator.comparingDouble(Indicator::worst));
        boolean resolved =
                worst.isEmpty() || worst.get().worst() <= 1 || !worst.get().canSplitWorst();
        // A solution that the mesh is far from resolving would be a bad guess.
        if (problem.isSteady()
                && worst.orElseThrow().worst() * Vectors.maxNorm(local.ofFields()) < 0.1 * survey.unit()) {
            problem = workshop.restart(0, found.get(0).fields());
        }
        partition = resolved ? partition : worst.get().refined();
        return !resolved;
    }
}
