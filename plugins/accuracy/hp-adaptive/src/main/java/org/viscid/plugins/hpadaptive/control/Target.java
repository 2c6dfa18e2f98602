package org.viscid.plugins.hpadaptive.control;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.viscid.api.accuracy.Workshop;
import org.viscid.api.problem.Domain;
import org.viscid.api.space.Profile;

/** Where the error counts. */
public record Target(Workshop workshop, Where where, List<double[]> points) {
    public static final String ADVICE_AT_JUMPS =
            "no mesh bounds the largest error at a jump; set accuracy.where = \"points\" to hold the "
                    + "tolerance at output.points and in output.quantities";

    /** The choices of a case. */
    public enum Where {
        EVERYWHERE,
        POINTS
    }

    public boolean isEverywhere() {
        return where == Where.EVERYWHERE;
    }

    public boolean isEmpty() {
        return !isEverywhere() && points.isEmpty() && !workshop.hasQuantities();
    }

    /** For each field, the largest difference between two solutions. A quantity counts for every field. */
    double[] distances(Output one, Output other) {
        IntStream fields = IntStream.range(0, workshop.problem().fields().size());
        if (isEverywhere()) {
            return fields.mapToDouble(k -> one.distance(other, k)).toArray();
        }
        Map<String, Double> theirs = quantities(other);
        // One that neither has is no error, and one that only one has is as large as any.
        double ofQuantities = quantities(one).entrySet().stream()
                .filter(entry -> !entry.getValue().equals(theirs.get(entry.getKey())))
                .mapToDouble(entry -> Math.abs(entry.getValue() - theirs.getOrDefault(entry.getKey(), Double.NaN)))
                .map(gap -> Double.isNaN(gap) ? Double.MAX_VALUE : gap)
                .max()
                .orElse(0);
        return fields.mapToDouble(k -> {
                    Profile first = one.fields().field(k);
                    Profile second = other.fields().field(k);
                    return points.stream()
                            .mapToDouble(p -> Math.abs(first.at(p[0], p[1]) - second.at(p[0], p[1])))
                            .reduce(ofQuantities, Math::max);
                })
                .toArray();
    }

    private Map<String, Double> quantities(Output output) {
        return workshop.quantities(output.t(), output.fields(), output.grid(), output.method());
    }

    /** The part of an error in a cell of this size, at this place, that reaches the target. */
    public double influence(double size, double x, double y) {
        return isEverywhere() ? 1 : Math.min(1, size / distance(x, y));
    }

    /** From the nearest point, and at most the length of the domain. */
    public double distance(double x, double y) {
        Domain domain = workshop.problem().domain();
        double least = Math.max(domain.length(0), domain.length(domain.dimension() - 1));
        for (double[] p : points) {
            least = Math.min(least, Math.abs(p[1] - y) > 0 ? Math.hypot(p[0] - x, p[1] - y) : Math.abs(p[0] - x));
        }
        return least;
    }
}
