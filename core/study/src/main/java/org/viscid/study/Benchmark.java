package org.viscid.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;

/**
 * Times runs fairly. Java compiles code while it runs, so a time falls for some seconds, and by a different factor for
 * each method. The runs are repeated until their times have settled, and only then timed. All goes in rounds through
 * all runs, on one thread, so that a disturbance falls on no one method.
 *
 * @param patience the longest warm-up, in seconds
 * @param rounds those that are timed
 */
public record Benchmark(double patience, int rounds) {
    /** In each round a short run is repeated for this long, so that its least time is not an accident. */
    private static final double ROUND_SECONDS = 0.02;

    /** A time has settled if it has fallen by less than this part in the last third of the rounds. */
    private static final double SETTLED = 0.1;

    /** The warm-up goes on until it has fallen by less than this in the last half. */
    private static final double WARM = 0.04;

    /** A time may pause for seconds before the compiler comes to its code. */
    private static final double LEAST_WARM_UP = 6;

    /** Takes functions that each make a run and return its seconds. */
    List<Timing> time(List<DoubleSupplier> runs, DoubleConsumer progress) {
        List<double[]> times = new ArrayList<>();
        long begin = System.nanoTime();
        for (double elapsed = 0;
                !runs.isEmpty() && elapsed < patience && !(elapsed > LEAST_WARM_UP && isWarm(times));
                elapsed = 1e-9 * (System.nanoTime() - begin)) {
            times.add(round(runs));
            progress.accept(elapsed / patience / 2);
        }
        for (int round = 1; round <= rounds; round++) {
            times.add(round(runs));
            progress.accept(0.5 + 0.5 * round / rounds);
        }
        return IntStream.range(0, runs.size())
                .mapToObj(run -> timing(times, run))
                .toList();
    }

    private static double[] round(List<DoubleSupplier> runs) {
        return runs.stream().mapToDouble(Benchmark::least).toArray();
    }

    private static double least(DoubleSupplier run) {
        double least = Double.POSITIVE_INFINITY;
        long deadline = System.nanoTime() + (long) (ROUND_SECONDS * 1e9);
        do {
            least = Math.min(least, run.getAsDouble());
        } while (System.nanoTime() < deadline);
        return least;
    }

    private static boolean isWarm(List<double[]> times) {
        return IntStream.range(0, times.get(0).length).allMatch(run -> fall(times, run, times.size() / 2) < WARM);
    }

    /** Since so many rounds; infinite if those are none. */
    private static double fall(List<double[]> times, int run, int earlier) {
        return least(times.subList(0, earlier), run) / least(times, run) - 1;
    }

    private static double least(List<double[]> times, int run) {
        return times.stream().mapToDouble(round -> round[run]).min().orElse(Double.POSITIVE_INFINITY);
    }

    private Timing timing(List<double[]> times, int run) {
        double[] timed = times.stream()
                .skip(times.size() - rounds)
                .mapToDouble(round -> round[run])
                .sorted()
                .toArray();
        return new Timing(
                least(times, run),
                timed[rounds / 2] / least(times, run) - 1,
                fall(times, run, 2 * times.size() / 3) < SETTLED);
    }
}
