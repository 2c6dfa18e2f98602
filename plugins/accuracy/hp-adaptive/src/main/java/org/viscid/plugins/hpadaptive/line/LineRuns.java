package org.viscid.plugins.hpadaptive.line;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.viscid.api.SolveFailure;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Profile;
import org.viscid.plugins.hpadaptive.control.Methods;
import org.viscid.plugins.hpadaptive.control.Output;
import org.viscid.plugins.hpadaptive.control.RunSequence;
import org.viscid.plugins.hpadaptive.control.Solve;

/**
 * Each run has a tighter local tolerance, a higher degree and a shorter longest step, so no two can agree by sharing a
 * mesh or their steps. If one meets a shock, other runs take over.
 */
public final class LineRuns implements RunSequence {
    /** A front is thin if it is so many of its widths away from the ends. */
    private static final double THIN = 30;

    private final Solve solve;
    private final Workshop workshop;
    private final DataFeatures survey;
    private Optional<RunSequence> successors = Optional.empty();
    private LocalTolerance local;
    private int degree;
    private int runs;
    private double tightening = LocalTolerance.TIGHTENING;
    private double earlierTightening;

    /** Whether the last run has estimated its own errors. */
    private boolean estimated;

    public LineRuns(Solve solve) {
        this.solve = solve;
        workshop = solve.workshop();
        survey = new DataFeatures(solve.problem(), (LineGrid) workshop.grid(), solve.tolerance());
        local = new LocalTolerance(solve.tolerance(), survey, 1 / LocalTolerance.TIGHTENING);
    }

    @Override
    public boolean hasNext() {
        return successors.map(RunSequence::hasNext).orElseGet(local::hasRoom);
    }

    @Override
    public SolveFailure exhaustion() {
        return successors.map(RunSequence::exhaustion).orElseGet(RunSequence.super::exhaustion);
    }

    @Override
    public boolean isAtRounding(int field) {
        return successors.isEmpty()
                && Integrator.BDF.tolerance(local.of(field), local.unit(field), false)
                        < Methods.RELATIVE * local.unit(field);
    }

    @Override
    public boolean isErratic(Output output) {
        if (successors.isPresent() || !(output.fields() instanceof CellValues values)) {
            return false;
        }
        LineGrid grid = values.grid();
        for (int k = 0; k < values.fields(); k++) {
            Profile field = values.field(k);
            for (int cell = 0; cell < grid.cellCount(); cell++) {
                double slope =
                        Math.abs(field.inCell(cell, grid.node(cell + 1), 0) - field.inCell(cell, grid.node(cell), 0))
                                / grid.width(cell);
                double room = grid.isPeriodic()
                        ? solve.problem().domain().length(0) / 2
                        : Math.min(survey.room(grid.centre(cell), -1), survey.room(grid.centre(cell), 1));
                if (slope * room > THIN * local.unit(k)) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public double earlierGain() {
        return successors.map(RunSequence::earlierGain).orElse(earlierTightening);
    }

    @Override
    public double hiddenError(Output before, Output now, int field) {
        return successors.map(others -> others.hiddenError(before, now, field)).orElse(0.0);
    }

    @Override
    public void requireReachable(Output before, Output now) {
        successors.ifPresent(others -> others.requireReachable(before, now));
    }

    /** Only a source can turn a small error into a blow-up. */
    @Override
    public boolean mayCure() {
        return hasNext()
                && solve.problem().fields().stream()
                        .anyMatch(field -> field.source().dependsOnInputs());
    }

    @Override
    public void next(List<Double> times, double excess, Consumer<Output> outputs) {
        IntStream.range(0, survey.fields()).forEach(k -> solve.tolerance().observe(k, survey.size(k)));
        if (successors.isEmpty()) {
            runWithoutViscosity(times, excess, outputs);
        }
        successors.ifPresent(others -> others.next(times, excess, outputs));
    }

    private void runWithoutViscosity(List<Double> times, double excess, Consumer<Output> outputs) {
        // An estimate from two runs is about the error of the first, which the second has improved on.
        earlierTightening = tightening;
        tightening = Math.max(LocalTolerance.TIGHTENING, Math.min(4 * excess / (estimated ? 1 : tightening), 1000));
        local = local.tighter(tightening);
        degree = Math.max(degree + 1, (int) Math.round(5.3 + 0.7 * local.digits()));
        AdaptiveMeshRun run = new AdaptiveMeshRun(
                solve, survey, new RunPlan(runs++, local, degree, Viscosity.none(), mayEstimate()), times);
        List<Output> found = new ArrayList<>();
        try {
            run.solve(found::add);
        } catch (SolveFailure failure) {
            successors = after(run);
            if (successors.isPresent()) {
                return;
            }
            found.forEach(outputs);
            throw run.isDegenerate()
                    ? new SolveFailure(
                            failure.reason(),
                            "the diffusion vanishes for some values, so the solution may have a corner that "
                                    + "polynomials overshoot; name a method such as weno, and "
                                    + "check it with 'viscid converge'")
                    : failure;
        }
        estimated = found.stream().allMatch(output -> output.estimates().isPresent());
        found.forEach(outputs);
    }

    /** The runs that can get past the failure of this one, if any. */
    private Optional<RunSequence> after(AdaptiveMeshRun failed) {
        Problem problem = solve.problem();
        boolean shock = failed.hasMetShock() && !LineMethod.hasDrift(problem);
        boolean capturable = !solve.target().isEverywhere()
                && Collections.disjoint(problem.features(), Set.of(Feature.ZERO_CAPACITY, Feature.FIRST_DERIVATIVES));
        if (capturable && (shock ? !NodeMotion.suits(problem) : failed.isDegenerate())) {
            return Optional.of(new CapturingRuns(solve));
        }
        return shock ? Optional.of(new VanishingViscosity(solve, survey, !failed.hasStepped())) : Optional.empty();
    }

    /**
     * A run's own estimate covers neither quantities nor rounding. It needs smooth data, and diffusion to damp what it
     * leaves out.
     */
    private boolean mayEstimate() {
        return !Methods.isInviscid(solve.problem())
                && !survey.isRough()
                && (solve.target().isEverywhere() || !workshop.hasQuantities())
                && IntStream.range(0, survey.fields()).noneMatch(this::isAtRounding);
    }

    @Override
    public List<Output> lastResort(List<Double> times, int level) {
        return new CapturingRuns(solve).lastResort(times, level);
    }
}
