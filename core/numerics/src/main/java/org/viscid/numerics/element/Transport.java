package org.viscid.numerics.element;

import java.util.List;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.End;
import org.viscid.api.problem.Condition;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.space.BoundaryFlux;
import org.viscid.numerics.space.Convection;
import org.viscid.numerics.space.StatePath;

/**
 * What discontinuous Galerkin schemes have in common: convection, sources, and the conditions that prescribe a flux or
 * a derivative. A scheme adds diffusion in the cells, between them, and at the ends where a value is given.
 */
public final class Transport {
    /** How convection passes from one cell to the next. */
    public enum InterfaceFlux {
        /** Rusanov's flux: the mean, less the jump times half the largest speed. */
        UPWIND,
        /** Not at all: each cell uses its own trace, which is the same as not integrating by parts. */
        NONE
    }

    private final WeakForm form;
    private final Problem problem;
    private final Field field;
    private final InterfaceFlux interfaceFlux;

    private Transport(WeakForm form, Field field, InterfaceFlux interfaceFlux) {
        this.form = form;
        this.field = field;
        this.interfaceFlux = interfaceFlux;
        problem = form.elements().problem();
    }

    /** Adds the terms of every field. */
    public static void add(WeakForm form, InterfaceFlux interfaceFlux) {
        for (Field field : form.elements().problem().fields()) {
            Transport transport = new Transport(form, field, interfaceFlux);
            transport.addCells();
            transport.addNodes();
            form.elements().grid().ends().forEach(transport::addEnd);
        }
    }

    /** Whether a flux or a velocity carries the field. */
    public static boolean isConvected(Field field) {
        return field.flux(0).dependsOnInputs() || !field.velocity(0).isZero();
    }

    /** {@code int flux w_x + (source - velocity u_x) w}; by parts, the flux is conserved under any quadrature. */
    private void addCells() {
        CellView cells = form.cells();
        cells.addTimesSlope(field, cells.of(field.flux(0)));
        cells.addTimesValue(
                field,
                cells.of(field.source())
                        .minus(cells.of(field.velocity(0)).asCoefficient().times(cells.slope(field))));
    }

    private void addNodes() {
        CellView left = form.left();
        CellView right = form.right();
        if (interfaceFlux == InterfaceFlux.NONE) {
            left.addTimesValue(field, left.of(field.flux(0)).times(-1));
            right.addTimesValue(field, right.of(field.flux(0)));
            return;
        }
        StatePath path = new StatePath(left.state(), right.state());
        Formula jump = path.jump(field);
        Formula[] mean = path.at(0.5);
        Formula bound = isConvected(field) ? Convection.speedBound(problem, field, 0) : zero();
        // The middle state counts too, since a flux may be flat at both traces and steep between them.
        Formula speed =
                left.of(bound).max(right.of(bound)).max(left.of(bound, mean)).asCoefficient();
        form.addFlux(
                field,
                left.of(field.flux(0))
                        .plus(right.of(field.flux(0)))
                        .minus(speed.times(jump))
                        .times(0.5));
        // The velocity term is no divergence: its integral across the jump is shared between the two cells.
        for (CellView side : List.of(left, right)) {
            side.addTimesValue(
                    field,
                    side.of(field.velocity(0), mean).asCoefficient().times(jump).times(-0.5));
        }
    }

    /** A field that diffuses takes its value at either end, so Rusanov's flux serves there as between the cells. */
    private void addEnd(End end) {
        CellView inner = form.at(end);
        Formula[] normal = {problem.symbols().constant(end.normal())};
        BoundaryFlux flux = new BoundaryFlux(problem, end.boundary(), inner.state(), normal, inner::place);
        Formula speed = field.diffusion().isZero() ? flux.upwindSpeed(field) : flux.largestSpeed(field);
        boolean ownTrace = interfaceFlux == InterfaceFlux.NONE
                && field.condition(end.boundary()).kind() == Condition.Kind.VALUE;
        Formula outward = ownTrace ? flux.carried(field) : flux.outward(field, isConvected(field) ? speed : zero());
        inner.addTimesValue(field, outward.times(-1));
    }

    private Formula zero() {
        return problem.symbols().constant(0);
    }
}
