package org.viscid.plugins.hpadaptive.line;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Symbols;
import org.viscid.api.formula.Variable;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Condition;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.data.Extent;
import org.viscid.numerics.data.Scan;
import org.viscid.numerics.linear.Vectors;
import org.viscid.numerics.space.Convection;
import org.viscid.numerics.space.DerivativeTerms;
import org.viscid.plugins.hpadaptive.control.GlobalTolerance;
import org.viscid.plugins.hpadaptive.control.Methods;
import org.viscid.plugins.hpadaptive.resolution.Partition;
import org.viscid.plugins.hpadaptive.resolution.ScanRefinement;

/**
 * What a fine scan of the data finds before any run. A spike that falls between the nodes of a coarse mesh, or a pulse
 * between two steps, would leave no trace for an error estimate to act on.
 */
final class DataFeatures {
    private static final int PLACES = 1 << 15;
    private static final int MOMENTS = 1 << 12;
    private static final double ROUNDING = 1e-14;
    private static final int SPEED_SAMPLES = 16;

    /** The number of times at which a slot is scanned along x, and of places at which it is scanned in time. */
    private static final int CROSS_SECTIONS = 9;

    /** A scan, and the change in it that does not count. */
    private record Scanned(Scan scan, double negligible) {}

    /** Nodes stay where the slots need cells below this part of the domain. */
    private static final double NARROW = 1.0 / 50;

    private final Problem problem;
    private final Symbols symbols;
    private final double left;
    private final double right;
    private final List<double[]> states;
    private final Partition initial;
    private final double[] breaks;
    private final Partition coarsest;
    // Sorted: where slots and fields at rest jump, where the initial values do, when the data do, and the nodes that
    // stay
    private final double[] interfaces;
    private final double[] initialJumps;
    private final double[] switches;
    private final double[] pinned;
    private final List<Scanned> inSpace = new ArrayList<>();
    private final List<Scanned> inTime = new ArrayList<>();
    private final double[] sizes;
    private final Extent[] ranges;
    private final double scale;
    private final boolean endsMayMove;

    DataFeatures(Problem problem, LineGrid grid, GlobalTolerance tolerance) {
        this.problem = problem;
        symbols = problem.symbols();
        left = grid.node(0);
        right = grid.node(grid.cellCount());

        List<Scan> starts = problem.fields().stream()
                .map(field -> new Scan(Scan.alongX(problem, field.initial(), problem.start()), left, right, PLACES))
                .toList();
        sizes = starts.stream().mapToDouble(Scan::largest).toArray();
        ranges = starts.stream()
                .map(scan -> Extent.EMPTY.with(scan.lowest()).with(scan.highest()))
                .toArray(Extent[]::new);
        // The first is a state that no slot is likely to vanish at.
        states = Stream.<ToDoubleFunction<Scan>>of(
                        scan -> 0.61 * (scan.largest() > 0 ? scan.largest() : 1), Scan::lowest, Scan::highest)
                .map(value -> starts.stream().mapToDouble(value).toArray())
                .toList();
        for (Field field : problem.fields()) {
            for (End end : grid.ends()) {
                scanCondition(field, field.condition(end.boundary()), grid.node(grid.nodeAt(end)), tolerance);
            }
        }
        scale = Vectors.maxNorm(sizes);
        problem.fields().forEach(field -> scanSlots(field, tolerance));
        switches = jumps(inTime.stream(), problem.start(), problem.end());
        breaks = resolve(
                        Partition.of(new double[] {problem.start(), problem.end()}, false)
                                .through(switches),
                        inTime)
                .nodes();
        List<Scanned> initialValues = IntStream.range(0, sizes.length)
                .mapToObj(k -> new Scanned(starts.get(k), allowed(k, tolerance)))
                .toList();
        initialJumps = jumps(initialValues.stream(), left, right);
        // A jump stays where it is in a field that nothing carries or spreads.
        Stream<Scanned> resting = problem.fields().stream()
                .filter(field -> !field.diffuses() && !Methods.isInviscid(problem, field))
                .map(field -> initialValues.get(field.index()));
        interfaces = jumps(Stream.concat(inSpace.stream(), resting), left, right);
        Partition first = Partition.of(grid).through(interfaces);
        if (problem.symmetry() > 0 && left > 0) {
            // Around a thin core the solution has a part like ln x or 1/x, which a wide cell misses without a trace.
            first = first.refine((from, to) -> to > 3 * from);
        }
        Partition given = first;
        coarsest = resolve(first, inSpace);
        pinned = DoubleStream.concat(
                        Arrays.stream(interfaces),
                        IntStream.range(0, coarsest.size())
                                .filter(cell -> coarsest.width(cell)
                                        < Math.min(NARROW * (right - left), given.widthAt(coarsest.node(cell))))
                                .mapToDouble(coarsest::node))
                .sorted()
                .toArray();
        initial = resolve(coarsest, initialValues);
        endsMayMove = grid.isPeriodic()
                && pinned.length == 0
                && problem.fields().stream()
                        .flatMap(field -> Stream.of(
                                field.flux(0),
                                field.velocity(0),
                                field.diffusion(),
                                field.source(),
                                field.capacity(),
                                field.derivativeFlux(0),
                                field.derivativeSource()))
                        .noneMatch(slot -> slot.dependsOn(symbols.x()));
    }

