package org.viscid.numerics.element;

import java.nio.DoubleBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.api.mesh.End;
import org.viscid.api.problem.Field;
import org.viscid.formula.Memo;
import org.viscid.numerics.basis.Quadrature;
import org.viscid.numerics.form.Points;
import org.viscid.numerics.form.Sampling;
import org.viscid.numerics.form.SamplingTable;

/**
 * An {@link ElementView} on a line. Its formulas mix with those of another view only if both look at the same points,
 * as the two sides of the nodes do.
 */
public final class CellView extends ElementView {
    private record OneShape(Shapes all, int only) implements Shapes {
        @Override
        public double at(int index, double r) {
            return index == only ? all.at(index, r) : 0;
        }
    }

    /** An adaptive run makes thousands of forms. */
    private static final Memo<List<Object>, SamplingTable> TABLES = new Memo<>(256);

    private final Elements elements;

    /** The cell of a point, counted from the one that its {@link Points} belong to. */
    private final int shift;

    private final double[] reference;
    private final @Nullable CellMotion motion;
    private @Nullable Map<Variable, Formula> position;

    CellView(
            Elements elements,
            Points points,
            int shift,
            double[] reference,
            List<SamplingTable> tables,
            Geometry geometry,
            @Nullable CellMotion motion) {
        super(elements.problem(), points, tables.get(0), tables.subList(1, 2), geometry);
        this.elements = elements;
        this.shift = shift;
        this.reference = reference;
        this.motion = motion;
    }

    private int cell(int own) {
        return (own + shift) % elements.grid().cellCount();
    }

    @Override
    public Formula value(Field field) {
        return super.value(field).plus(place(elements.background(field)));
    }

    /** The derivative by x inside the cell. */
    public Formula slope(Field field) {
        return slope(field, 0);
    }

    @Override
    public Formula slope(Field field, int axis) {
        return super.slope(field, axis).plus(backgroundSlope(field));
    }

    /** A derivative by x whose counterpart in r has the given shapes in each cell. */
    public Formula slope(Field field, IntFunction<? extends Shapes> shapes) {
        return slope(field, 0, List.of(sampling(shapes, 1))).plus(backgroundSlope(field));
    }

    private Formula backgroundSlope(Field field) {
        return place(elements.background(field)
                .derivative(elements.problem().symbols().x()));
    }

    private Sampling sampling(IntFunction<? extends Shapes> shapes, int beyond) {
        SamplingTable[] tables = new SamplingTable[elements.grid().cellCount()];
        Shapes previous = null;
        for (int cell = 0; cell < tables.length; cell++) {
            Shapes own = shapes.apply(cell);
            tables[cell] = own.equals(previous)
                    ? tables[cell - 1]
                    : elements.table(own, shift, reference, beyond).trimmed();
            previous = own;
        }
        return own -> tables[cell(own)];
    }

    /** The rows of a moving grid have factors that these test functions would leave out. */
    private Sampling testing(IntFunction<? extends Shapes> shapes, int beyond) {
        if (motion != null) {
            throw new IllegalStateException("a moving grid needs the same test functions in every cell");
        }
        return sampling(shapes, beyond);
    }

    /** From the edge of a cell, x is moved just inside it; across a periodic end that is a whole period away. */
    @Override
    Formula place(Formula formula) {
        Variable x = elements.problem().symbols().x();
        if (reference.length > 1 || Math.abs(reference[0]) != 1 || !formula.dependsOn(x)) {
            return motion == null ? formula : motion.place(formula);
        }
        if (position == null) {
            double inwards = -reference[0] * elements.margin();
            double period = elements.problem().domain().length(0);
            position = Map.of(x, x.plus(points().fixed(own -> cell(own) < own + shift ? inwards - period : inwards)));
        }
        return formula.substitute(position);
    }

    /** A formula with the given value at each point. */
    public Formula fixed(CellFunction function) {
        return points().fixed((own, q) -> function.at(cell(own), reference[q]));
    }

