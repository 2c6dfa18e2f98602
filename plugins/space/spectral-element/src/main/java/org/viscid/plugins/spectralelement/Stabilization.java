package org.viscid.plugins.spectralelement;

import java.util.List;
import org.viscid.api.formula.Formula;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.basis.Quadrature;
import org.viscid.numerics.element.CellView;
import org.viscid.numerics.element.Shapes;
import org.viscid.numerics.element.WeakForm;
import org.viscid.numerics.space.Convection;

/**
 * What continuous elements on a line need where convection dominates. Both terms conserve.
 *
 * @param upwind the factor k of {@code -k |speed| a(u) a(w)} in each cell, where a is the highest Legendre coefficient
 * @param viscosity a diffusion for the fields that are carried without one; it acts inside the cells, not at the ends
 */
record Stabilization(double upwind, double viscosity) {

    /** The weights of the values at the Lobatto points in the highest Legendre coefficient. */
    record HighestMode(int degree) implements Shapes {
        /** At a Lobatto point that polynomial is plus or minus sqrt(2/(n (n + 1) weight)); its squared norm is 2/n. */
        @Override
        public double at(int index, double r) {
            double size = Math.sqrt(Quadrature.lobatto(degree + 1).weight(index) * degree / (2.0 * degree + 2));
            return (degree - index) % 2 == 0 ? size : -size;
        }
    }

    void addTo(WeakForm form) {
        Problem problem = form.elements().problem();
        for (Field field : viscosity > 0 ? problem.fields() : List.<Field>of()) {
            if (!field.diffuses() && Convection.isConvected(problem, field)) {
                CellView cells = form.cells();
                cells.addTimesSlope(
                        field,
                        cells.of(field.capacity())
                                .times(cells.slope(field))
                                .times(cells.points().parameter(cell -> -viscosity)));
            }
        }
        if (upwind > 0) {
            damp(
                    problem,
                    form.centres(),
                    new HighestMode(form.elements().basis().degree()));
        }
    }

    /** The slope of that polynomial is zero at the inner points, so nothing else keeps it from travelling upstream. */
    private void damp(Problem problem, CellView centres, Shapes mode) {
        for (Field field : problem.fields()) {
            Formula speed = centres.of(Convection.speedBound(problem, field, 0))
                    .max(centres.of(field.capacity()).times(centres.velocity()).abs());
            centres.add(
                    field,
                    speed.asCoefficient()
                            .times(centres.sample(field, mode))
                            .times(-upwind)
                            .over(centres.width()),
                    mode);
        }
    }
}
