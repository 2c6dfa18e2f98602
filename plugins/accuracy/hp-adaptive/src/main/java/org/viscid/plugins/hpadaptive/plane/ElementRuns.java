package org.viscid.plugins.hpadaptive.plane;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.Case;
import org.viscid.api.Memory;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.mesh.TriangleGrid;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.space.Snapshot;
import org.viscid.api.time.Stepper;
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
import org.viscid.plugins.hpadaptive.control.Target;

/**
 * Runs with elements on triangles. Each has a higher degree and tighter steps, and a mesh that is finer where the last
 * run was rough.
 */
public final class ElementRuns implements RunSequence {
    private static final int HIGHEST_DEGREE = 9;

    /** From one run to the next the steps are held to so much less. */
    private static final double TIGHTENING = 10;

    /** A grid is not even set up unless the work left pays for this many steps on it. */
    private static final int FEWEST_STEPS = 50;

    private static final int STEADY_STEPS = 10;
    private static final int STEPS_PER_LOOK = 8;
    private static final int MOST_CURES = 2;

    /** A first run with a tail above this part of a field only serves to find a mesh, up to so many times and cells. */
    private static final double UNRESOLVED = 0.1;

    private static final int MOST_SEARCHES = 5;
    private static final int MOST_SEARCHED_CELLS = 400;

    /** A layer is not worth resolving if the domain is so many of its widths wide, and no point lies in it. */
    private static final double LAYERS = 300;

    private final Solve solve;
    private final Workshop workshop;
    private final PlaneSurvey survey;
    private final Target target;
    private final GlobalTolerance tolerance;
    private final Budget budget;
    private final FractionalSteps steps;
    private final boolean upwind;

    /** A steady run starts from the last solution. */
    private Problem guessed;

    private PlaneMesh mesh;
    private @Nullable EdgeIndicator indicator;
    private int degree = PlaneSurvey.FIRST_DEGREE;
    private int runs;
    private double lastExcess = 1;
    private StepLimits pace = StepLimits.FIRST;

    public ElementRuns(Solve solve, PlaneSurvey survey) {
        this.solve = solve;
        workshop = solve.workshop();
        this.survey = survey;
        target = solve.target();
        tolerance = solve.tolerance();
        budget = solve.budget();
        guessed = workshop.problem();
        steps = new FractionalSteps(guessed);
        upwind = Collections.disjoint(guessed.features(), Set.of(Feature.FIRST_DERIVATIVES, Feature.COUPLED_VALUE))
                && (Methods.isInviscid(guessed) || skipsLayers());
        mesh = (workshop.uncutGrid() instanceof TensorGrid tensor
                        ? GradedRectangle.of(guessed, tensor, survey, upwind)
                        : Optional.<PlaneMesh>empty())
                .orElse(new PlaneMesh.Triangles(survey.first()));
        // What an upwind scheme has to resolve follows the flow, and not the axes.
        mesh = upwind ? new PlaneMesh.Triangles(mesh.grid()) : mesh;
        for (int i = survey.bisections(); i > 0; i--) {
            mesh = mesh.bisected();
        }
    }

    /** An upwind scheme steps over an outflow layer, and so would all its runs. */
    private boolean skipsLayers() {
        double margin = LAYERS / 10 * survey.layer();
        return !target.isEverywhere()
                && !workshop.hasQuantities()
                && survey.length() > LAYERS * survey.layer()
                && workshop.points().stream()
                        .allMatch(p -> IntStream.range(0, 8)
                                .allMatch(k -> survey.first()
                                                .cellsAt(
                                                        p[0] + margin * Math.cos(k * Math.PI / 4),
                                                        p[1] + margin * Math.sin(k * Math.PI / 4))
                                                .length
                                        > 0));
    }

    @Override
    public boolean hasNext() {
        return true;
    }

