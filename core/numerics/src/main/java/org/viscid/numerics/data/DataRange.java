package org.viscid.numerics.data;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.formula.Evaluator;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.mesh.TensorGrid;
import org.viscid.api.problem.Condition;
import org.viscid.api.problem.Domain;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.tensor.AxisProblem;

/** The values that the initial and Dirichlet data of a problem take, and the extremes of coefficients over them. */
public final class DataRange {
    /** The samples of a formula that may hide a feature anywhere, along a line or in time. */
    private static final int SAMPLES = 1 << 10;

    private static final int PLACES = 256;
    private static final int COEFFICIENT_TIMES = 8;
    private static final int LEVELS = 16;
    private static final int LINES = 32;

    private final Problem problem;
    private final Grid grid;
    private final int samples;

    /** For a problem along one axis of a plane, the data of the whole plane. */
    private final @Nullable DataRange whole;

    private final Map<Integer, Extent> initial = new HashMap<>();
    private final Map<Map.Entry<Integer, Double>, Extent> ranges = new HashMap<>();

    /** With as many samples as the grid can show. */
    public DataRange(Problem problem, Grid grid) {
        this(problem, grid, Math.max(SAMPLES, Integer.highestOneBit(grid.nodeCount())));
    }

    /** With about so many samples of a formula that may hide a feature anywhere; a power of two. */
    public DataRange(Problem problem, Grid grid, int samples) {
        this.problem = problem;
        this.grid = grid;
        this.samples = samples;
        whole = problem instanceof AxisProblem axis && !axis.isOneLine() ? ofPlane(axis, (LineGrid) grid) : null;
    }

    private static DataRange ofPlane(AxisProblem axis, LineGrid line) {
        Domain other = new AxisProblem(axis.plane(), 1 - axis.axis()).domain();
        LineGrid across = LineGrid.of(
                other, spread(other.lower(0), other.upper(0), PLACES).toArray());
        return new DataRange(
                axis.plane(),
                axis.axis() == 0 ? TensorGrid.of(line, across) : TensorGrid.of(across, line),
                16 * SAMPLES);
    }

    public Extent initial(Field field) {
        return initial.computeIfAbsent(field.index(), index -> {
            double t = problem.start();
            if (grid.dimension() == 1) {
                return new Scan(
                                Scan.alongX(problem, field.initial(), t),
                                problem.domain().lower(0),
                                problem.domain().upper(0),
                                samples)
                        .extent();
            }
            Extent atNodes = Extent.of(IntStream.range(0, grid.nodeCount())
                    .mapToDouble(node -> field.initial().at(t, grid.coordinate(node, 0), grid.coordinate(node, 1))));
            return atNodes.with(Extent.of(IntStream.range(0, samples).mapToDouble(i -> {
                int cell = (int) ((long) i * grid.cellCount() / samples);
                double[] p = PlanePoints.inCell(grid, cell, i * Math.sqrt(3) % 1, i * Math.sqrt(2) % 1);
                return field.initial().at(t, p[0], p[1]);
            })));
        });
    }

    /** The Dirichlet data at an end up to a time; empty for another condition. */
    public Extent atEnd(Field field, End end, double until) {
        Condition condition = field.condition(end.boundary());
        double x =
                end == End.LEFT ? problem.domain().lower(0) : problem.domain().upper(0);
        return condition.isDirichlet()
                ? inTime(nearStart(condition.data()), x, 0, until, Math.min(samples, SAMPLES))
                : Extent.EMPTY;
    }

    /** A value that uses other fields is known only at the start. */
    private Formula nearStart(Formula data) {
        return data.of(problem.fields().stream().map(Field::initial).toArray(Formula[]::new));
    }

    private Extent inTime(Formula data, double x, double y, double until, int most) {
        return data.dependsOn(problem.symbols().t()) && until > problem.start()
                ? new Scan(Scan.alongT(problem, data, x, y), problem.start(), until, most).extent()
                : Extent.EMPTY.with(data.at(problem.start(), x, y));
    }

    /** The initial data, and the Dirichlet data up to a time. */
    public Extent of(Field field, double until) {
        if (whole != null) {
            return ranges.computeIfAbsent(
                    Map.entry(field.index(), until),
                    key -> whole.of(whole.problem.fields().get(field.index()), until));
        }
        Extent extent = initial(field);
        for (End end : grid instanceof LineGrid line ? line.ends() : List.<End>of()) {
            extent = extent.with(atEnd(field, end, until));
        }
        return grid.dimension() == 2 ? extent.with(onEdges(field, until)) : extent;
    }

    private Extent onEdges(Field field, double until) {
        Map<String, List<DoubleFunction<double[]>>> edges = grid.boundaries().stream()
                .filter(name -> field.condition(name).isDirichlet())
                .collect(Collectors.toMap(name -> name, name -> PlanePoints.edges(grid, name)));
        int count = edges.values().stream().mapToInt(List::size).sum();
        int times = Math.max(4, samples / Math.max(1, 9 * count));
        return Extent.of(edges.entrySet().stream().flatMapToDouble(side -> {
            Formula data = nearStart(field.condition(side.getKey()).data());
            return side.getValue().stream()
                    .flatMap(edge -> spread(0, 1, 8).mapToObj(edge))
                    .flatMapToDouble(p -> spread(problem.start(), until, times).map(t -> data.at(t, p[0], p[1])));
        }));
    }

