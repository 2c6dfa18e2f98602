package org.viscid.plugins.hpadaptive;

import java.util.Arrays;
import java.util.List;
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
                .map(field -> new Scan(Scan.alongX(problem, field.initial(), problem.start()), left, right, PLACES))
                .toList();
        // A state that no slot is likely to vanish at
        typical = starts.stream()
                .mapToDouble(scan -> 0.61 * (scan.largest() > 0 ? scan.largest() : 1))
                .toArray();
        scale = starts.stream().mapToDouble(Scan::largest).max().orElse(0);

        Partition space = Partition.of(grid.nodes(), grid.isPeriodic());
        Partition time = Partition.of(new double[] {problem.start(), problem.end()}, false);
        for (Field field : problem.fields()) {
            for (Formula slot : List.of(field.flux(0), field.velocity(0), field.diffusion(), field.source())) {
                for (double t : slot.dependsOn(symbols.x())
                        ? sections(slot, symbols.t(), problem.start(), problem.end())
                        : new double[0]) {
                    int most = slot.dependsOn(symbols.t()) ? PLACES / 4 : PLACES;
                    space = notice(new Scan(Scan.alongX(problem, slot, t, typical), left, right, most), space);
                }
                for (double x :
                        slot.dependsOn(symbols.t()) ? sections(slot, symbols.x(), left, right) : new double[0]) {
                    time = notice(inTime(slot, x), time);
                }
            }
            for (End end : grid.ends()) {
                Condition condition = field.condition(end.boundary());
                Scan data = inTime(condition.data(), grid.node(grid.nodeAt(end)));
                time = condition.data().dependsOn(symbols.t()) ? notice(data, time) : time;
                scale = Math.max(scale, condition.kind() == Condition.Kind.VALUE ? data.largest() : 0);
            }
        }
        coarsest = space;
        breaks = time.nodes();
        for (Scan start : starts) {
            space = start.resolve(space, Math.min(tolerance, NOTICED * start.largest()));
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
        return new Scan(Scan.alongT(problem, formula, x, typical), problem.start(), problem.end(), MOMENTS);
    }

    private static Partition notice(Scan scan, Partition partition) {
        return scan.resolve(partition, NOTICED * scan.largest());
    }

    /** The largest magnitude of the initial and boundary values. */
    double scale() {
        return scale;
    }

    /** The scale, or 1 if the data give none. */
    double unit() {
        return scale > 0 ? scale : 1;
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
}
