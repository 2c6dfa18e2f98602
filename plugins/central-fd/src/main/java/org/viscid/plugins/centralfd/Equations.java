package org.viscid.plugins.centralfd;

import java.util.Arrays;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.api.mesh.End;
import org.viscid.api.problem.Condition;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.space.Convection;

/** The right-hand side of each field's equation at a node, and the penalty that imposes its condition at an end. */
final class Equations {
    /** A value that is missed by e drives a flux of this times D e over the length of the node. */
    private static final double VALUE_PENALTY = 0.5;

    private final Problem problem;
    private final Variable x;

    Equations(Problem problem) {
        this.problem = problem;
        x = problem.symbols().x();
    }

    /**
     * {@code source - flux_x - sum_j speed_j (u_j)_x + D u_xx + (dD/dx) u_x}, less the damping of lopsided stencils.
     */
    Formula interior(Field field, Rows at) {
        int k = field.index();
        Formula diffusion = field.diffusion();
        Formula rate = field.source().minus(field.flux(0).derivative(x)).of(at.value);
        Formula diffusionSlope = diffusion.derivative(x).of(at.value);
        for (Field other : problem.fields()) {
            Formula slope = at.slope[other.index()];
            rate = rate.minus(
                    coefficient(Convection.speed(field, other, 0), at.value).times(slope));
            diffusionSlope = diffusionSlope.plus(
                    diffusion.derivative(other.variable()).of(at.value).times(slope));
        }
        return rate.plus(coefficient(diffusion, at.value).times(at.curvature[k]))
                .plus(diffusionSlope.asCoefficient().times(at.slope[k]))
                .minus(coefficient(Convection.speedBound(problem, field, 0), at.value)
                        .times(at.damping[k]));
    }

    /** The outward flux of the inner solution less the one that the condition gives, over the node's length. */
    Formula penalty(Field field, End end, double length, Rows at) {
        Condition condition = field.condition(end.boundary());
        Formula data = condition.data().of(at.value);
        Formula diffusion = coefficient(field.diffusion(), at.value);
        Formula normalSlope = at.slope[field.index()].times(end.normal());
        Formula[] outer = problem.fields().stream()
                .map(other -> other.condition(end.boundary()).kind() == Condition.Kind.VALUE
                        ? other.condition(end.boundary()).data()
                        : at.value[other.index()])
                .toArray(Formula[]::new);
        Formula excess = switch (condition.kind()) {
            case FLUX ->
                field.flux(0)
                        .of(at.value)
                        .times(end.normal())
                        .minus(diffusion.times(normalSlope))
                        .minus(data);
            case NORMAL, OUTFLOW -> inflow(field, end, outer, at).plus(diffusion.times(data.minus(normalSlope)));
            case VALUE ->
                inflow(field, end, outer, at)
                        .plus(diffusion
                                .max(coefficient(field.diffusion(), outer))
                                .times(data.minus(at.value[field.index()]))
                                .times(VALUE_PENALTY / length));
        };
        return excess.times(1 / length);
    }

    /** What the prescribed values carry in. Fields that share waves see them as a mirror, which adds no energy. */
    private Formula inflow(Field field, End end, Formula[] outer, Rows at) {
        Formula[] mean = new Formula[outer.length];
        Arrays.setAll(mean, j -> outer[j].plus(at.value[j]).times(0.5));
        Formula zero = problem.symbols().constant(0);
        Formula sum = zero;
        for (Field other : problem.fields()) {
            Formula inward = Convection.speed(field, other, 0).times(-end.normal());
            if (other.index() == field.index()) {
                inward = Convection.isTied(problem, field, 0)
                        ? inward.plus(Convection.speedBound(problem, field, 0))
                        : inward.max(zero);
            }
            sum = sum.plus(coefficient(inward, mean).times(outer[other.index()].minus(at.value[other.index()])));
        }
        return sum;
    }

    private static Formula coefficient(Formula formula, Formula[] state) {
        return formula.of(state).asCoefficient();
    }
}
