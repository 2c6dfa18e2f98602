package org.viscid.plugins.hpadaptive.plane;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.viscid.api.Case;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.problem.Domain;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.space.Convection;
import org.viscid.numerics.space.Spacing;
import org.viscid.numerics.space.StrongForm;
import org.viscid.numerics.tensor.AxisProblem;
import org.viscid.numerics.tensor.CrossTerms;
import org.viscid.plugins.hpadaptive.control.Budget;
import org.viscid.plugins.hpadaptive.control.Cures;
import org.viscid.plugins.hpadaptive.control.FixedMeshRun;
import org.viscid.plugins.hpadaptive.control.GlobalTolerance;
import org.viscid.plugins.hpadaptive.control.Methods;
import org.viscid.plugins.hpadaptive.control.Output;
import org.viscid.plugins.hpadaptive.control.RunSequence;
import org.viscid.plugins.hpadaptive.control.Solve;
import org.viscid.plugins.hpadaptive.control.StepLimits;
import org.viscid.plugins.hpadaptive.resolution.Partition;

/**
 * Runs on a rectangle in equal cells, each with more of them. They suit a solution that has fine features everywhere in
 * the course of time. A smooth periodic one gets Fourier's method. Fronts that steepen and travel, and waves without
 * diffusion, get central differences if a grid can resolve them, and otherwise the upwinding of WENO.
 */
public final class GridRuns implements RunSequence {

    /** Convection dominates if the domain is so many layers wide. */
    private static final double LAYERS = 100;

    /** Above this cell Peclet number central differences do not resolve a front. */
    private static final double PECLET = 4;

    /** The error at a front falls like the exponential of minus this, over the cell Peclet number. */
    private static final double DECAY = 17;

    /** At a side the differences are one-sided. So the cells shrink to half their width over so many. */
    private static final int RAMP = 16;

    private static final int MOST_FIRST_CELLS = 320;
    private static final int FEWEST_STEPS = 50;
    private static final int MOST_CURES = 2;

    /** From one run to the next the steps are held to so much less. */
    private static final double TIGHTENING = 5;

    private enum Scheme {
        FOURIER,
        DIFFERENCES,
        WENO
    }

    private final Solve solve;
    private final Workshop workshop;
    private final PlaneSurvey survey;
    private final GlobalTolerance tolerance;
    private final Budget budget;
    private final Scheme scheme;

    /** Along the longer side. */
    private double cells;

    private double refinement = 1;
    private StepLimits pace = StepLimits.FIRST;

    private GridRuns(Solve solve, PlaneSurvey survey, Scheme scheme, double needed) {
        this.solve = solve;
        workshop = solve.workshop();
        this.survey = survey;
        tolerance = solve.tolerance();
        budget = solve.budget();
        this.scheme = scheme;
        double forSpots = Math.scalb(
                PlaneSurvey.FIRST_DEGREE * Math.sqrt(workshop.uncutGrid().cellCount()), survey.bisections());
        double forFronts = Math.min(MOST_FIRST_CELLS, needed * Math.max(1, PECLET * survey.demand() / DECAY));
        cells = Math.max(Math.max(scheme == Scheme.FOURIER ? 16 : 32, forFronts), forSpots);
    }

