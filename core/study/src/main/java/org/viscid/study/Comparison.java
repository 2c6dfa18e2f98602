package org.viscid.study;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleSupplier;

/** The methods of a case on one problem, each at several levels of refinement, with errors and fair times. */
public final class Comparison {

    private final List<Series> methods = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private final ErrorReference truth;

    public Comparison(
            Study study,
            int levels,
            Benchmark benchmark,
            Optional<ErrorReference.Source> source,
            ErrorTime time,
            DoubleConsumer progress) {
        int count = study.methodNames().size();
        List<Series> runs = new ArrayList<>();
        for (int method = 0; method < count; method++) {
            Variant variant = study.unswept(method);
            runs.add(Series.run(study, variant, levels, simulation -> Refinement.balanced(study, variant, simulation)));
            progress.accept((method + 1.0) / count / 4);
        }
        truth = new ErrorReference(study, Refinement.BOTH, time, warnings::add);
        List<StudyRun> attempts = truth.measure(
                runs.stream().flatMap(series -> series.levels().stream()).toList(), source);
        Iterator<Timing> timings = benchmark
                .time(
                        attempts.stream()
                                .filter(attempt -> attempt.trial().isOk())
                                .<DoubleSupplier>map(attempt -> () ->
                                        attempt.simulation().orElseThrow().run().seconds())
                                .toList(),
                        done -> progress.accept((1 + 3 * done) / 4))
                .iterator();
        Iterator<StudyRun> measured = attempts.iterator();
        for (Series series : runs) {
            List<StudyRun> timed = new ArrayList<>();
            while (timed.size() < series.levels().size()) {
                StudyRun run = measured.next();
                timed.add(run.with(run.trial()
                        .timed(run.trial().isOk() ? timings.next() : new Timing(Double.NaN, Double.NaN, true))));
            }
            methods.add(new Series(series.variant(), timed));
        }
        List<String> unsettled = trials().stream()
                .filter(trial -> trial.count(RunSummary.SETTLED) == 0)
                .map(trial -> trial.variant().method())
                .distinct()
                .toList();
        if (!unsettled.isEmpty()) {
            warnings.add("the times of " + String.join(", ", unsettled)
                    + " have not settled, and may be too long; raise --warm-up or --repeat");
        }
    }

    public List<Series> methods() {
        return methods;
    }

    public ErrorReference truth() {
        return truth;
    }

    public List<String> warnings() {
        return warnings;
    }

    public List<RunSummary> trials() {
        return methods.stream().flatMap(series -> series.trials().stream()).toList();
    }

    /** The fastest run whose error is no larger than this. */
    public Optional<RunSummary> cheapest(double error, Norm norm) {
        return trials().stream()
                .filter(trial -> trial.error(norm) <= error)
                .min(Comparator.comparingDouble(RunSummary::seconds));
    }
}
