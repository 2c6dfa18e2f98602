package org.viscid.app.sweep;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.viscid.study.RunSummary;

/** Counts the runs of a sweep by status, and keeps the first for the report. The files hold them all. */
public final class Tally implements Consumer<RunSummary> {
    private static final int MOST_KEPT = 20_000;

    /** The kept runs, and the figures that are made of them, take a small part of the heap at this size each. */
    private static final int HEAP_PER_KEPT = 8 << 10;

    private final long room = Math.min(MOST_KEPT, Runtime.getRuntime().maxMemory() / HEAP_PER_KEPT);
    private final List<RunSummary> first = new ArrayList<>();
    private final Map<RunSummary.Status, Integer> counts = new EnumMap<>(RunSummary.Status.class);

    /** The output times of the kept runs. */
    private long times;

    @Override
    public void accept(RunSummary trial) {
        counts.merge(trial.status(), 1, Integer::sum);
        if (first.size() < room) {
            times += trial.history().size();
            first.add(times < room ? trial : trial.withoutHistory());
        }
    }

    public List<RunSummary> first() {
        return first;
    }

    public boolean has(RunSummary.Status status) {
        return counts.containsKey(status);
    }

    public boolean isOk() {
        return !has(RunSummary.Status.FAILED) && !has(RunSummary.Status.LOST);
    }

    @Override
    public String toString() {
        return counts.values().stream().mapToInt(Integer::intValue).sum() + " runs: "
                + counts.entrySet().stream()
                        .map(count -> count.getValue() + " " + count.getKey().word())
                        .collect(Collectors.joining(", "))
                + ".";
    }
}
