package org.viscid.plugins.hpadaptive.line;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.viscid.api.SolveFailure;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Derived;
import org.viscid.api.space.Profile;
import org.viscid.plugins.hpadaptive.control.Output;
import org.viscid.plugins.hpadaptive.control.RunSequence;
import org.viscid.plugins.hpadaptive.control.Solve;
import org.viscid.plugins.hpadaptive.control.Target;

/**
 * Runs for a solution with shocks or contacts. The fields without diffusion get a small one, which shrinks from run to
 * run. That leads to the entropy solution of any system, and needs no Riemann solver. The nodes move with the fronts,
 * so thin ones cost little more.
 */
final class VanishingViscosity implements RunSequence {
    /** The error at a contact or a kink falls with the root of this, and that elsewhere with itself. */
    private static final double SHRINKAGE = 16;

    /** The widths of the first and the thinnest fronts, as parts of the way that a wave travels. */
    private static final double FIRST = 3e-4;

    private static final double THINNEST = 1e-11;

    /** The local tolerance follows the width, by this factor, until it is that of an ordinary second run. */
    private static final double LOCAL = 3;

    /** A slope that grows by this factor from run to run may be that of a jump. A contact's grows by 4. */
    private static final double STEEPENING = 2.5;

    /** It is if the front is thinner than this part of the way. */
    private static final double JUMP = 2e-3;

    /** A jump of this part of a field needs no further run to confirm it. */
    private static final double STRONG = 0.02;

    private final Solve solve;
    private final DataFeatures survey;
    private final boolean jumps;
    private final double speed;
    private final double way;

    /** How often a wave goes round a period, and at least 1. A contact widens all the while. */
    private final double laps;

    /** By time and field, between the last two runs. */
    private final Map<List<Number>, Double> distances = new HashMap<>();

    private LocalTolerance tightest;
    private double width = FIRST * SHRINKAGE;
    private int runs;

    /** Takes whether the data jump at the start. */
    VanishingViscosity(Solve solve, DataFeatures survey, boolean jumps) {
        this.solve = solve;
        this.survey = survey;
        this.jumps = jumps;
        Problem problem = solve.problem();
        double span = problem.end() - problem.start();
        speed = survey.speed() > 0 ? survey.speed() : problem.domain().length(0) / span;
        way = Math.min(problem.domain().length(0), speed * span);
        laps = problem.domain().isPeriodic() ? speed * span / way : 1;
        tightest = new LocalTolerance(solve.tolerance(), survey, 8);
    }

    @Override
    public boolean hasNext() {
        return laps * width / SHRINKAGE > THINNEST;
    }

    @Override
    public void next(List<Double> times, double excess, Consumer<Output> outputs) {
        width /= SHRINKAGE;
        double slack = LOCAL * width / tightest.relative();
        tightest = slack > 1 ? tightest : tightest.tighter(2);
        LocalTolerance local = tightest.tighter(1 / Math.max(1, slack));
        RunPlan plan = new RunPlan(
                runs++,
                local,
                (int) Math.round(5 + 0.4 * local.digits()),
                new Viscosity(speed, way * width, jumps),
                false);
        new AdaptiveMeshRun(solve, survey, plan, times).solve(outputs);
    }

    @Override
    public void requireReachable(Output before, Output now) {
        if (solve.target().isEverywhere()
                && before.fields() instanceof CellValues
                && now.t() > solve.problem().start()) {
            IntStream.range(0, survey.fields()).forEach(k -> requireContinuous(before, now, k));
        }
    }

    /** Fails at a jump that the tolerance would have to hold at. */
    private void requireContinuous(Output before, Output now, int field) {
        CellValues blurred = (CellValues) before.fields();
        CellValues sharp = (CellValues) now.fields();
        double allowed = solve.tolerance().of(field);
        double slope = sharp.largestSlope(field);
        double distance = now.distance(before, field);
        // The errors at a kink may form a small shock too, but that shrinks from run to run.
        Double earlier = distances.put(List.of(now.t(), field), distance);
        boolean stays = distance > STRONG * tightest.unit(field) || (earlier != null && distance > earlier / 2);
        if (slope > STEEPENING * blurred.largestSlope(field)
                && stays
                && distance > allowed
                && distance < JUMP * way * slope) {
            throw new SolveFailure(
                    String.format(
                            Locale.ROOT,
                            "at t = %.6g the solution has a shock or another jump near x = %.4g",
                            now.t(),
                            sharp.steepestPlace(field)),
                    Target.ADVICE_AT_JUMPS);
        }
    }

    /**
     * Inside a front, two runs may agree on the mean of its sides. The change of the slope at a point, over the width
     * of a contact, shows that.
     */
    @Override
    public double hiddenError(Output before, Output now, int field) {
        Profile blurred = before.fields().derived(field, Derived.X_SLOPE).orElseThrow();
        Profile sharp = now.fields().derived(field, Derived.X_SLOPE).orElseThrow();
        return solve.target().isEverywhere()
                ? 0
                : way
                        * Math.sqrt(laps * width)
                        * solve.target().points().stream()
                                .mapToDouble(p -> Math.abs(sharp.at(p[0])) - STEEPENING * Math.abs(blurred.at(p[0])))
                                .reduce(0, Math::max);
    }

    @Override
    public SolveFailure exhaustion() {
        return new SolveFailure(
                "rounding error allows no thinner front",
                solve.target().isEverywhere()
                        ? "raise accuracy.tolerance"
                        : "move any output point that lies on a jump, or raise accuracy.tolerance");
    }
}
