package org.viscid.numerics.element;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Field;
import org.viscid.numerics.basis.Quadrature;
import org.viscid.numerics.space.BoundaryFlux;

/**
 * The right side of {@code int u_t w = F(w)}, as a scheme builds it up from terms in the cells, at the nodes between
 * them and at the ends:
 *
 * <pre>{@code
 * CellView cells = form.cells();
 * cells.addTimesSlope(field, cells.of(field.diffusion()).times(cells.slope(field)).times(-1)); // - int eps u_x w_x
 * }</pre>
 */
public final class WeakForm {
    private final Elements elements;
    private final List<Site> sites = new ArrayList<>();
    private final CellView cells;
    private final CellView left;
    private final CellView right;
    private final Map<End, CellView> ends = new EnumMap<>(End.class);

    /** A form with no terms yet, whose integrals use this rule in each cell. */
    public WeakForm(Elements elements, Quadrature rule) {
        this.elements = elements;
        LineGrid grid = elements.grid();
        int n = rule.size();
        Site inside = site(
                grid.cellCount(),
                n,
                (c, q) -> elements.position(c, rule.point(q)),
                (c, q) -> rule.weight(q) * grid.width(c) / 2);
        cells = new CellView(
                elements,
                inside,
                0,
                IntStream.range(0, n).mapToDouble(rule::point).toArray());
        Site nodes = site(grid.cellCount() - (grid.isPeriodic() ? 0 : 1), 1, (c, q) -> grid.node(c + 1), (c, q) -> 1);
        left = new CellView(elements, nodes, 0, 1);
        right = new CellView(elements, nodes, 1, -1);
        for (End end : grid.ends()) {
            Site point = site(1, 1, (c, q) -> grid.node(grid.nodeAt(end)), (c, q) -> 1);
            ends.put(end, new CellView(elements, point, grid.cellAt(end), end.normal()));
        }
    }

    /** The least Gauss rule that is exact for a cubic expression in the polynomials, such as {@code u^2 w}. */
    public static int quadraturePoints(int degree) {
        return 3 * degree / 2 + 1;
    }

    private Site site(int cellCount, int points, Site.Sample position, Site.Sample weights) {
        Site site = new Site(elements.problem(), cellCount, points, position, weights);
        sites.add(site);
        return site;
    }

    public Elements elements() {
        return elements;
    }

    /** The quadrature points of all cells. */
    public CellView cells() {
        return cells;
    }

    /** The nodes between cells, from the left. A periodic end is one of them. */
    public CellView left() {
        return left;
    }

    /** The same nodes, from the right. */
    public CellView right() {
        return right;
    }

    /** One of {@link LineGrid#ends()}, from inside. */
    public CellView at(End end) {
        return Objects.requireNonNull(ends.get(end), "a periodic grid has no ends");
    }

    /** Adds a flux from left to right through the nodes between cells: {@code flux (w+ - w-)}. */
    public void addFlux(Field field, Formula flux) {
        left.addTimesValue(field, flux.times(-1));
        right.addTimesValue(field, flux);
    }

    /** The larger diffusion of the states on either side of an end; a penalty with it acts on a dry cell too. */
    public Formula largerDiffusion(Field field, End end) {
        CellView inner = at(end);
        Formula[] beyond = BoundaryFlux.beyond(elements.problem(), end.boundary(), inner.state());
        return inner.of(field.diffusion())
                .max(inner.of(field.diffusion(), beyond))
                .asCoefficient();
    }

    /** Compiles the terms; add none afterwards. */
    public CompiledForm compile() {
        return new CompiledForm(elements, sites.stream().filter(Site::hasTerms).toArray(Site[]::new));
    }
}
