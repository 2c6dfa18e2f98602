package org.viscid.plugins.hpadaptive.control;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.InputException;
import org.viscid.api.SolveFailure;
import org.viscid.api.accuracy.Workshop;

/**
 * Local tolerances do not bound the global error, so the problem is solved again, more accurately, until an estimate of
 * that error is within the tolerance. The estimate is a run's own, or follows from the distance between the last two.
 */
public final class GlobalErrorControl {
    private static final int RETRIES = 2;
    private static final double RETRY_EXCESS = 1e6;

    /** The largest factor by which errors are taken to shrink from run to run. */
    private static final double SLOWEST = 0.8;

    /** A run's own estimate is seldom more than so many times its error. */
    private static final double PESSIMISM = 10;

    private final Workshop workshop;
    private final GlobalTolerance tolerance;
    private final Target target;
    private final RunSequence attempts;
    private final int fields;

    // For each output time reached so far: the best solution and, by field, its distance from the one before and
    // its estimate
    private final List<Output> best = new ArrayList<>();
    private final double[][] distances;
    private final double[][] estimates;

    /** The number of outputs of the last run. */
    private int reached;

    public GlobalErrorControl(Workshop workshop, GlobalTolerance tolerance, Target target, RunSequence attempts) {
        this.target = target;
        this.workshop = workshop;
        this.tolerance = tolerance;
        this.attempts = attempts;
        fields = workshop.problem().fields().size();
        distances = new double[workshop.times().size()][fields];
        estimates = new double[distances.length][fields];
        Stream.of(distances, estimates).flatMap(Stream::of).forEach(row -> Arrays.fill(row, Double.POSITIVE_INFINITY));
    }

    public void climb() {
        List<Double> times = workshop.times();
        Optional<SolveFailure> barrier = attempt(times, 1);
        // A coarse run may stray into a blow-up that the solution does not have. A failure that stays is the problem's
        // own, and the outputs before it are still brought to the tolerance.
        for (int retry = 0; retry < RETRIES && barrier.isPresent() && attempts.mayCure(); retry++) {
            barrier = attempt(times, RETRY_EXCESS).isPresent() ? barrier : Optional.empty();
        }
        Optional<SolveFailure> shortfall = Optional.empty();
        // A run that fails gives up the outputs that it has not reached.
        for (int open = best.size(); excess(open) > 1; open = reached) {
            double excess = excess(open);
            reached = 0;
            Optional<SolveFailure> failure = attempts.hasNext()
                    ? attempt(times.subList(0, open), Double.isFinite(excess) ? excess : 1)
                    : Optional.of(attempts.exhaustion());
            shortfall = shortfall.or(() -> failure);
        }
        for (int k = 0; k < fields && !attempts.hasNext(); k++) {
            if (largest(estimates, k) > tolerance.of(k)) {
                tolerance.yieldFor(k);
            }
        }
        if (barrier.isPresent()) {
            addLastResort(times.subList(best.size(), times.size()));
        }
        for (int i = 0; i < best.size(); i++) {
            Output output = best.get(i);
            workshop.deliver(output.t(), output.fields(), output.grid(), output.method(), estimates[i]);
        }
        Optional<SolveFailure> failure = barrier.isPresent() || excess(best.size()) <= 1 ? barrier : shortfall;
        tolerance.warnings().forEach(workshop::warn);
        if (failure.isPresent()) {
            throw explained(failure.get());
        }
    }

    private Optional<SolveFailure> attempt(List<Double> times, double excess) {
        reached = 0;
        try {
            tolerance.beginRun();
            attempts.next(times, excess, this::accept);
            tolerance.endRun(
                    best,
                    IntStream.range(0, fields)
                            .mapToDouble(k -> largest(distances, k))
                            .toArray());
            return Optional.empty();
        } catch (SolveFailure failure) {
            return Optional.of(failure);
        } catch (InputException | OutOfMemoryError tooLarge) {
            if (best.isEmpty()) {
                throw tooLarge;
            }
            return Optional.of(new SolveFailure(
                    "the next run cannot be set up (" + tooLarge.getMessage() + ")",
                    "raise accuracy.tolerance, or give it a larger heap"));
        }
    }

