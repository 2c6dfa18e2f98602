package org.viscid.study;

import java.util.Comparator;
import java.util.List;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.input.Text;

/** The output time whose figures stand for a run, or all of them. */
public final class ErrorTime {
    public static final ErrorTime LAST = new ErrorTime(Double.POSITIVE_INFINITY);

    /** The largest of each error over the output times. */
    public static final ErrorTime LARGEST = new ErrorTime(Double.NaN);

    /** A time such as 1/3 is recognized from six digits. */
    private static final double NEAR = 2e-6;

    private final double time;

    private ErrorTime(double time) {
        this.time = time;
    }

    public static ErrorTime of(double time) {
        return new ErrorTime(time);
    }

    public boolean isLargest() {
        return Double.isNaN(time);
    }

    /** The output times of a resolved case. */
    public static List<Double> timesOf(Case resolved) {
        return resolved.find("output.times").orElse("") instanceof List<?> times
                ? times.stream()
                        .filter(Number.class::isInstance)
                        .map(t -> ((Number) t).doubleValue())
                        .toList()
                : List.of();
    }

    /** Those of some output times that it looks at. */
    public List<Double> among(List<Double> times) {
        if (isLargest() || times.isEmpty()) {
            return times;
        }
        if (Double.isInfinite(time)) {
            return List.of(times.get(times.size() - 1));
        }
        return times.stream()
                .min(Comparator.comparingDouble(t -> Math.abs(t - time)))
                .filter(t -> Math.abs(t - time) <= NEAR * Math.abs(time))
                .stream()
                .toList();
    }

    /** Throws if a resolved case lacks the time. */
    public void require(Case resolved) {
        List<Double> times = timesOf(resolved);
        if (!times.isEmpty() && among(times).isEmpty()) {
            throw new InputException(
                    "",
                    Text.of(time, 10) + " is not an output time; add it to output.times"
                            + (times.size() > 12 ? "" : ", which has " + Text.label(times)));
        }
    }
}
