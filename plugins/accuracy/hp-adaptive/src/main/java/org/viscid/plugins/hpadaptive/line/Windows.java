package org.viscid.plugins.hpadaptive.line;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Profile;
import org.viscid.numerics.data.Scan;
import org.viscid.plugins.hpadaptive.resolution.Partition;
import org.viscid.plugins.hpadaptive.resolution.ScanRefinement;

/**
 * A source may act only in a narrow window of a field's values. While the solution spans the window its nodes feel it,
 * but when the least or largest value moves on, one step can leap over it unnoticed.
 */
final class Windows {
    private static final int POINTS = 1 << 12;

    /** A stretch of values below this part of the field's scale is not looked into. */
    private static final double NARROWEST = 1e-5;

    private final Problem problem;
    private final LocalTolerance local;

    Windows(Problem problem, LocalTolerance local) {
        this.problem = problem;
        this.local = local;
    }

    /** The part of the way between two solutions that these steps can be trusted with: 1, or up to a window. */
    double trusted(LineGrid grid, RestartState from, RestartState to, int steps) {
        double part = 1;
        for (Field field : problem.fields()) {
            List<Field> driven = problem.fields().stream()
                    .filter(other -> other.source().dependsOn(field.variable()))
                    .toList();
            if (driven.isEmpty()) {
                continue;
            }
            Profile before = from.fields().field(field.index());
            Profile after = to.fields().field(field.index());
            for (int sign = -1; sign <= 1; sign += 2) {
                double x = extreme(grid, after, sign);
                double start = before.at(extreme(grid, before, sign));
                double[] state = problem.fields().stream()
                        .mapToDouble(other -> to.fields().field(other.index()).at(x))
                        .toArray();
                double end = after.at(x);
                if (!(sign * (end - start) > NARROWEST * Math.max(local.unit(field.index()), Math.abs(end)))) {
                    continue;
                }
                for (Field other : driven) {
                    double negligible = local.of(other.index()) / (problem.end() - problem.start());
                    part = Math.min(
                            part,
                            trusted(
                                    Scan.alongField(other.source(), field, to.t(), x, state),
                                    negligible,
                                    start,
                                    end,
                                    steps));
                }
            }
        }
        return part;
    }

    private static double trusted(Scan.Section source, double negligible, double start, double end, int steps) {
        double low = Math.min(start, end);
        double high = Math.max(start, end);
        Partition pieces = ScanRefinement.resolve(
                new Scan(source, low, high, POINTS), Partition.of(new double[] {low, high}, false), negligible);
        double narrowest = IntStream.range(0, pieces.size())
                .mapToDouble(pieces::width)
                .min()
                .orElseThrow();
        return narrowest * steps >= high - low ? 1 : pieces.width(end > start ? 0 : pieces.size() - 1) / (high - low);
    }

    /** The node with the largest (sign 1) or least value. */
    private static double extreme(LineGrid grid, Profile field, int sign) {
        return Arrays.stream(grid.nodes())
                .boxed()
                .max(Comparator.comparingDouble(x -> sign * field.at(x)))
                .orElseThrow();
    }
}
