package org.viscid.plugins.hpadaptive;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Symbols;
import org.viscid.api.formula.Variable;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Condition;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;

/**
 * What a fine scan of the data finds before any run. A spike that falls between the nodes of a coarse mesh, or a pulse
 * between two steps, would leave no trace for an error estimate to act on.
 */
final class Survey {
    private static final int PLACES = 1 << 15;
    private static final int MOMENTS = 1 << 12;

    /** The number of times at which a slot is scanned along x, and of places at which it is scanned in time. */
    private static final int CROSS_SECTIONS = 9;

    /** Slots only need to be noticed: the error estimates then resolve their effect. */
    private static final double NOTICED = 1e-4;

    private final Problem problem;
    private final Spectrum spectrum = new Spectrum(8);
    private final Partition coarsest;
    private final Partition initial;
    private final double[] breaks;
    private final double[] typical;
    private double scale;

    Survey(Problem problem, LineGrid grid, double tolerance) {
        this.problem = problem;
        Symbols symbols = problem.symbols();
        double left = grid.node(0);
        double right = grid.node(grid.cellCount());
        List<Scan> starts = problem.fields().stream()
                .map(field -> new Scan(x -> field.initial().at(problem.start(), x, 0), left, right, PLACES))
                .toList();
        // A state that no slot is likely to vanish at
        typical = starts.stream()
                .mapToDouble(scan -> 0.61 * (scan.largest > 0 ? scan.largest : 1))
                .toArray();
        scale = starts.stream().mapToDouble(scan -> scan.largest).max().orElse(0);

        Partition space = Partition.of(grid.nodes(), grid.isPeriodic());
        Partition time = Partition.of(new double[] {problem.start(), problem.end()}, false);
        for (Field field : problem.fields()) {
            for (Formula slot : List.of(field.flux(0), field.velocity(0), field.diffusion(), field.source())) {
                for (double t : slot.dependsOn(symbols.x())
                        ? sections(slot, symbols.t(), problem.start(), problem.end())
                        : new double[0]) {
                    space = new Scan(
                                    x -> slot.at(t, x, 0, typical),
                                    left,
                                    right,
                                    slot.dependsOn(symbols.t()) ? PLACES / 4 : PLACES)
                            .notice(space);
                }
                for (double x :
                        slot.dependsOn(symbols.t()) ? sections(slot, symbols.x(), left, right) : new double[0]) {
                    time = inTime(slot, x).notice(time);
                }
            }
            for (End end : grid.ends()) {
                Condition condition = field.condition(end.boundary());
                Scan data = inTime(condition.data(), grid.node(grid.nodeAt(end)));
                time = data.notice(time);
                scale = Math.max(scale, condition.kind() == Condition.Kind.VALUE ? data.largest : 0);
            }
        }
        coarsest = space;
        breaks = time.nodes();
        for (Scan start : starts) {
            space = start.resolve(space, Math.min(tolerance, NOTICED * start.largest));
        }
        initial = space;
    }

    private static double[] sections(Formula slot, Variable across, double from, double to) {
        int count = slot.dependsOn(across) ? CROSS_SECTIONS : 1;
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * (i + 0.45) / count)
                .toArray();
    }

    private Scan inTime(Formula formula, double x) {
        return new Scan(
                t -> formula.at(t, x, 0, typical),
                problem.start(),
                problem.end(),
                formula.dependsOn(problem.symbols().t()) ? MOMENTS : 1);
    }

    /** The largest magnitude of the initial and boundary values. */
    double scale() {
        return scale;
    }

    /** No mesh may be coarser than this one, or it would miss a feature of a slot. */
    Partition coarsest() {
        return coarsest;
    }

    /** A mesh that notices every feature of the initial values. */
    Partition initial() {
        return initial;
    }

    /** The first time after t at which a step must end, so as not to leap over a feature of the data. */
    double breakAfter(double t) {
        return Arrays.stream(breaks).filter(time -> time > t).findFirst().orElse(Double.POSITIVE_INFINITY);
    }

    /** A function at many equally spaced points. */
    private final class Scan {
        private final DoubleUnaryOperator f;
        private final double first;
        private final double spacing;
        private final double[] values;
        private final double largest;

        Scan(DoubleUnaryOperator f, double from, double to, int count) {
            this.f = f;
            spacing = (to - from) / count;
            first = from + spacing / 2;
            values = new double[count];
            Arrays.setAll(values, i -> f.applyAsDouble(first + i * spacing));
            largest = Arrays.stream(values)
                    .map(Math::abs)
                    .filter(Double::isFinite)
                    .max()
                    .orElse(0);
        }

        Partition notice(Partition partition) {
            return resolve(partition, NOTICED * largest);
        }

        /** Splits cells until interpolation on each meets the samples, or the cell holds hardly any. */
        Partition resolve(Partition partition, double threshold) {
            double allowed = Math.max(threshold, 1e-12 * largest);
            return partition.refine((a, b) -> b - a > 2 * spacing && misses(a, b, allowed));
        }

        private boolean misses(double a, double b, double allowed) {
            spectrum.of(f, a, b);
            for (int i = (int) Math.ceil((a - first) / spacing); i < values.length && first + i * spacing <= b; i++) {
                if (Math.abs(spectrum.at(first + i * spacing) - values[i]) > allowed) {
                    return true;
                }
            }
            return false;
        }
    }
}
