package org.viscid.numerics.form;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.formula.Formula;
import org.viscid.api.problem.Problem;
import org.viscid.formula.Formulas;
import org.viscid.numerics.sparse.Workers;

/**
 * The system {@code M y' = F(t, y)}, as a scheme states it: sets of {@link Points}, with terms on each. This is the
 * heat equation on the nodes of a periodic line:
 *
 * <pre>{@code
 * Form form = new Form(problem, Numbering.onLine(problem, n, 1));
 * Points nodes = form.points(0, n, grid::node);
 * SamplingTable here = SamplingTable.shift(0);
 * nodes.addMass(here, field, nodes.sample(here, field));
 * nodes.add(here, field, nodes.sample(SamplingTable.of(-1, new double[] {1, -2, 1}), field).times(1 / (h * h)));
 * return form.compile(representation);
 * }</pre>
 */
public final class Form {
    /** With fewer unknowns than this for each thread, a factorization gains nothing from it. */
    private static final int UNKNOWNS_PER_THREAD = 10_000;

    private static final double[] ONE_POINT = {1};

    private final Problem problem;
    private final Numbering numbering;
    private final List<Points> points = new ArrayList<>();
    private final List<Intermediate> intermediates = new ArrayList<>();
    private int threads;
    private boolean givenThreads;

    private @Nullable FormSystem system;

    public Form(Problem problem, Numbering numbering) {
        this.problem = problem;
        this.numbering = numbering;
        int worthwhile = numbering.size() / UNKNOWNS_PER_THREAD;
        threads = worthwhile > 1 ? Math.min(worthwhile, Runtime.getRuntime().availableProcessors()) : 1;
    }

    public Problem problem() {
        return problem;
    }

    public Numbering numbering() {
        return numbering;
    }

    /** One point of weight 1 in each cell of a line, from one cell up to but without another. */
    public Points points(int from, int to, IntToDoubleFunction x) {
        return points(from, to, ONE_POINT, (cell, q) -> x.applyAsDouble(cell));
    }

    /** Points with these weights in each of those cells. The array is kept. */
    public Points points(int from, int to, double[] weights, Points.Data x) {
        return register(new Points(this, CellSet.range(from, to), weights, x, (cell, q) -> 0));
    }

    /** Points with these weights in some distinct cells of a plane mesh. The arrays are kept. */
    public Points points(int[] cells, double[] weights, Points.Data x, Points.Data y) {
        return register(new Points(this, CellSet.list(cells), weights, x, y));
    }

    /** One point at the place of each cell of a lattice, from the indices {i, j} up to but without the others. */
    public Points points(int[] from, int[] to) {
        LatticeNumbering lattice = (LatticeNumbering) numbering;
        int stride = lattice.count(0);
        return register(new Points(
                this,
                CellSet.rectangle(from[0] + from[1] * stride, to[0] - from[0], to[1] - from[1], stride),
                ONE_POINT,
                (cell, q) -> lattice.coordinate(0, cell),
                (cell, q) -> lattice.coordinate(1, cell)));
    }

    private Points register(Points set) {
        if (set.cells().count() > 0) {
            points.add(set);
        }
        return set;
    }

    /** A new array, for {@link Points#define}. */
    public Intermediate intermediate() {
        Intermediate array = new Intermediate(this);
        intermediates.add(array);
        return array;
    }

    /** A new array for all cells that the scheme itself fills, as with an older time level. */
    public Intermediate given() {
        Intermediate array = new Intermediate(this);
        array.give(() ->
                Objects.requireNonNull(system, "the form has not been compiled").forgetIntermediates());
        return array;
    }

    /** Uses so many threads, however small the mesh is. By default a large mesh uses all cores. */
    public void useThreads(int count) {
        threads = count;
        givenThreads = true;
    }

    /** Compiles the terms; add none afterwards. */
    public FormSystem compile(Representation representation) {

        system = new FormSystem(this, intermediates, representation);
        return system;
    }

    /**
     * A copy of each of some intermediate arrays for a state, from its first cell on. The form must have been compiled.
     */
    public List<double[]> values(List<Intermediate> arrays, double t, double[] y) {
        Objects.requireNonNull(system, "the form has not been compiled").updateAllIntermediates(t, y);
        return arrays.stream().map(array -> array.storage().clone()).toList();
    }

    /** The intermediate arrays that some term reads, itself or through others. */
    Set<Intermediate> neededIntermediates() {
        Set<Intermediate> needed = new HashSet<>();
        for (Points set : intermediates.isEmpty() ? List.<Points>of() : points) {
            set.terms(EnumSet.allOf(Points.Role.class)).forEach(term -> addNeeded(set, term.formula(), needed));
        }
        return needed;
    }

    private static void addNeeded(Points set, Formula formula, Set<Intermediate> needed) {
        for (Points.Input input : set.inputsOf(List.of(formula))) {
            if (input.array() != null && needed.add(input.array())) {
                input.array()
                        .definitions()
                        .forEach(definition -> addNeeded(definition.points(), definition.formula(), needed));
            }
        }
    }

    List<Points> allPoints() {
        return points;
    }

    boolean hasGivenThreads() {
        return givenThreads;
    }

    Workers workers() {
        return new Workers(threads);
    }

    /** The rows that the test functions of some roles touch. */
    BitSet rows(Set<Points.Role> roles) {
        return rows(points, roles);
    }

    BitSet rows(Collection<Points> sets, Set<Points.Role> roles) {
        BitSet rows = new BitSet();
        for (Points set : sets) {
            for (Points.Term term : set.terms(roles)) {
                mark(set, term, rows);
            }
        }
        return rows;
    }

    private void mark(Points set, Points.Term term, BitSet rows) {
        if (numbering instanceof LatticeNumbering) {
            set.runs().stream()
                    .flatMap(List::stream)
                    .forEach(block -> ((Restriction.Runs)
                                    block.restriction(numbering, block.table(term.test()).locals, term.field()))
                            .mark(rows));
            return;
        }
        for (int e = 0; e < set.cells().count(); e++) {
            int cell = set.cells().get(e);
            for (int local : term.test().in(cell).locals) {
                rows.set(numbering.unknown(cell, local, term.field()));
            }
        }
    }

    /** On a lattice, the points whose balances have their rows to themselves, and may overwrite them. */
    Set<Points> exclusivePoints() {
        if (!(numbering instanceof LatticeNumbering)) {
            return Set.of();
        }
        BitSet seen = new BitSet();
        BitSet shared = new BitSet();
        List<BitSet> own = points.stream()
                .map(set -> rows(List.of(set), EnumSet.of(Points.Role.BALANCE)))
                .toList();
        for (BitSet rows : own) {
            BitSet both = (BitSet) rows.clone();
            both.and(seen);
            shared.or(both);
            seen.or(rows);
        }
        return IntStream.range(0, own.size())
                .filter(k -> !own.get(k).intersects(shared))
                .mapToObj(points::get)
                .collect(Collectors.toSet());
    }

    /** Whether F is {@code J y + b(t)} with a constant J. */
    boolean isLinear() {
        return points.stream()
                        .allMatch(set -> set.terms(EnumSet.complementOf(EnumSet.of(Points.Role.RATE))).stream()
                                .allMatch(term -> isLinear(set, term.formula())))
                && intermediates.stream()
                        .flatMap(array -> array.definitions().stream())
                        .allMatch(definition -> isLinear(definition.points(), definition.formula()));
    }

    private static boolean isLinear(Points set, Formula formula) {
        return Formulas.isLinear(
                formula,
                set.inputsOf(List.of(formula)).stream()
                        .map(Points.Input::variable)
                        .toList());
    }
}