    /** The inner ones. Of several that rounding hardly tells apart, the last counts. */
    private static double[] jumps(Stream<Scanned> scans, double from, double to) {
        double[] all = scans.flatMapToDouble(scan -> Arrays.stream(scan.scan().jumps(scan.negligible() / 1000)))
                .sorted()
                .toArray();
        double near = 1e-11 * Math.max(Math.abs(from), Math.abs(to));
        return IntStream.range(0, all.length)
                .filter(i -> all[i] > from + near && all[i] < (i + 1 < all.length ? all[i + 1] : to) - near)
                .mapToDouble(i -> all[i])
                .toArray();
    }

    private static Partition resolve(Partition first, List<Scanned> features) {
        Partition result = first;
        for (Scanned feature : features) {
            result = ScanRefinement.resolve(feature.scan(), result, feature.negligible());
        }
        return result;
    }

    private double allowed(int field, GlobalTolerance tolerance) {
        return sizes[field] > 0 ? tolerance.forSize(sizes[field]) : tolerance.forUnknownSize(Vectors.maxNorm(sizes));
    }

    private void scanSlots(Field field, GlobalTolerance tolerance) {
        // A feature counts if it could change the solution by the tolerance.
        double allowed = allowed(field.index(), tolerance);
        double relative = allowed / (size(field.index()) > 0 ? size(field.index()) : unit());
        scanSlot(field.source(), scan -> allowed / (problem.end() - problem.start()));
        scanSlot(field.flux(0), scan -> relative * scan.largest());
        scanSlot(field.velocity(0), scan -> relative * scan.largest());
        scanSlot(field.diffusion(), scan -> relative * scan.lowest());
        scanSlot(field.capacity(), scan -> relative * (scan.lowest() > 0 ? scan.lowest() : scan.largest()));
        Formula[] generic = DerivativeTerms.inputs(
                problem,
                j -> problem.fields().stream()
                        .map(other -> j == 0 ? other.variable() : symbols.constant(0.61 + j))
                        .toArray(Formula[]::new));
        Stream.of(field.derivativeFlux(0), field.derivativeSource())
                .forEach(slot -> scanSlot(slot.of(generic), scan -> relative * scan.largest()));
    }

    private void scanCondition(Field field, Condition condition, double x, GlobalTolerance tolerance) {
        int k = field.index();
        for (double[] u : statesFor(condition.data())) {
            Scan scan = inTime(condition.data(), x, u);
            // Data such as t sin(pi x) are zero at x = 1 only up to rounding, which is no scale for the field.
            if (condition.data().dependsOn(symbols.x())
                    && scan.largest()
                            < ROUNDING
                                    * inTime(condition.data(), left + 0.37 * (right - left), u)
                                            .largest()) {
                continue;
            }
            sizes[k] = Math.max(sizes[k], condition.kind() == Condition.Kind.VALUE ? scan.largest() : 0);
            if (condition.data().dependsOn(symbols.t())) {
                inTime.add(new Scanned(scan, allowed(k, tolerance)));
            }
            if (condition.isDirichlet()) {
                ranges[k] = ranges[k].with(scan.lowest()).with(scan.highest());
            }
        }
    }

