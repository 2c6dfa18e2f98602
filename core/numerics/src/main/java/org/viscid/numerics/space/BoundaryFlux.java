package org.viscid.numerics.space;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.api.problem.Condition;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.basis.Quadrature;

/** The flux through a boundary that a condition leads to, for schemes that impose conditions weakly. */
public final class BoundaryFlux {
    private static final Quadrature PATH = Quadrature.gauss(4);

    private BoundaryFlux() {}

    /**
     * What leaves through a boundary, given the fields just inside it and the outward normal. For a value it is the
     * upwind convective flux alone, with the velocity term's half of the jump; diffusion is then the scheme's affair.
     */
    public static Formula outward(Problem problem, Field field, String boundary, Formula[] inside, Formula[] normal) {
        Condition condition = field.condition(boundary);
        Formula data = condition.data().of(inside);
        Formula carried = along(normal, field::flux).of(inside);
        return switch (condition.kind()) {
            case FLUX -> data;
            case NORMAL ->
                carried.minus(field.diffusion().of(inside).asCoefficient().times(data));
            case OUTFLOW -> carried;
            case VALUE -> upwind(problem, field, inside, beyond(problem, boundary, inside), normal);
        };
    }

    /** The fields just beyond a boundary: the value that a condition gives, or else the inner one. */
    public static Formula[] beyond(Problem problem, String boundary, Formula[] inside) {
        return problem.fields().stream()
                .map(field -> field.condition(boundary).kind() == Condition.Kind.VALUE
                        ? field.condition(boundary).data()
                        : inside[field.index()])
                .toArray(Formula[]::new);
    }

    private static Formula upwind(Problem problem, Field field, Formula[] inside, Formula[] outside, Formula[] normal) {
        Formula flux = along(normal, field::flux);
        Formula velocity =
                along(normal, field::velocity).of(between(inside, outside, 0.5)).asCoefficient();
        Formula jump = outside[field.index()].minus(inside[field.index()]);
        return flux.of(inside)
                .plus(flux.of(outside))
                .plus(velocity.minus(
                                damping(problem, field, inside, outside, normal).asCoefficient())
                        .times(jump))
                .times(0.5);
    }

    /**
     * For a field that travels alone, the mean speed between the two states. That is Engquist and Osher's flux, which
     * unlike Rusanov's ignores a value that cannot flow in. For tied fields, a bound for all their speeds.
     */
    private static Formula damping(
            Problem problem, Field field, Formula[] inside, Formula[] outside, Formula[] normal) {
        if (IntStream.range(0, normal.length).anyMatch(axis -> Convection.isTied(problem, field, axis))) {
            Formula bound = along(
                    Stream.of(normal).map(Formula::abs).toArray(Formula[]::new),
                    axis -> Convection.speedBound(problem, field, axis));
            return bound.of(inside).max(bound.of(outside)).max(bound.of(between(inside, outside, 0.5)));
        }
        Formula speed =
                along(normal, axis -> Convection.speed(field, field, axis)).abs();
        return IntStream.range(0, PATH.size())
                .mapToObj(q -> speed.of(between(inside, outside, (1 + PATH.point(q)) / 2))
                        .times(PATH.weight(q) / 2))
                .reduce(Formula::plus)
                .orElseThrow();
    }

    private static Formula along(Formula[] normal, IntFunction<Formula> vector) {
        return IntStream.range(0, normal.length)
                .mapToObj(axis -> vector.apply(axis).times(normal[axis]))
                .reduce(Formula::plus)
                .orElseThrow();
    }

    private static Formula[] between(Formula[] one, Formula[] other, double share) {
        return IntStream.range(0, one.length)
                .mapToObj(k -> one[k].times(1 - share).plus(other[k].times(share)))
                .toArray(Formula[]::new);
    }
}
