package org.viscid.numerics.element;

import java.util.Map;
import java.util.function.IntFunction;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.api.problem.Field;

/**
 * The fields and the test function w at some points, as seen from the cell that each point belongs to. Its formulas
 * mix with those of another view only if both look at the same points, as the two sides of the nodes do.
 */
public final class CellView {
    private final Elements elements;
    private final Site site;
    private final int firstCell;

    private final double[] reference;
    private final Probe values;
    private final Probe slopes;

    /** dr/dx = 2/h. */
    private final Formula stretch;

    private final Map<Variable, Formula> position;

    CellView(Elements elements, Site site, int firstCell, double... reference) {
        this.elements = elements;
        this.site = site;
        this.firstCell = firstCell;
        this.reference = reference;
        values = probe(cell -> elements.values());
        slopes = probe(cell -> elements.slopes());
        stretch = fixed((cell, r) -> 2 / elements.grid().width(cell));
        // From the edge of a cell, x is moved just inside it; across a periodic end that is a whole period away.
        double inwards = Math.abs(reference[0]) == 1 ? -reference[0] * elements.margin() : 0;
        double period = elements.problem().domain().length(0);
        Variable x = elements.problem().symbols().x();
        position = Map.of(x, x.plus(fixed((cell, r) -> cell < firstCell ? inwards - period : inwards)));
    }

    private Probe probe(IntFunction<? extends Shapes> shapes) {
        return new Probe(elements, firstCell, site.cells(), reference, shapes);
    }

    public Formula value(Field field) {
        return site.read(values, field).plus(place(elements.background(field)));
    }

    /** The derivative by x inside the cell. */
    public Formula slope(Field field) {
        return site.read(slopes, field).times(stretch).plus(backgroundSlope(field));
    }

    /** A derivative by x whose counterpart in r has the given shapes in each cell. */
    public Formula slope(Field field, IntFunction<? extends Shapes> shapes) {
        return site.read(probe(shapes), field).times(stretch).plus(backgroundSlope(field));
    }

    private Formula backgroundSlope(Field field) {
        return place(elements.background(field)
                .derivative(elements.problem().symbols().x()));
    }

    /** The values of all fields. */
    public Formula[] state() {
        return elements.problem().fields().stream().map(this::value).toArray(Formula[]::new);
    }

    /** A slot of the problem here. One that jumps at a node takes the value on this cell's side. */
    public Formula of(Formula slot) {
        return of(slot, state());
    }

    /** A slot here, for other values of the fields. */
    public Formula of(Formula slot, Formula[] state) {
        return place(slot).of(state);
    }

    /** A formula of x, as this cell's side sees it. */
    Formula place(Formula formula) {
        return formula.substitute(position);
    }

    /** A formula with the given value at each point. */
    public Formula fixed(CellFunction function) {
        int count = elements.grid().cellCount();
        return site.fixed((c, q) -> function.at((firstCell + c) % count, reference[q]));
    }

    /** The width of the cell. */
    public Formula width() {
        return fixed((cell, r) -> elements.grid().width(cell));
    }

    /** Adds {@code term w} to the field's rows of F: integrated over the cells, or summed over the nodes. */
    public void addTimesValue(Field field, Formula term) {
        site.add(values, field, term);
    }

    /** Adds {@code term w_x}. */
    public void addTimesSlope(Field field, Formula term) {
        site.add(slopes, field, term.times(stretch));
    }

    /** Adds the term times a derivative of w, given as for {@link #slope(Field, IntFunction)}. */
    public void addTimesSlope(Field field, Formula term, IntFunction<? extends Shapes> shapes) {
        site.add(probe(shapes), field, term.times(stretch));
    }
}
