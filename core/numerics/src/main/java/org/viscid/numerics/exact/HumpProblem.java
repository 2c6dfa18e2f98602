package org.viscid.numerics.exact;

import java.util.List;
import java.util.Map;
import org.viscid.api.Case;
import org.viscid.api.formula.PointFunction;
import org.viscid.api.problem.NamedProblem;
import org.viscid.api.problem.Problem;

/** Burgers' equation on [0, 1] with zero ends and one hump as data, for a plugin to offer under its own id. */
public abstract class HumpProblem implements NamedProblem {
    private final ColeHopf solution;

    protected HumpProblem(ColeHopf solution) {
        this.solution = solution;
    }

    @Override
    public final Case definition() {
        return Case.empty()
                .with("problem.domain", List.of(0, 1))
                .with("problem.end", 1)
                .with("parameters.eps", 0.01)
                .with("field.u.flux", "u^2/2")
                .with("field.u.diffusion", "eps")
                .with("field.u.initial", solution == ColeHopf.SINE ? "sin(pi*x)" : "4*x*(1 - x)")
                .with("field.u.boundary.left.value", 0)
                .with("field.u.boundary.right.value", 0);
    }

    @Override
    public final Map<String, PointFunction> exactSolutions(Problem problem) {
        double eps = problem.parameter("eps");
        return eps > 0 ? Map.of("u", solution.interpolated(eps)) : Map.of();
    }
}