    /** The values of all fields at one end of the cell, at each of the points. */
    public Formula[] trace(End end) {
        double[] edge = new double[reference.length];
        Arrays.fill(edge, end.normal());
        return points().sample(elements.table(elements.values(), shift, edge, 0).trimmed());
    }

    /** A function that is linear in the coefficients of a field, and reaches so many cells to either side. */
    public Formula sample(Field field, IntFunction<? extends Shapes> shapes, int reach) {
        return points().sample(sampling(shapes, reach * elements.stride()), field);
    }

    /** Adds {@code (term, f(w))} to the field's rows of M y, where f is such a function. */
    public void addMass(Field field, Formula term, IntFunction<? extends Shapes> shapes, int reach) {
        points().addMass(testing(shapes, reach * elements.stride()), field, term.times(measure()));
    }

    /** The same for the rows of F. */
    public void add(Field field, Formula term, IntFunction<? extends Shapes> shapes, int reach) {
        points().add(testing(shapes, reach * elements.stride()), field, term.times(measure()));
    }

    /** The mean of each field over the cell, for a view with one point in it. */
    public Formula[] means() {
        Quadrature rule = Quadrature.gauss(elements.basis().size());
        return elements.problem().fields().stream()
                .map(field -> IntStream.range(0, rule.size())
                        .mapToObj(q -> points().sample(
                                        elements.table(elements.values(), shift, new double[] {rule.point(q)}, 0),
                                        field)
                                .times(rule.weight(q) / 2))
                        .reduce(place(elements.background(field)), Formula::plus))
                .toArray(Formula[]::new);
    }

    /** The width of the cell. */
    public Formula width() {
        Formula first = points().fixed(own -> elements.width(cell(own)));
        return motion == null ? first : first.times(motion.stretch());
    }

    @Override
    public void addTimesValue(Field field, Formula term) {
        super.addTimesValue(field, motion == null || term.isZero() ? term : term.times(motion.rowFactor(field)));
    }

    @Override
    public void addTimesGradient(Field field, IntFunction<Formula> vector) {
        if (motion == null) {
            super.addTimesGradient(field, vector);
        } else {
            add(field, vector.apply(0).over(measure()), elements.slopes());
        }
    }

    /** Adds {@code (term, f(w))}, where f has the same shapes in every cell and does not reach beyond it. */
    public void add(Field field, Formula term, Shapes shapes) {
        Formula weighted = term.times(measure());
        if (motion == null) {
            points().add(table(shapes), field, weighted);
            return;
        }
        points().add(table(shapes), field, weighted.over(motion.stretch()));
        for (End end : End.values()) {
            // The unknown at an end has a part of its mass in the next cell.
            int index = end == End.LEFT ? 0 : elements.stride();
            points().add(
                            table(new OneShape(shapes, index)),
                            field,
                            weighted.times(motion.rowFactor(field, end)).minus(weighted.over(motion.stretch())));
        }
    }

    /** The function f(u) of a field, for such shapes. */
    public Formula sample(Field field, Shapes shapes) {
        return points().sample(table(shapes), field);
    }

    private SamplingTable table(Shapes shapes) {
        return TABLES.get(
                List.of(elements.basis(), shapes, shift, DoubleBuffer.wrap(reference)),
                key -> elements.table(shapes, shift, reference, 0).trimmed());
    }

    /** The velocity of the points, on a grid that moves. */
    public Formula velocity() {
        return motion == null ? elements.problem().symbols().constant(0) : motion.velocity();
    }

    /** Adds {@code term w_x}. */
    public void addTimesSlope(Field field, Formula term) {
        addTimesGradient(field, axis -> term);
    }

    /** Adds the term times a derivative of w, given as for {@link #slope(Field, IntFunction)}. */
    public void addTimesSlope(Field field, Formula term, IntFunction<? extends Shapes> shapes) {
        if (!term.isZero()) {
            addTimesGradient(field, axis -> term, List.of(testing(shapes, 1)));
        }
    }
}
