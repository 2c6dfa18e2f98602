package org.viscid.numerics.space;

import org.viscid.api.formula.Formula;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;

/** Speeds derived from a problem's slots, as formulas of the fields. */
public final class Convection {
    private Convection() {}

    /** The factor of d(other)/d(axis) in the advective form of a field's equation: d flux/d other, plus velocity. */
    public static Formula speed(Field field, Field other, int axis) {
        Formula fromFlux = field.flux(axis).derivative(other.variable());
        return field.index() == other.index() ? fromFlux.plus(field.velocity(axis)) : fromFlux;
    }

    /** Whether the flux of a field depends on another field. */
    private static boolean isCoupled(Problem problem, Field field, int axis) {
        return problem.fields().stream()
                .anyMatch(other ->
                        other.index() != field.index() && field.flux(axis).dependsOn(other.variable()));
    }

    /**
     * The speed that an upwind flux must damp a field with. If the field travels alone it is the magnitude of its own
     * speed. Fields that fluxes tie together share waves, and are stable only with one bound for them all: the largest
     * row sum of the matrix of speeds, which is at least its spectral radius.
     */
    public static Formula speedBound(Problem problem, Field field, int axis) {
        if (!isTied(problem, field, axis)) {
            return speed(field, field, axis).abs();
        }
        return problem.fields().stream()
                .filter(row -> isTied(problem, row, axis))
                .map(row -> rowSum(problem, row, axis))
                .reduce(Formula::max)
                .orElseThrow();
    }

    /** Whether the field's flux depends on another field, or another's flux on it. */
    public static boolean isTied(Problem problem, Field field, int axis) {
        return isCoupled(problem, field, axis)
                || problem.fields().stream()
                        .anyMatch(other -> other.index() != field.index()
                                && other.flux(axis).dependsOn(field.variable()));
    }

    private static Formula rowSum(Problem problem, Field row, int axis) {
        return problem.fields().stream()
                .map(column -> speed(row, column, axis).abs())
                .reduce(Formula::plus)
                .orElseThrow();
    }
}
