package org.viscid.engine.internal.run;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Domain;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.space.Snapshot;
import org.viscid.api.transform.Transformation;
import org.viscid.engine.internal.input.Scope;
import org.viscid.engine.internal.input.Setting;
import org.viscid.engine.internal.plugin.Registry;
import org.viscid.engine.internal.problem.ProblemReader;

/** A problem after its transform, if any, and its spatial discretization. */
final class Discretized {
    private final SemiDiscreteSystem system;
    private final Optional<Transformation> transformation;

    Discretized(Problem problem, Grid grid, Method method, Registry registry) {
        transformation = method.transform().map(choice -> {
            choice.requireConsent(registry, (transform, options) -> transform.refusal(problem, options));
            return choice.component().create(problem, grid, choice.options());
        });
        Problem solved =
                transformation.map(change -> transformed(problem, grid, change)).orElse(problem);
        system = Method.discretize(method.space(), solved, grid, registry);
    }

    private static Problem transformed(Problem problem, Grid grid, Transformation change) {
        Domain domain = problem.domain();
        List<List<Double>> sides = IntStream.range(0, domain.dimension())
                .mapToObj(axis -> List.of(domain.lower(axis), domain.upper(axis)))
                .toList();
        Setting root = Setting.root(change.fields()
                .with("problem.domain", sides.size() == 1 ? sides.get(0) : sides)
                .with("problem.periodic", domain.isPeriodic())
                .with("problem.start", problem.start())
                .with("problem.end", problem.end()));
        return new ProblemReader(root, new Scope(root.section("parameters"), Path.of("")), OptionalInt.empty())
                .on(grid);
    }

    SemiDiscreteSystem system() {
        return system;
    }

    /** The user's fields for a state, which is kept. */
    Snapshot snapshot(double t, double[] y) {
        Snapshot snapshot = system.snapshot(t, y);
        return transformation.map(change -> change.back(t, snapshot)).orElse(snapshot);
    }
}
