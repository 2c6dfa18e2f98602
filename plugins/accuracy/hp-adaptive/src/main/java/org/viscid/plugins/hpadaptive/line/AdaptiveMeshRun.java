package org.viscid.plugins.hpadaptive.line;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.viscid.api.Memory;
import org.viscid.api.SolveFailure;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.space.Snapshot;
import org.viscid.numerics.linear.Vectors;
import org.viscid.plugins.hpadaptive.control.InitialValues;
import org.viscid.plugins.hpadaptive.control.Journal;
import org.viscid.plugins.hpadaptive.control.Methods;
import org.viscid.plugins.hpadaptive.control.Output;
import org.viscid.plugins.hpadaptive.control.Solve;
import org.viscid.plugins.hpadaptive.control.Target;

/** One run on a line, in which mesh and degree follow the solution so as to hold a local tolerance. */
final class AdaptiveMeshRun {
    /** Steps whose error in space exceeds the allowance by more than this are done again on a finer mesh. */
    private static final double REDO = 6;

    /** At every so many looks at the error, it is also asked whether the mesh has become needlessly fine. */
    private static final int REVIEW = 16;

    /** Moving nodes get new velocities after so many steps. */
    private static final int AIM = 6;

    /** After so many looks the run takes the state that a checkpoint would hold, whether or not one is due. */
    private static final int CHECKPOINT = 128;

    /** So many times, the last steps before an output may be done again for the sake of its estimate. */
    private static final int OUTPUT_RETRIES = 2;

    /** Fewer looks may miss what the cells lose between them. Such a run costs little to check by another. */
    private static final int FEWEST_LOOKS = 12;

    /** The mesh stays at rest once its own source has taken a field to so many times the data. */
    private static final double GROWTH = 100;

    private final Solve solve;
    private final Problem problem;
    private final DataFeatures survey;
    private final RunPlan plan;
    private final LocalTolerance local;
    private final Viscosity viscosity;
    private final List<Double> times;
    private final double span;
    private final boolean broken;
    private final AdaptiveMesh mesh;
    private final StepBound bound;
    private final Windows windows;
    private final LineOutputs outputs;

    /** The last accepted solution. */
    private RestartState position;

    private Integrator integrator = Integrator.BDF;

    /** A time at which to stop, as a window of a source lies just beyond. */
    private double pause = Double.NEGATIVE_INFINITY;

    /** When the data last jumped, or the run began. */
    private double fresh;

    private int looksSinceCheckpoint;
    private int allLooks;
    private int outputRetries;
    private boolean shock;

    AdaptiveMeshRun(Solve solve, DataFeatures survey, RunPlan plan, List<Double> times) {
        this.solve = solve;
        this.survey = survey;
        this.plan = plan;
        this.times = times;
        problem = solve.problem();
        local = plan.local();
        viscosity = plan.viscosity();
        span = times.get(times.size() - 1) - problem.start();
        broken = LineMethod.needsBrokenElements(problem, survey, viscosity);
        mesh = new AdaptiveMesh(problem, survey, plan.degree(), !broken);
        bound = new StepBound(problem, mesh.grid(), plan.pace(), span);
        windows = new Windows(problem, local);
        outputs = new LineOutputs(problem);
        fresh = problem.start();
        InitialValues given = new InitialValues(problem);
        position = new RestartState(
                fresh,
                viscosity.value() > 0 ? given.smoothed(survey.initialJumps(), viscosity.width()) : given,
                List.of(),
                0,
                plan.estimates() && !broken ? Optional.of(() -> k -> (x, y) -> 0) : Optional.empty());
    }

    /** Passes on each output that it reaches, even if it then fails. */
    void solve(Consumer<Output> found) {
        int skipped = times.get(0) == problem.start() ? 1 : 0;
        if (skipped > 0) {
            found.accept(start());
        }
        solve.journal().begin(this::checkpoint);
        try {
            while (skipped + outputs.count() < times.size()) {
                proceed(times.get(skipped + outputs.count()));
            }
            solve.journal().end(this::checkpoint);
        } finally {
            outputs.stream()
                    .map(output -> allLooks < FEWEST_LOOKS ? output.withoutEstimates() : output)
                    .forEach(found);
        }
    }

    /** The initial values, with any elliptic fields solved for on a mesh that resolves them. */
    private Output start() {
        double t = problem.start();
        InitialValues given = new InitialValues(problem);
        Snapshot fields = given;
        for (boolean solved = given.areSolution(); !solved; ) {
            SemiDiscreteSystem system = solve.workshop().discretize(problem, mesh.grid(), method().table(problem));
            CellValues values = sample(system.snapshot(t, system.initialState()));
            Indicator indicator = new Indicator(values, local.ofFields(), (a, b) -> 1);
            solved = indicator.worst() <= 1 || !canRefine(indicator) || !mesh.split(indicator::needsSplit);
            fields = values;
        }
        return new Output(
                t,
                fields,
                mesh.grid(),
                mesh.degree(),
                method().table(problem),
                given.areSolution() ? Optional.of(new double[survey.fields()]) : Optional.empty());
    }