    @Override
    public void next(List<Double> times, double excess, Consumer<Output> outputs) {
        if (runs > 0) {
            refine(runs > 1
                    && excess > 1
                    && (lastExcess > 1
                            ? excess > lastExcess / 4
                            : mesh.grid().cellCount() <= EdgeIndicator.MANY_CELLS));
            mesh = degree == HIGHEST_DEGREE ? mesh.bisected() : mesh;
            degree = Math.min(degree + 1, HIGHEST_DEGREE);
        }
        lastExcess = excess;
        steps.advance(excess);
        List<Output> found = new ArrayList<>();
        try {
            for (int searches = 0; ; searches++) {
                found.clear();
                Cures.run(MOST_CURES, budget, found::add, each -> solve(times, each), () -> mesh = mesh.bisected());
                if (runs > 0
                        || searches == MOST_SEARCHES
                        || mesh.grid().cellCount() > MOST_SEARCHED_CELLS
                        || Objects.requireNonNull(indicator).unresolved() < UNRESOLVED) {
                    break;
                }
                refine(false);
            }
        } finally {
            found.forEach(outputs);
        }
        guessed = guessed.isSteady() ? workshop.restart(0, found.get(0).fields()) : guessed;
        pace = pace.finer();
        runs++;
    }

    private void refine(boolean stalled) {
        BitSet edges = Objects.requireNonNull(indicator).marked(stalled);
        edges.or(EdgeIndicator.rough(mesh.grid(), survey.data()));
        mesh = mesh.refined(edges, indicator.singular());
    }

    private void solve(List<Double> times, Consumer<Output> outputs) {
        TriangleGrid grid = mesh.grid();
        budget.require(
                (guessed.isSteady() ? STEADY_STEPS : FEWEST_STEPS)
                        * 0.5
                        * grid.cellCount()
                        * degree
                        * degree
                        * guessed.fields().size(),
                guessed.start());
        Case method = steps.in(Methods.elements(guessed, degree, survey.beginRun(Math.pow(TIGHTENING, runs))));
        EdgeIndicator tails = new EdgeIndicator(grid, degree, target);
        indicator = tails;
        new FixedMeshRun(
                        solve,
                        guessed,
                        grid,
                        upwind ? method.with("space.use", "hdg") : method,
                        survey.pulses(),
                        new Looks(tails, times))
                .smoothing(smoothing())
                .solve(times, degree, pace, outputs.andThen(output -> look(tails, output.fields(), 1)));
    }

    /**
     * A third of the typical cell that a jump of a source or of the initial values cuts, which its quadrature resolves;
     * 0 if there is none.
     */
    private double smoothing() {
        return EdgeIndicator.rough(mesh.grid(), survey.integrands()).stream()
                        .mapToDouble(mesh.grid()::length)
                        .average()
                        .orElse(0)
                / 3;
    }

    /** Shows some of the states of a run to its indicator. */
    private final class Looks implements FixedMeshRun.Observer {
        private final EdgeIndicator tails;
        private final List<Double> times;
        private int taken;

        Looks(EdgeIndicator tails, List<Double> times) {
            this.tails = tails;
            this.times = times;
        }

        @Override
        public void observe(SemiDiscreteSystem system, Stepper stepper) {
            tolerance.observe(system, stepper);
            if (++taken % STEPS_PER_LOOK == 0 && !guessed.isSteady()) {
                // Much of what is rough long before the next output has been smoothed by then.
                double t = stepper.time();
                double next =
                        times.stream().filter(output -> output >= t).findFirst().orElse(t);
                look(
                        tails,
                        system.snapshot(t, stepper.state()),
                        Math.pow((t - guessed.start()) / (next - guessed.start()), upwind ? 0 : 2));
            }
        }

        @Override
        public void checkpoint(Memory memory) {
            tails.checkpoint(memory);
            taken = memory.keep(taken);
        }
    }

    private void look(EdgeIndicator tails, Snapshot solution, double weight) {
        IntStream.range(0, guessed.fields().size())
                .forEach(k -> tails.observe(solution.field(k), tolerance.of(k), tolerance.size(k), weight));
    }
}
