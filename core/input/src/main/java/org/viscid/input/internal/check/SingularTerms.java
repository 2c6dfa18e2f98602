package org.viscid.input.internal.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.viscid.api.SolveFailure;
import org.viscid.api.formula.Formula;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.input.Text;
import org.viscid.input.internal.problem.Probes;

/**
 * Traces the failure of a run to a term that is not finite at some point. That is no error in itself, since a scheme
 * may never evaluate the term there.
 */
public final class SingularTerms {
    private final Problem problem;
    private final Grid grid;
    private final Formula[] initial;

    public SingularTerms(Problem problem, Grid grid) {
        this.problem = problem;
        this.grid = grid;
        initial = problem.fields().stream().map(Field::initial).toArray(Formula[]::new);
    }

    /** The failure, with the first such term named. */
    public SolveFailure explain(SolveFailure failure) {
        return problem.fields().stream()
                .flatMap(this::faults)
                .findFirst()
                .filter(any -> failure.getCause() == null)
                .map(fault -> new SolveFailure(
                        failure.reason() + ". Note that " + fault,
                        "make that term finite, for example with if(condition, a, b)"
                                + (problem.symmetry() == 0 && fault.matches("the velocity .* at x = 0(,.*)?")
                                        ? ". If x is a radius, set problem.symmetry and write "
                                                + "laplace(...) in place of the radial terms"
                                        : "")
                                + ". Otherwise, " + failure.advice()))
                .orElse(failure);
    }

    private Stream<String> faults(Field field) {
        List<double[]> inside = Probes.points(grid);
        Map<String, Formula> terms = new LinkedHashMap<>();
        for (int axis = 0; axis < grid.dimension(); axis++) {
            terms.merge("flux", field.flux(axis), Formula::plus);
            terms.merge("velocity", field.velocity(axis), Formula::plus);
        }
        terms.put("diffusion", field.diffusion());
        terms.put("source", field.source());
        return Stream.concat(
                terms.entrySet().stream()
                        .flatMap(term ->
                                faults("the " + term.getKey() + " of " + field.name(), term.getValue(), inside)),
                Probes.boundary(grid).stream()
                        .flatMap(p -> faults(
                                "the condition of " + field.name() + " on '" + p.boundary() + "'",
                                field.condition(p.boundary()).data(),
                                List.of(new double[] {p.x(), p.y()}))));
    }

    /** The fields are known only at the start. */
    private Stream<String> faults(String name, Formula term, List<double[]> points) {
        Formula known = term.of(initial);
        boolean changes = known.dependsOn(problem.symbols().t());
        return known.dependsOnInputs()
                ? Stream.empty()
                : DoubleStream.of(Probes.times(problem))
                        .limit(changes && !term.dependsOnInputs() ? Long.MAX_VALUE : 1)
                        .boxed()
                        .flatMap(t -> points.stream()
                                .filter(p -> !Double.isFinite(known.at(t, p[0], p[1])))
                                .map(p -> name + " is " + known.at(t, p[0], p[1]) + " at "
                                        + Text.point(grid.dimension(), p[0], p[1])
                                        + (changes || term.dependsOnInputs() ? ", t = " + Text.of(t) : "")));
    }
}
