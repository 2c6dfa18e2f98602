package org.viscid.api.problem;

import java.util.Optional;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.api.mesh.Grid;

/**
 * One unknown u and its equation, {@code u_t + div(flux) + velocity . grad u = div(diffusion grad u) + source}. Each
 * slot is a formula of t, x, y and all fields, and is zero if the problem lacks it. The host implements it.
 */
public interface Field {
    String name();

    /** Its place in {@link Problem#fields()}, and its input number in formulas. */
    int index();

    /** The field as a variable of the problem's formulas. */
    Variable variable();

    Formula flux(int axis);

    Formula velocity(int axis);

    Formula diffusion();

    Formula source();

    /** A formula of x and y. */
    Formula initial();

    /** A formula of t, x and y. */
    Optional<Formula> exact();

    /** The condition on one of {@link Grid#boundaries()}. */
    Condition condition(String boundary);
}
