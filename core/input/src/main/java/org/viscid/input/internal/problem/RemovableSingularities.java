package org.viscid.input.internal.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Domain;
import org.viscid.formula.Formulas;

/** Gives data such as sin(x)/x their limit where the formula itself has no value. */
final class RemovableSingularities {
    /**
     * The domain is searched at its fractions with this denominator, where the nodes of any mesh are likely to fall.
     */
    private static final int PARTS = 240;

    /** A limit is taken from values at so many distances, each half the last. */
    private static final int DISTANCES = 48;

    /** The number of values in one extrapolation. */
    private static final int WINDOW = 6;

    private final Formula formula;
    private final Domain domain;

    private RemovableSingularities(Formula formula, Domain domain) {
        this.formula = formula;
        this.domain = domain;
    }

    /** The formula of position itself, unless it is found to lack a value somewhere. */
    static Formula filled(Formula formula, Domain domain, Grid grid) {
        List<double[]> gaps = !formula.isSymbolic()
                ? List.of()
                : Stream.concat(Probes.points(grid).stream(), fractions(domain))
                        .filter(p -> !Double.isFinite(formula.at(0, p[0], p[1])))
                        .toList();
        RemovableSingularities limits = new RemovableSingularities(formula, domain);
        if (gaps.isEmpty() || !Double.isFinite(limits.at(gaps.get(0)[0], gaps.get(0)[1]))) {
            return formula;
        }
        double rounding = 1e-13 * domain.length(0);
        return Formulas.of(
                (t, x, y, u) -> {
                    // A node may miss the point by rounding, and the formula would then cancel.
                    for (double[] p : gaps) {
                        if (Math.abs(x - p[0]) + Math.abs(y - p[1]) <= rounding) {
                            return limits.at(p[0], p[1]);
                        }
                    }
                    double value = formula.at(0, x, y);
                    return Double.isFinite(value) ? value : limits.at(x, y);
                },
                domain.dimension(),
                0);
    }

    private static Stream<double[]> fractions(Domain domain) {
        int parts = domain.dimension() == 1 ? PARTS : PARTS / 10;
        IntFunction<DoubleStream> along = axis -> axis == domain.dimension()
                ? DoubleStream.of(0)
                : DoubleStream.concat(
                        DoubleStream.of(0).filter(zero -> holds(domain, axis, zero)),
                        IntStream.rangeClosed(0, parts)
                                .mapToDouble(i -> (domain.lower(axis) * (parts - i) + domain.upper(axis) * i) / parts));
        return along.apply(0).boxed().flatMap(x -> along.apply(1).mapToObj(y -> new double[] {x, y}));
    }

    private static boolean holds(Domain domain, int axis, double place) {
        return place >= domain.lower(axis) && place <= domain.upper(axis);
    }

    /** The mean of the limits from all sides, or NaN if one has none. In 2D the sides are diagonal. */
    private double at(double x, double y) {
        return IntStream.range(0, 2 * domain.dimension())
                .mapToObj(side -> new double[] {
                    (side % 2 == 0 ? 0.23 : -0.23) * domain.length(0),
                    domain.dimension() == 1 ? 0 : (side < 2 ? 0.17 : -0.17) * domain.length(1)
                })
                .filter(step ->
                        holds(domain, 0, x + 1e-9 * step[0]) && (step[1] == 0 || holds(domain, 1, y + 1e-9 * step[1])))
                .mapToDouble(step -> limit(IntStream.range(0, DISTANCES)
                        .mapToDouble(k -> formula.at(0, x + Math.scalb(step[0], -k), y + Math.scalb(step[1], -k)))
                        .toArray()))
                .average()
                .orElse(Double.NaN);
    }

    /**
     * By Richardson's extrapolation from each window of values. Far values may miss a narrow feature, and near ones may
     * have cancelled, so all windows that converge must agree.
     */
    private static double limit(double[] values) {
        double limit = Double.NaN;
        double least = Double.POSITIVE_INFINITY;
        for (int first = 0; first + WINDOW <= values.length; first++) {
            double[] table = Arrays.copyOfRange(values, first, first + WINDOW);
            double variation = Math.abs(table[0] - table[WINDOW - 1]);
            for (int order = 1; order < WINDOW; order++) {
                for (int i = 0; i + order < WINDOW; i++) {
                    table[i] = table[i + 1] + (table[i + 1] - table[i]) / ((1 << order) - 1);
                }
            }
            double error = Math.abs(table[0] - table[1]) + 4 * Math.ulp(table[0]);
            if (error < 1e-6 * variation) {
                if (Math.abs(table[0] - limit) > 1e3 * (error + least) + 1e-6 * Math.abs(limit)) {
                    return Double.NaN;
                }
                limit = error < least ? table[0] : limit;
                least = Math.min(least, error);
            }
        }
        return Double.isNaN(limit) ? settled(values) : limit;
    }

    /** The last value, if the changes shrink steadily, as those of x ln x do, or are none. */
    private static double settled(double[] values) {
        for (int k = DISTANCES / 4; k < values.length; k++) {
            if (!(Math.abs(values[k] - values[k - 1])
                    <= 0.8 * Math.abs(values[k - 1] - values[k - 2]) + 4 * Math.ulp(values[k]))) {
                return Double.NaN;
            }
        }
        return values[values.length - 1];
    }
}