    /**
     * Whether convection, diffusion and the conditions keep a field within the range of its data, by the maximum
     * principle. Its flux must depend on nothing but itself and t, and each boundary must have a value or no diffusive
     * flux. Its source is not looked at.
     */
    public boolean isKept(Field field) {
        List<Variable> others = new ArrayList<>();
        problem.fields().stream()
                .filter(other -> other.index() != field.index())
                .forEach(other -> others.add(other.variable()));
        IntStream.range(0, grid.dimension())
                .forEach(axis -> others.add(problem.symbols().coordinate(axis)));
        List<Formula> fluxes =
                IntStream.range(0, grid.dimension()).mapToObj(field::flux).toList();
        Set<Feature> features = problem.features();
        if (!Set.of(Feature.CAPACITY, Feature.SYMMETRY, Feature.TIME_ORDER, Feature.PERIODIC_PLANE)
                        .containsAll(features)
                || (features.contains(Feature.SYMMETRY) && !fluxes.get(0).isZero())) {
            return false;
        }
        return fluxes.stream().noneMatch(flux -> others.stream().anyMatch(flux::dependsOn))
                && grid.boundaries().stream()
                        .map(field::condition)
                        .allMatch(condition -> condition.isDirichlet()
                                || (condition.data().isZero()
                                        && (condition.kind() != Condition.Kind.FLUX
                                                || fluxes.stream().allMatch(Formula::isZero))));
    }

    /** Whether a diffusion that depends on the fields starts at 0 in places. */
    public boolean degenerates(Field field) {
        Formula atStart = field.diffusion()
                .of(problem.fields().stream().map(Field::initial).toArray(Formula[]::new));
        return field.diffusion().dependsOnInputs()
                && grid instanceof LineGrid line
                && IntStream.range(0, line.cellCount())
                        .anyMatch(cell -> atStart.at(problem.start(), line.centre(cell), 0) == 0);
    }

    private static DoubleStream spread(double from, double to, int intervals) {
        return IntStream.rangeClosed(0, intervals).mapToDouble(i -> from + (to - from) * i / intervals);
    }

    /** On a line, the largest value of a coefficient anywhere, over the time span and the range of the data. */
    public double largest(Formula coefficient) {
        int stride = 1 + grid.cellCount() / PLACES;
        double[] places = !coefficient.dependsOn(problem.symbols().x())
                ? new double[1]
                : DoubleStream.concat(
                                spread(
                                        problem.domain().lower(0),
                                        problem.domain().upper(0),
                                        PLACES),
                                IntStream.rangeClosed(0, grid.cellCount() / stride)
                                        .mapToDouble(i -> grid.coordinate(i * stride, 0)))
                        .toArray();
        return -Arrays.stream(least(coefficient.times(-1), places)).min().orElseThrow();
    }

    /** On a line, its least value at each of some places. Along an axis of a plane that is the least on all lines. */
    public double[] least(Formula coefficient, double[] x) {
        if (!(problem instanceof AxisProblem axis)
                || !coefficient.dependsOn(problem.symbols().coordinate(1))) {
            return leastOnLine(coefficient, x);
        }
        Domain plane = axis.plane().domain();
        return spread(plane.lower(1 - axis.axis()), plane.upper(1 - axis.axis()), LINES)
                .mapToObj(y -> leastOnLine(
                        coefficient.substitute(Map.of(
                                problem.symbols().coordinate(1),
                                problem.symbols().constant(y))),
                        x))
                .reduce((a, b) -> IntStream.range(0, x.length)
                        .mapToDouble(i -> Math.min(a[i], b[i]))
                        .toArray())
                .orElseThrow();
    }

    private double[] leastOnLine(Formula coefficient, double[] x) {
        double[][] state =
                new double[coefficient.dependsOnInputs() ? problem.fields().size() : 0][x.length];
        Evaluator evaluator = coefficient.bind(x, new double[x.length], state);
        int intervals = coefficient.dependsOn(problem.symbols().t()) ? COEFFICIENT_TIMES : 0;
        double[] values = new double[x.length];
        double[] least = new double[x.length];
        Arrays.fill(least, Double.POSITIVE_INFINITY);
        for (double[] u : state.length > 0 ? states() : List.of(new double[0])) {
            for (int k = 0; k < state.length; k++) {
                Arrays.fill(state[k], u[k]);
            }
            for (int j = 0; j <= intervals; j++) {
                evaluator.evaluate(problem.start() + (problem.end() - problem.start()) * j / COEFFICIENT_TIMES, values);
                Arrays.setAll(least, i -> values[i] < least[i] ? values[i] : least[i]);
            }
        }
        return least;
    }

    /**
     * The diagonal of the box of data, and those with one field reversed. The values between the data count too: a flux
     * may be flat at both sides of a step and steep inside it.
     */
    private List<double[]> states() {
        List<Extent> box =
                problem.fields().stream().map(field -> of(field, problem.end())).toList();
        List<double[]> states = new ArrayList<>();
        for (int reversed = box.size() == 1 ? 0 : -1; reversed < box.size(); reversed++) {
            for (int level = 0; level <= LEVELS; level++) {
                double[] u = new double[box.size()];
                for (int k = 0; k < u.length; k++) {
                    u[k] = box.get(k).at((double) (k == reversed ? LEVELS - level : level) / LEVELS);
                }
                states.add(u);
            }
        }
        return states;
    }
}
