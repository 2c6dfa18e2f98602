package org.viscid.numerics.element;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.LineGrid;
import org.viscid.api.problem.Condition;
import org.viscid.api.problem.Field;
import org.viscid.formula.Memo;
import org.viscid.numerics.basis.Basis;
import org.viscid.numerics.basis.Quadrature;
import org.viscid.numerics.form.Form;
import org.viscid.numerics.form.FormSystem;
import org.viscid.numerics.form.Points;
import org.viscid.numerics.form.Representation;
import org.viscid.numerics.form.SamplingTable;
import org.viscid.numerics.space.BoundaryFlux;

/**
 * The right side of {@code int u_t w = F(w)} on a line, as a scheme builds it up from terms in the cells, at the nodes
 * between them and at the ends:
 *
 * <pre>{@code
 * CellView cells = form.cells();
 * cells.addTimesSlope(field, cells.of(field.diffusion()).times(cells.slope(field)).times(-1)); // - int eps u_x w_x
 * }</pre>
 */
public final class WeakForm {
    /** A basis at reference points, which have no weights on a side. An adaptive run makes thousands of forms. */
    @SuppressWarnings("ArrayRecordComponent") // never compared
    private record Reference(double[] points, double[] weights, List<SamplingTable> tables) {}

    private static final Memo<List<Object>, Reference> REFERENCES = new Memo<>(256);

    private final Elements elements;
    private final LineGrid grid;
    private final Form form;
    private final CellView cells;
    private final Map<End, CellView> ends = new EnumMap<>(End.class);
    private List<CellView> sides = List.of();

    /** A form with no terms yet, whose integrals use this rule in each cell. */
    public WeakForm(Elements elements, Quadrature rule) {
        this.elements = elements;
        grid = elements.grid();
        form = new Form(elements.problem(), elements.numbering());
        if (grid.isMoving()
                && !(CellMotion.suits(elements.problem())
                        && elements.basis().equals(Basis.lagrange(rule))
                        && elements.stride() < rule.size())) {
            throw new IllegalArgumentException(
                    "a moving grid needs continuous elements with a diagonal mass, and no symmetry");
        }
        cells = inside(rule);
    }

    private CellView inside(Quadrature rule) {
        Reference inside = REFERENCES.get(List.of(elements.basis(), rule), key -> {
            double[] points =
                    IntStream.range(0, rule.size()).mapToDouble(rule::point).toArray();
            double[] weights =
                    IntStream.range(0, rule.size()).mapToDouble(rule::weight).toArray();
            return new Reference(
                    points,
                    weights,
                    List.of(
                            elements.table(elements.values(), 0, points, 0),
                            elements.table(elements.slopes(), 0, points, 0)));
        });
        Points points =
                form.points(0, grid.cellCount(), inside.weights(), (cell, q) -> justInside(cell, inside.points()[q]));
        return view(points, 0, inside, points.fixed(cell -> elements.width(cell) / 2), Optional.empty());
    }

    /** A coefficient that jumps at a node, or is singular at an end, is taken from the cell's own side. */
    private double justInside(int cell, double r) {
        double x = elements.position(cell, r);
        return Math.abs(r) == 1 ? x - 2 * r * Math.ulp(Math.max(Math.abs(x), grid.width(cell))) : x;
    }

    private CellView view(Points points, int shift, Reference reference, Formula measure, Optional<String> boundary) {
        CellMotion motion = grid.isMoving() ? new CellMotion(elements, points, reference.points()) : null;
        Formula stretch = motion == null ? elements.problem().symbols().constant(1) : motion.stretch();
        Formula[] metric = {
            points.fixed(cell -> 2 / elements.width((cell + shift) % grid.cellCount()))
                    .over(stretch)
        };
        Formula[] normal = reference.weights().length > 0
                ? new Formula[0]
                : new Formula[] {elements.problem().symbols().constant(reference.points()[0])};
        return new CellView(
                elements,
                points,
                shift,
                reference.points(),
                reference.tables(),
                new ElementView.Geometry(
                        metric, normal.length == 0 ? measure.times(stretch) : measure, normal, boundary),
                motion);
    }

