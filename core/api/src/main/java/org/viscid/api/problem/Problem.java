package org.viscid.api.problem;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.viscid.api.formula.Symbols;

/** A validated initial-boundary value problem, with its parameters already put in. The host implements it. */
public interface Problem {
    Domain domain();

    double start();

    double end();

    List<Field> fields();

    /** The values of the parameters, for named problems and reports; a scheme has no use for them. */
    Map<String, Double> parameters();

    Symbols symbols();

    /** Whether the equations and conditions are linear in the fields, with coefficients that do not change in time. */
    boolean isLinear();

    /** The value of a parameter that the problem is known to have. */
    default double parameter(String name) {
        return Objects.requireNonNull(parameters().get(name), name);
    }
}
