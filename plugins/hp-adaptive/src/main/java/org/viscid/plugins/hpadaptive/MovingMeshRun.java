package org.viscid.plugins.hpadaptive;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.viscid.api.Case;
import org.viscid.api.SolveFailure;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Derived;
import org.viscid.api.space.Profile;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.space.Snapshot;
import org.viscid.api.time.Stepper;

/** One run on a line, in which mesh and degree follow the solution so as to hold a local tolerance. */
final class MovingMeshRun {
    /** A step whose error in space exceeds the allowance by more than this is done again on a finer mesh. */
    private static final double REDO = 4;

    /** How many steps pass between looks at whether the mesh has become needlessly fine. */
    private static final int REVIEW = 16;

    /** Errors in time add up over the steps, while those in space mostly do not. */
    private static final double TIME_SHARE = 0.5;

    private static final int DEGREE_RANGE = 2;
    private static final int FEWEST_STEPS = 8;

    /** Without diffusion, a front thinner than this part of the domain is taken for a shock. */
    private static final double SHOCK_WIDTH = 1e-6;

    private final Workshop workshop;
    private final Survey survey;
    private final Budget budget;
    private final double local;
    private final int firstDegree;
    private final Problem problem;
    private final double leastWidth;

    // The last accepted solution, and the discretization to go on with
    private double t;
    private Snapshot state;
    private Partition partition;
    private Spectrum spectrum;
    private double step;
    private boolean pristine = true;

    MovingMeshRun(Workshop workshop, Survey survey, Budget budget, double local, int degree) {
        this.workshop = workshop;
        this.survey = survey;
        this.budget = budget;
        this.local = local;
        firstDegree = degree;
        problem = workshop.problem();
        leastWidth =
                Methods.isInviscid(problem) ? SHOCK_WIDTH * problem.domain().length(0) : 0;
        t = problem.start();
        state = new Start(problem);
        partition = survey.initial();
        spectrum = new Spectrum(degree);
    }

    void solve(List<Double> times, Consumer<Output> outputs) {
        double span = times.get(times.size() - 1) - problem.start();
        for (double output : times) {
            if (output == problem.start()) {
                outputs.accept(new Output(t, state, grid(), spectrum.degree(), method()));
                continue;
            }
            Optional<Output> reached = Optional.empty();
            while (t < output) {
                // A break within rounding of the output would leave a step too short to take.
                double next = survey.breakAfter(t + 1e-9 * span);
                reached = advance(next < output - 1e-9 * span ? next : output, output, span);
            }
            outputs.accept(reached.orElseThrow());
        }
    }

    private LineGrid grid() {
        return LineGrid.of(problem.domain(), partition.nodes());
    }

    private Case method() {
        return Methods.elements(problem, spectrum.degree(), TIME_SHARE * local);
    }

    /** Steps on one mesh until the stop, which it then returns the solution at, or until the mesh must change. */
    private Optional<Output> advance(double stop, double output, double span) {
        LineGrid grid = grid();
        Case method = method();
        int degree = spectrum.degree();
        SemiDiscreteSystem system = workshop.discretize(pristine ? problem : workshop.restart(t, state), grid, method);
        Case resumed =
                (step > 0 ? method.with("time.first_dt", step) : method).with("time.max_dt", span / FEWEST_STEPS);
        Stepper stepper = workshop.integrate(system, t, stop, resumed);
        DoubleFunction<DoubleUnaryOperator> allowance = new Allowance(problem, grid, state, t, local).until(output);
        budget.spend(system.size(), t);
        if (pristine) {
            Indicator start = indicator(system.snapshot(t, stepper.state().clone()), allowance.apply(t));
            if (start.worst() > 1 && canRefine(start)) {
                partition = start.refined();
                return Optional.empty();
            }
        }
        for (int steps = 1; ; steps++) {
            budget.spend(system.size(), t);
            stepper.step(stop);
            Snapshot next = system.snapshot(stepper.time(), stepper.state().clone());
            Indicator indicator = indicator(next, allowance.apply(stepper.time()));
            if (indicator.worst() > REDO) {
                requireRefinable(indicator);
                step = (stepper.time() - t) / 2;
                partition = indicator.refined();
                return Optional.empty();
            }
            // The step that lands on a stop may have been cut short.
            step = stepper.time() < stop ? stepper.time() - t : Math.max(step, stepper.time() - t);
            t = stepper.time();
            state = next;
            pristine = false;
            workshop.progress((t - problem.start()) / span);
            boolean due = t == stop || steps % REVIEW == 0 || (indicator.worst() > 1 && canRefine(indicator));
            if ((due && adapt(indicator)) || t == stop) {
                return Optional.of(new Output(t, state, grid, degree, method));
            }
        }
    }

    private Indicator indicator(Snapshot solution, DoubleUnaryOperator allowed) {
        return new Indicator(
                partition,
                spectrum,
                problem.fields().stream()
                        .map(field -> solution.field(field.index()))
                        .toList(),
                allowed);
    }

    /** Changes the degree or the mesh, if that is needed or saves much. */
    private boolean adapt(Indicator indicator) {
        int degree = spectrum.degree();
        if (indicator.worst() > 1 && degree < firstDegree + DEGREE_RANGE && indicator.favoursHigherDegree()) {
            spectrum = new Spectrum(degree + 1);
            return true;
        }
        Partition adapted = indicator.adapted(survey.coarsest());
        if (indicator.worst() > 1 || adapted.size() < 0.9 * partition.size()) {
            partition = adapted;
            return true;
        }
        if (degree > firstDegree - DEGREE_RANGE && indicator.allowsLowerDegree()) {
            spectrum = new Spectrum(degree - 1);
            return true;
        }
        return false;
    }

    private boolean canRefine(Indicator indicator) {
        return partition.canSplit(indicator.worstCell()) && partition.width(indicator.worstCell()) > leastWidth;
    }

    private void requireRefinable(Indicator indicator) {
        if (!canRefine(indicator)) {
            throw new SolveFailure(
                    String.format(
                            Locale.ROOT,
                            "at t = %.6g the solution has a shock or a singularity near x = %.6g, which "
                                    + "cells of width %.2g do not resolve",
                            t,
                            partition.node(indicator.worstCell()),
                            partition.width(indicator.worstCell())),
                    "no mesh bounds the largest error at a jump; add diffusion, or name a "
                            + "shock-capturing method such as weno");
        }
    }

    /** The initial values themselves, which need no approximation. */
    private record Start(Problem problem) implements Snapshot {
        @Override
        public Profile field(int index) {
            return of(problem.fields().get(index).initial());
        }

        @Override
        public Optional<Profile> derived(int field, Derived quantity) {
            return Optional.of(of(problem.fields()
                            .get(field)
                            .initial()
                            .derivative(problem.symbols().x())))
                    .filter(slope -> quantity == Derived.X_SLOPE);
        }

        private Profile of(Formula formula) {
            return (x, y) -> formula.at(problem.start(), x, y);
        }
    }
}