    private CellView trace(Points points, int shift, int normal, Optional<String> boundary) {
        Reference edge = REFERENCES.get(List.of(elements.basis(), normal, shift * elements.stride()), key -> {
            double[] r = {normal};
            return new Reference(
                    r,
                    new double[0],
                    List.of(
                            elements.table(elements.values(), shift, r, 0).trimmed(),
                            elements.table(elements.slopes(), shift, r, 0).trimmed()));
        });
        return view(points, shift, edge, elements.problem().symbols().constant(1), boundary);
    }

    /** The least Gauss rule that is exact for a cubic expression in the polynomials, such as {@code u^2 w}. */
    public static int quadraturePoints(int degree) {
        return 3 * degree / 2 + 1;
    }

    public Elements elements() {
        return elements;
    }

    /** The quadrature points of all cells. */
    public CellView cells() {
        return cells;
    }

    /** A new view of the middle of each cell, for terms that need one point only. */
    public CellView centres() {
        return inside(Quadrature.gauss(1));
    }

    /** The nodes between cells, from the left. A periodic end is one of them. */
    public CellView left() {
        return side(0);
    }

    /** The same nodes, from the right. */
    public CellView right() {
        return side(1);
    }

    private CellView side(int index) {
        if (sides.isEmpty()) {
            Points nodes = form.points(0, grid.cellCount() - (grid.isPeriodic() ? 0 : 1), cell -> grid.node(cell + 1));
            sides = List.of(trace(nodes, 0, 1, Optional.empty()), trace(nodes, 1, -1, Optional.empty()));
        }
        return sides.get(index);
    }

    /** One of {@link LineGrid#ends()}, from inside. */
    public CellView at(End end) {
        if (grid.isPeriodic()) {
            throw new IllegalArgumentException("a periodic grid has no ends");
        }
        return ends.computeIfAbsent(
                end,
                key -> trace(
                        form.points(grid.cellAt(end), grid.cellAt(end) + 1, cell -> grid.node(grid.nodeAt(end))),
                        0,
                        end.normal(),
                        Optional.of(end.boundary())));
    }

    /** Adds a flux from left to right through the nodes between cells: {@code flux (w+ - w-)}. */
    public void addFlux(Field field, Formula flux) {
        left().addTimesValue(field, flux.times(-1));
        right().addTimesValue(field, flux);
    }

    /** Adds what integrating {@link Field#mixed} u_xxt by parts leaves at the ends that have a given slope. */
    public void addMixedSlopes(Field field) {
        for (End end : grid.ends()) {
            Condition condition = field.condition(end.boundary());
            if (condition.kind() == Condition.Kind.NORMAL) {
                at(end).addTimesValue(
                                field,
                                condition
                                        .data()
                                        .derivative(elements.problem().symbols().t())
                                        .times(field.mixed()));
            }
        }
    }

    /** See {@link BoundaryFlux#largerDiffusion}. */
    public Formula largerDiffusion(Field field, End end) {
        return at(end).boundaryFlux().largerDiffusion(field);
    }

    /** Compiles the terms, with the mass matrix of the form's own quadrature rule; add none afterwards. */
    public FormSystem compile(Representation representation) {
        for (Field field : grid.isMoving() ? elements.problem().fields() : List.<Field>of()) {
            cells.addTimesValue(
                    field, cells.of(field.capacity()).times(cells.velocity()).times(cells.slope(field)));
        }
        cells.addMass();
        return form.compile(representation);
    }

    /**
     * Compiles the terms for an {@link ElementSystem}.
     *
     * @deprecated since 0.2.0; {@link #compile(Representation)} gives a whole system
     */
    @Deprecated(since = "0.2.0")
    public CompiledForm compile() {
        return new CompiledForm(
                elements, form.compile(new BrokenPolynomials(elements, 0.5, () -> new double[elements.size()])));
    }
}