    /**
     * If errors shrink by a factor q from run to run, the last is q/(1 - q) times the last distance. That is doubled
     * for safety, and never taken below half the distance. Until q is known it is taken as 1/3. A run's own estimate
     * stands if the distance does not refute it.
     */
    private void accept(Output output) {
        int i = reached;
        if (i == best.size()) {
            output.estimates().ifPresent(own -> estimates[i] = own.clone());
            best.add(output);
            reached++;
            return;
        }
        Output before = best.set(i, output);
        double[] found = target.distances(output, before);
        boolean erratic = attempts.isErratic(output);
        for (int k = 0; k < fields; k++) {
            double distance = found[k];
            double least = Math.max(
                    erratic ? 2 * distance : distance / 2,
                    target.isEverywhere() && !erratic ? 0 : distances[i][k] / (2 * attempts.earlierGain()));
            // Far below the tolerance distances are noise, and their ratio says nothing.
            boolean telling = Double.isFinite(distances[i][k]) && distances[i][k] > tolerance.of(k) / 10;
            double q = telling ? Math.min(distance / distances[i][k], SLOWEST) : 1.0 / 3;
            q = attempts.isAtRounding(k) ? SLOWEST : q;
            distances[i][k] = distance;

            estimates[i][k] = Math.max(least, distance * 2 * q / (1 - q)) + attempts.hiddenError(before, output, k);
            if (output.estimates().isPresent() && before.estimates().isPresent()) {
                double own = output.estimates().get()[k];
                boolean confirmed = distance <= own + before.estimates().get()[k];
                estimates[i][k] =
                        Math.max(own / PESSIMISM, confirmed ? Math.min(own, estimates[i][k]) : estimates[i][k]);
            }
        }
        attempts.requireReachable(before, output);
        reached++;
    }

    private void addLastResort(List<Double> times) {
        List<Output> coarse = attempts.lastResort(times, 0);
        List<Output> fine = coarse.isEmpty() ? coarse : attempts.lastResort(times.subList(0, coarse.size()), 1);
        for (int i = 0; i < fine.size(); i++) {
            estimates[best.size()] = target.distances(fine.get(i), coarse.get(i));
            best.add(fine.get(i));
        }
    }

    private double largest(double[][] byTime, int field) {
        return Arrays.stream(byTime, 0, best.size())
                .mapToDouble(row -> row[field])
                .max()
                .orElse(0);
    }

    private int worstField() {
        return IntStream.range(0, fields)
                .boxed()
                .max(Comparator.comparingDouble(k -> largest(estimates, k) / tolerance.of(k)))
                .orElseThrow();
    }

    /** How many times the estimate exceeds the tolerance, where that is worst among the first so many outputs. */
    private double excess(int outputs) {
        double worst = 0;
        for (int i = 0; i < outputs; i++) {
            for (int k = 0; k < fields; k++) {
                worst = Math.max(worst, estimates[i][k] / tolerance.of(k));
            }
        }
        return worst;
    }

    private SolveFailure explained(SolveFailure cause) {
        double worst = largest(estimates, worstField());
        String reached = best.isEmpty()
                ? ""
                : Double.isFinite(worst)
                        ? String.format(Locale.ROOT, "; the outputs kept have an estimated error of %.2g", worst)
                        : "; the error of the outputs kept is unknown";
        return new SolveFailure(
                tolerance.describe(worstField()) + " cannot be met: " + cause.reason() + reached,
                cause.advice()
                        + (target.isEverywhere() && workshop.grid().dimension() == 2
                                ? "; beside a singular corner or a jump, set accuracy.where = \"points\""
                                : ""));
    }
}
