package org.viscid.plugins.trigspline;

import java.util.function.UnaryOperator;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.space.Convection;

/** The equations as u_t = L(u), with the derivatives of flux and diffusion expanded by the chain rule. */
final class StrongForm {
    private StrongForm() {}

    /** L(u), with speeds and diffusion marked as coefficients. */
    static Formula of(Problem problem, Field field, Sites sites) {
        return expand(problem, field, sites, Formula::asCoefficient);
    }

    /** L(u) for an algebraic row. That holds at the new level alone, so a coefficient from another would cost order. */
    static Formula unfrozen(Problem problem, Field field, Sites sites) {
        return expand(problem, field, sites, UnaryOperator.identity());
    }

    /** L(u) = D u_xx + (D)_x u_x - sum over the fields w of speed_w w_x - flux_x + source. */
    private static Formula expand(Problem problem, Field field, Sites sites, UnaryOperator<Formula> mark) {
        Variable x = problem.symbols().x();
        Variable[] u = sites.values();
        Formula diffusionSlope = field.diffusion().derivative(x).of(u);
        Formula convection = field.flux(0).derivative(x).of(u);
        for (Field other : problem.fields()) {
            Variable slope = sites.slopes()[other.index()];
            diffusionSlope = diffusionSlope.plus(
                    field.diffusion().derivative(other.variable()).of(u).times(slope));
            convection = convection.plus(
                    mark.apply(Convection.speed(field, other, 0).of(u)).times(slope));
        }
        return mark.apply(field.diffusion().of(u))
                .times(sites.curvatures()[field.index()])
                .plus(mark.apply(diffusionSlope).times(sites.slopes()[field.index()]))
                .minus(convection)
                .plus(field.source().of(u));
    }
}