    private void scanSlot(Formula slot, ToDoubleFunction<Scan> negligible) {
        int most = slot.dependsOn(symbols.t()) ? PLACES / 4 : PLACES;
        for (double[] u : statesFor(slot)) {
            for (double t : sections(slot, symbols.x(), symbols.t(), problem.start(), problem.end())) {
                Scan scan = new Scan(Scan.alongX(problem, slot, t, u), left, right, most);
                inSpace.add(new Scanned(scan, negligible.applyAsDouble(scan)));
            }
            for (double x : sections(slot, symbols.t(), symbols.x(), left, right)) {
                Scan scan = inTime(slot, x, u);
                inTime.add(new Scanned(scan, negligible.applyAsDouble(scan)));
            }
        }
    }

    private List<double[]> statesFor(Formula formula) {
        return formula.dependsOnInputs() ? states : states.subList(0, 1);
    }

    /** The values of one variable at which a slot is scanned along the other. */
    private static double[] sections(Formula slot, Variable along, Variable across, double from, double to) {
        int count = !slot.dependsOn(along) ? 0 : slot.dependsOn(across) ? CROSS_SECTIONS : 1;
        return IntStream.range(0, count)
                .mapToDouble(i -> from + (to - from) * (i + 0.45) / count)
                .toArray();
    }

    private Scan inTime(Formula formula, double x, double[] u) {
        return new Scan(Scan.alongT(problem, formula, x, 0, u), problem.start(), problem.end(), MOMENTS);
    }

    int fields() {
        return sizes.length;
    }

    /** The largest magnitude of a field's initial and boundary values. */
    double size(int field) {
        return sizes[field];
    }

    /** The same of all fields. */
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

    /** Whether some slot jumps in x, or a field that nothing moves. The coarsest mesh has nodes there. */
    boolean hasInterfaces() {
        return interfaces.length > 0;
    }

    /**
     * Whether a slot or a condition has a kink or a singularity, which even the finest cells of its scan do not
     * resolve.
     */
    boolean isRough() {
        return coarsest.leastWidth(left, right) < 4 * (right - left) / (PLACES / 4)
                || Partition.of(breaks, false).leastWidth(problem.start(), problem.end())
                        < 4 * (problem.end() - problem.start()) / MOMENTS;
    }

    /** Whether a node of the coarsest mesh must stay even if others move. */
    boolean isPinned(double x) {
        return Arrays.binarySearch(pinned, x) >= 0;
    }

    /** Whether the problem is periodic and the same everywhere, so that it is the same in a moving frame. */
    boolean endsMayMove() {
        return endsMayMove;
    }

    /** The distance from x to the next such node or end, in the direction of a velocity. */
    double room(double x, double velocity) {
        double room = endsMayMove ? Double.POSITIVE_INFINITY : velocity > 0 ? right - x : x - left;
        for (double node : pinned) {
            room = (node - x) * velocity > 0 ? Math.min(room, Math.abs(node - x)) : room;
        }
        return room;
    }

    double[] initialJumps() {
        return initialJumps.clone();
    }

    /** Whether the data jump between the floating-point number before this time and itself. */
    boolean switchesAt(double t) {
        return Arrays.binarySearch(switches, t) >= 0;
    }

    /** About the largest speed of a wave, for fields that run through the range of their data together. */
    double speed() {
        double fastest = 0;
        for (int i = 0; i <= SPEED_SAMPLES; i++) {
            double level = (double) i / SPEED_SAMPLES;
            double x = left + (right - left) * ((i + 1) * Math.sqrt(2) % 1);
            double[] u = Stream.of(ranges).mapToDouble(range -> range.at(level)).toArray();
            for (Field field : problem.fields()) {
                double speed = Convection.speedBound(problem, field, 0)
                        .over(field.capacity())
                        .at(problem.start(), x, 0, u);
                fastest = Double.isFinite(speed) ? Math.max(fastest, speed) : fastest;
            }
        }
        return fastest;
    }

    /** The first time after t at which a step must end, so as not to leap over a feature of the data. */
    double breakAfter(double t) {
        return Arrays.stream(breaks).filter(moment -> moment > t).findFirst().orElse(Double.POSITIVE_INFINITY);
    }
}