    public static Optional<RunSequence> ifSuited(Solve solve, PlaneSurvey survey) {
        Workshop workshop = solve.workshop();
        Problem problem = workshop.problem();
        if (!(workshop.uncutGrid() instanceof TensorGrid grid)
                || !Spacing.isEven(grid.axis(0))
                || !Spacing.isEven(grid.axis(1))
                || !Methods.canRestart(problem)
                || problem.features().contains(Feature.ZERO_CAPACITY)) {
            return Optional.empty();
        }
        boolean steepens = problem.fields().stream()
                .anyMatch(field -> Stream.of(0, 1)
                        .anyMatch(axis ->
                                Convection.speedBound(problem, field, axis).dependsOnInputs()));
        boolean travels = survey.speed() * (problem.end() - problem.start()) > survey.length() / 10;
        boolean fronts =
                Methods.isInviscid(problem) || (steepens && travels && survey.length() > LAYERS * survey.layer());
        if (!fronts && !grid.boundaries().isEmpty()) {
            return Optional.empty();
        }
        boolean smooth = survey.jumps(survey.data(), 0).isEmpty()
                && survey.jumps(survey.data(), 1).isEmpty();
        double needed = fronts && (steepens || survey.layer() > 0) ? survey.length() / (PECLET * survey.layer()) : 0;
        if (smooth && needed <= MOST_FIRST_CELLS && grid.boundaries().isEmpty()) {
            return Optional.of(new GridRuns(solve, survey, Scheme.FOURIER, needed / 2));
        }
        if (smooth
                && needed <= MOST_FIRST_CELLS
                && CrossTerms.refusal(problem)
                        .or(() -> AxisProblem.refusal(problem, grid, StrongForm::refusal))
                        .isEmpty()) {
            return Optional.of(new GridRuns(solve, survey, Scheme.DIFFERENCES, needed));
        }
        boolean plain = !CrossTerms.exist(problem)
                && Collections.disjoint(problem.features(), Set.of(Feature.CAPACITY, Feature.FIRST_DERIVATIVES));
        return fronts && plain && (steepens || !smooth)
                ? Optional.of(new GridRuns(solve, survey, Scheme.WENO, 0))
                : Optional.empty();
    }

    @Override
    public boolean hasNext() {
        return true;
    }

    @Override
    public void next(List<Double> times, double excess, Consumer<Output> outputs) {
        double[] inTime = survey.beginRun(refinement);
        // Without diffusion nothing is stiff, and the errors of BDF would add up undamped.
        boolean explicit = scheme == Scheme.WENO || Methods.isInviscid(workshop.problem());
        Case method = Methods.elements(workshop.problem(), 1, Map.of("use", explicit ? "ssp-rk3" : "bdf"), inTime)
                .with(
                        "space",
                        switch (scheme) {
                            case FOURIER -> Map.of("use", "fourier");
                            case DIFFERENCES -> Map.of("use", "central-fd", "order", 8);
                            case WENO -> Map.of("use", "weno");
                        });
        Cures.run(MOST_CURES, budget, outputs, found -> solve(times, method, found), this::grow);
        grow();
        refinement *= TIGHTENING;
        pace = pace.finer();
    }

    /**
     * At order 8 a quarter more cells leave a sixth of the error, once the solution is resolved. A shock takes far
     * more.
     */
    private void grow() {
        cells *= scheme == Scheme.WENO ? 1.7 : cells < 128 ? 1.5 : 1.25;
    }

    private void solve(List<Double> times, Case method, Consumer<Output> outputs) {
        Problem problem = workshop.problem();
        TensorGrid grid = TensorGrid.of(line(0), line(1));
        double steps = Math.max(
                FEWEST_STEPS,
                scheme == Scheme.WENO
                        ? 12
                                * cells
                                * survey.speed()
                                * (times.get(times.size() - 1) - problem.start())
                                / survey.length()
                        : 0);
        budget.require(
                steps * grid.cellCount() * problem.fields().size() / FixedMeshRun.GRID_STEPS_PER_UNIT, problem.start());
        new FixedMeshRun(solve, problem, grid, method, survey.pulses(), tolerance::observe)
                .solve(times, 1, pace, outputs);
    }

    /** The counts are multiples of 8, which suits the FFT and puts nodes on the jumps of most data. */
    private LineGrid line(int axis) {
        Problem line = new AxisProblem(workshop.problem(), axis);
        Domain side = line.domain();
        int even = 8
                * (int) Math.ceil(
                        cells * Math.max(scheme == Scheme.FOURIER ? 1 : 0.5, side.length(0) / survey.length()) / 8);
        if (scheme != Scheme.DIFFERENCES || side.isPeriodic()) {
            return Partition.equalCells(side, even);
        }
        // The narrow cells come on top, so that the inner ones keep their width.
        int count = Math.max(2 * RAMP, even + RAMP / 2);
        double[] nodes = new double[count + 1];
        // Sums of these widths are exact, so the inner cells stay equal to within rounding.
        Arrays.setAll(nodes, i -> i == 0 ? 0 : nodes[i - 1] + RAMP + Math.min(RAMP, Math.min(i - 1, count - i)));
        double sum = nodes[count];
        Arrays.setAll(nodes, i -> i == count ? side.upper(0) : side.lower(0) + side.length(0) * nodes[i] / sum);
        return LineGrid.of(side, nodes);
    }
}
