package org.viscid.numerics.element;

import java.util.List;
import java.util.stream.IntStream;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.End;
import org.viscid.api.problem.Condition;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.basis.Quadrature;
import org.viscid.numerics.space.Convection;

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

    private static final Quadrature PATH = Quadrature.gauss(4);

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
        Formula jump = right.value(field).minus(left.value(field));
        Formula speed = largestSpeed(left, left.state(), right, right.state());
        form.addFlux(
                field,
                left.of(field.flux(0))
                        .plus(right.of(field.flux(0)))
                        .minus(speed.times(jump))
                        .times(0.5));
        // The velocity term is no divergence: its integral across the jump is shared between the two cells.
        Formula[] mean = between(left.state(), right.state(), 0.5);
        for (CellView side : List.of(left, right)) {
            side.addTimesValue(
                    field,
                    side.of(field.velocity(0), mean).asCoefficient().times(jump).times(-0.5));
        }
    }

    private void addEnd(End end) {
        CellView inner = form.at(end);
        Condition condition = field.condition(end.boundary());
        Formula data = condition.data().of(inner.state());
        Formula carried = inner.of(field.flux(0)).times(end.normal());
        Formula outward = switch (condition.kind()) {
            case FLUX -> data;
            case NORMAL ->
                carried.minus(inner.of(field.diffusion()).asCoefficient().times(data));
            case OUTFLOW -> carried;
            case VALUE -> interfaceFlux == InterfaceFlux.NONE ? carried : upwindOutflow(end);
        };
        inner.addTimesValue(field, outward.times(-1));
    }

    /** The terms of a node, with the given value in place of the missing cell. */
    private Formula upwindOutflow(End end) {
        CellView inner = form.at(end);
        Formula[] inside = inner.state();
        Formula[] outside = form.beyond(end);
        Formula jump = outside[field.index()].minus(inner.value(field));
        Formula speed = field.diffusion().isZero() && !Convection.isTied(problem, field, 0)
                ? meanSpeed(inner, inside, outside)
                : largestSpeed(inner, inside, inner, outside);
        return inner.of(field.flux(0))
                .plus(inner.of(field.flux(0), outside))
                .plus(inner.of(field.velocity(0), between(inside, outside, 0.5))
                        .asCoefficient()
                        .times(jump))
                .times(end.normal())
                .minus(speed.times(jump))
                .times(0.5);
    }

    /** The middle state counts too, since a flux may be flat at both traces and steep between them. */
    private Formula largestSpeed(CellView oneSide, Formula[] one, CellView otherSide, Formula[] other) {
        Formula speed = isConvected(field)
                ? Convection.speedBound(problem, field, 0)
                : problem.symbols().constant(0);
        return oneSide.of(speed, one)
                .max(otherSide.of(speed, other))
                .max(oneSide.of(speed, between(one, other, 0.5)))
                .asCoefficient();
    }

    /** This speed gives Engquist and Osher's flux, which unlike Rusanov's ignores a value that cannot flow in. */
    private Formula meanSpeed(CellView side, Formula[] one, Formula[] other) {
        Formula speed = Convection.speedBound(problem, field, 0);
        return IntStream.range(0, PATH.size())
                .mapToObj(q -> side.of(speed, between(one, other, (1 + PATH.point(q)) / 2))
                        .times(PATH.weight(q) / 2))
                .reduce(Formula::plus)
                .orElseThrow()
                .asCoefficient();
    }

    private static Formula[] between(Formula[] one, Formula[] other, double share) {
        return IntStream.range(0, one.length)
                .mapToObj(k -> one[k].plus(other[k].minus(one[k]).times(share)))
                .toArray(Formula[]::new);
    }
}
