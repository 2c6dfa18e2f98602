package org.viscid.numerics.space;

import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.api.problem.Condition;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;

/** The flux through a boundary that a condition leads to, for schemes that impose conditions weakly. */
public final class BoundaryFlux {
    private final Problem problem;
    private final String boundary;
    private final Formula[] inside;
    private final Formula[] outside;
    private final StatePath path;
    private final Formula[] normal;
    private final UnaryOperator<Formula> place;

    /**
     * Takes the fields just inside the boundary and the outward normal. The slots, but not the data of the conditions,
     * pass through {@code place}, by which a scheme can take them from just inside too.
     */
    public BoundaryFlux(
            Problem problem, String boundary, Formula[] inside, Formula[] normal, UnaryOperator<Formula> place) {
        this.problem = problem;
        this.boundary = boundary;
        this.inside = inside;
        this.normal = normal;
        this.place = place;
        outside = beyond(problem, boundary, inside);
        path = new StatePath(inside, outside);
    }

    /** What leaves through a boundary, with the {@link #upwindSpeed}. */
    public static Formula outward(Problem problem, Field field, String boundary, Formula[] inside, Formula[] normal) {
        BoundaryFlux flux = new BoundaryFlux(problem, boundary, inside, normal, UnaryOperator.identity());
        return flux.outward(field, flux.upwindSpeed(field));
    }

    /**
     * What leaves through the boundary. For a value it is the convective flux alone, with the velocity term's half of
     * the jump, and upwinded by the given speed; diffusion is then the scheme's affair.
     */
    public Formula outward(Field field, Formula speed) {
        Condition condition = field.condition(boundary);
        Formula data = condition.data().of(inside);
        return switch (condition.kind()) {
            case FLUX -> data;
            case NORMAL ->
                carried(field)
                        .minus(place.apply(field.diffusion())
                                .of(inside)
                                .asCoefficient()
                                .times(data));
            case OUTFLOW -> carried(field);
            case VALUE -> upwind(field, speed);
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

    /** The convective flux of the inner state. */
    public Formula carried(Field field) {
        return along(normal, field::flux).of(inside);
    }

    private Formula upwind(Field field, Formula speed) {
        Formula velocity = along(normal, field::velocity).of(path.at(0.5)).asCoefficient();
        return carried(field)
                .plus(along(normal, field::flux).of(outside))
                .plus(velocity.minus(speed.asCoefficient()).times(path.jump(field)))
                .times(0.5);
    }

    /**
     * For a field that travels alone, the mean speed between the two states. That gives Engquist and Osher's flux,
     * which unlike Rusanov's ignores a value that cannot flow in. For tied fields, the {@link #largestSpeed}.
     */
    public Formula upwindSpeed(Field field) {
        return IntStream.range(0, normal.length).anyMatch(axis -> Convection.isTied(problem, field, axis))
                ? largestSpeed(field)
                : path.mean(along(normal, axis -> Convection.speed(field, field, axis))
                        .abs());
    }

    /** The speed of Rusanov's flux. The middle state counts too, since a flux may be flat at both and steep between. */
    public Formula largestSpeed(Field field) {
        Formula bound = along(
                Stream.of(normal).map(Formula::abs).toArray(Formula[]::new),
                axis -> Convection.speedBound(problem, field, axis));
        return bound.of(inside).max(bound.of(outside)).max(bound.of(path.at(0.5)));
    }

    private Formula along(Formula[] direction, IntFunction<Formula> vector) {
        return IntStream.range(0, direction.length)
                .mapToObj(axis -> place.apply(vector.apply(axis)).times(direction[axis]))
                .reduce(Formula::plus)
                .orElseThrow();
    }
}