    private CellValues sample(Snapshot fields) {
        return CellValues.of(fields, survey.fields(), mesh.grid(), mesh.degree());
    }

    /** Goes on towards an output, on one mesh. */
    private void proceed(double output) {
        // A break within rounding of the output would leave a step too short to take.
        double next = survey.breakAfter(position.t() + 1e-9 * span);
        next = pause > position.t() ? Math.min(next, pause) : next;
        boolean last = next > output - 1e-9 * span;
        boolean jumps = survey.switchesAt(next) && next < output + 1e-9 * span;
        double stop = jumps ? Math.nextDown(next) : last ? output : next;
        Optional<LineMethod> used = advance(stop, output);
        if (used.isEmpty()) {
            return;
        }
        if (position.t() == stop && last) {
            outputs.add(
                    output,
                    position.values().shifted(mesh.shift(), problem.domain()),
                    used.get(),
                    position.error()
                            .map(error -> RunError.atOutput(position.values(), error.get(), used.get()))
                            .filter(estimates -> Double.isFinite(Vectors.maxNorm(estimates))));
            outputRetries = 0;
        }
        if (position.t() == stop && jumps) {
            fresh = next;
            position = position.after(next);
            mesh.halt();
            viscosity.start();
        }
        if (looksSinceCheckpoint >= CHECKPOINT) {
            looksSinceCheckpoint = 0;
            position = position.keep(problem, Journal.scratch());
            solve.journal().offer(this::checkpoint);
        }
    }

    /** Steps on one mesh until the end or a change of method. It returns nothing if the last steps must be redone. */
    private Optional<LineMethod> advance(double end, double output) {
        double t = position.t();
        // Fresh starts on ever new meshes would hide from the integrator that a blow-up has brought it to a halt.
        if (problem.fields().stream()
                .anyMatch(field -> field.source().dependsOn(field.variable())
                        && solve.tolerance().size(field.index()) > GROWTH * survey.unit())) {
            mesh.halt();
        }
        LineGrid grid = mesh.begin(t, output);
        position = mesh.moves() ? position.onto(mesh.grid(), mesh.degree()) : position;
        CoefficientRange transport = transport();
        integrator = mesh.moves() ? Integrator.RODAS : integrator.next(problem, transport, mesh.degree());
        CellTolerance allowance = new CellTolerance(
                transport,
                output,
                solve.target(),
                mesh::place,
                plan.mostLeniency(),
                position.error()
                        .filter(any -> integrator == Integrator.BDF)
                        .map(any -> new Outflow(problem, grid, position.fields(), t)));
        // The initial values need no system to show where they call for a finer mesh.
        if (t == problem.start() && !broken && refinesAtOnce(sample(position.fields()), allowance)) {
            return Optional.empty();
        }
        double lifetime = NodeMotion.lifetime(grid);
        double stop = t + lifetime < end ? Math.min(t + lifetime, (t + end) / 2) : end;
        LineMethod method = method();
        MeshInterval interval = new MeshInterval(solve, position, stop, grid, method, bound.longest());
        CellValues first = interval.values();
        if (t == fresh && refinesAtOnce(first, allowance)) {
            return Optional.empty();
        }
        if (t == problem.start()) {
            interval.carryStart(first, transport);
        }
        return Optional.of(method).filter(any -> step(interval, first, allowance, stop));
    }

    /** Takes the steps of an interval and looks at their errors in space. False if the last must be redone. */
    private boolean step(MeshInterval interval, CellValues first, CellTolerance allowance, double stop) {
        double longest = bound.longest();
        double[] allowed = local.ofFields();
        CellValues before = first;
        for (int looks = 1; ; looks++) {
            if (!broken) {
                interval.allow(allowance.at(
                        Math.min(allowance.output(), position.t() + integrator.stride() * position.step())));
            }
            RestartState next = interval.advance(before, allowance.transport());
            Indicator indicator = indicator(next.t(), next.values(), allowance);
            if (!admits(next, indicator, interval.taken(), longest)
                    || (next.t() == allowance.output() && refinesForOutput(next))) {
                return false;
            }
            mesh.follow(
                    new Drift(position.t(), before, next.t(), next.values(), allowed),
                    allowance.at(next.t()),
                    allowance.transport());
            // Refined in good time, the error that a coarse cell leaves can decay before the output.
            boolean near =
                    next.t() < allowance.output() && allowance.output() < next.t() + 2 * (next.t() - position.t());
            position = bound.hasGrown() ? next.withoutError() : next;
            before = next.values();
            interval.accept();
            solve.workshop().progress((next.t() - problem.start()) / span);
            looksSinceCheckpoint++;
            allLooks++;
            boolean over = viscosity.follow(before, local, next.t() - fresh)
                    || next.t() == stop
                    || looksSinceCheckpoint >= CHECKPOINT
                    || (mesh.moves() ? looks == AIM : mesh.wouldMove(allowance.output() - next.t()));
            boolean due = over || looks % REVIEW == 0 || (indicator.worst() > 1 && canRefine(indicator));
            if ((near && next.error().isPresent() && mesh.split(RunError.isCoarse(before, solve.tolerance()::of)))
                    || (due && mesh.adapt(indicator))
                    || over
                    || bound.longest() > 2 * longest
                    || hasLoosened(allowed)
                    || (bound.hasGrown() && next.error().isPresent())) {
                return true;
            }
        }
    }

    /**
     * Whether some steps, under a bound on their length, have missed nothing. If they have, it prepares to redo them.
     */
    private boolean admits(RestartState next, Indicator indicator, int steps, double longest) {
        if (indicator.worst() > REDO) {
            refine(indicator);
            position = position.past().isEmpty() ? position.withStep(next.step() / 2) : position;
            return false;
        }
        LineGrid grid = next.values().grid();
        double trusted = windows.trusted(grid, position, next, steps) * (next.t() - position.t());
        if (position.t() + trusted < next.t() - 2e-9 * span && trusted > 1e-9 * span) {
            pause = position.t() + trusted;
            return false;
        }
        return bound.admits(grid, position, next, longest);
    }

    /** Before any step. */
    private boolean refinesAtOnce(CellValues solution, CellTolerance allowance) {
        Indicator indicator = indicator(position.t(), solution, allowance);
        boolean refines = indicator.worst() > 1 && (indicator.canSplitWorst() || isShock(indicator));
        if (refines) {
            refine(indicator);
        }
        return refines;
    }

    /** Doing the last steps again on a finer mesh costs far less than another run. */
    private boolean refinesForOutput(RestartState next) {
        return next.error().isPresent()
                && outputRetries++ < OUTPUT_RETRIES
                && mesh.split(RunError.isCoarse(next.values(), solve.tolerance()::of));
    }

    private Indicator indicator(double t, CellValues solution, CellTolerance allowance) {
        double[] allowed = local.ofFields();
        return new Indicator(
                solution,
                allowed,
                allowance.at(t),
                end -> viscosity.value() > 0 ? 0 : InflowDefect.of(problem, t, solution, allowed, end));
    }

    /** Whether a field has outgrown the tolerances that the integrator was given. */
    private boolean hasLoosened(double[] before) {
        return IntStream.range(0, before.length).anyMatch(k -> local.of(k) > 10 * before[k]);
    }

    private boolean isShock(Indicator indicator) {
        return Methods.isInviscid(problem) && viscosity.value() == 0 && indicator.showsJump(local::unit);
    }

    private boolean canRefine(Indicator indicator) {
        return indicator.canSplitWorst() && !isShock(indicator);
    }

    /** Splits cells or, if that cannot help, starts the viscosity. */
    private void refine(Indicator indicator) {
        if (!(canRefine(indicator) ? mesh.split(indicator::needsSplit) : viscosity.start())) {
            shock = Methods.isInviscid(problem);
            throw new SolveFailure(
                    String.format(
                            Locale.ROOT,
                            "at t = %.6g the solution has a shock or a singularity near x = %.6g, which "
                                    + "cells of width %.2g do not resolve",
                            position.t(),
                            mesh.place(indicator.worstPlace()),
                            indicator.worstWidth()),
                    solve.target().isEverywhere()
                            ? Target.ADVICE_AT_JUMPS
                            : "add diffusion, or name a shock-capturing method such as weno");
        }
    }

    private CoefficientRange transport() {
        return CoefficientRange.of(problem, mesh.grid(), position.fields(), position.t(), viscosity.value());
    }

    private LineMethod method() {
        double[] inTime = new double[survey.fields()];
        Arrays.setAll(
                inTime,
                k -> integrator.tolerance(
                        local.of(k), local.unit(k), position.error().isPresent()));
        return new LineMethod(broken, mesh.degree(), integrator, viscosity.value(), inTime);
    }

    /** Whether the solution reached has brought a diffusion to zero. */
    boolean isDegenerate() {
        return !Methods.isInviscid(problem)
                && problem.fields().stream().anyMatch(field -> field.diffusion().dependsOnInputs())
                && transport().leastDiffusion() <= 0;
    }

    /** Whether it has failed at a front that viscosity would let it pass. */
    boolean hasMetShock() {
        return shock;
    }

    boolean hasStepped() {
        return position.t() > problem.start();
    }

    private void checkpoint(Memory memory) {
        outputs.checkpoint(memory, method());
        position = memory.keep(hasStepped()) ? position.keep(problem, memory) : position;
        integrator = method().keep(memory).integrator();
        pause = memory.keep(pause);
        fresh = memory.keep(fresh);
        outputRetries = memory.keep(outputRetries);
        allLooks = memory.keep(allLooks);
        mesh.checkpoint(memory);
        bound.checkpoint(memory);
        viscosity.checkpoint(memory);
    }
}
