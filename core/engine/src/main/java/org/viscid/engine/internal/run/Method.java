package org.viscid.engine.internal.run;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.viscid.api.Case;
import org.viscid.api.Claim;
import org.viscid.api.Component;
import org.viscid.api.mesh.Grid;
import org.viscid.api.mesh.Mesh;
import org.viscid.api.problem.Feature;
import org.viscid.api.problem.Problem;
import org.viscid.api.solver.NonlinearSolver;
import org.viscid.api.solver.StageSolver;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.space.SpatialDiscretization;
import org.viscid.api.time.Stepper;
import org.viscid.api.time.TimeIntegrator;
import org.viscid.api.transform.ProblemTransform;
import org.viscid.engine.Installed;
import org.viscid.engine.Kind;
import org.viscid.engine.internal.plugin.Bisections;
import org.viscid.engine.internal.plugin.Registry;
import org.viscid.input.internal.Scope;
import org.viscid.input.internal.Setting;

/** The components that a case selects to solve its problem. */
record Method(
        Optional<Choice<ProblemTransform>> transform,
        Choice<Mesh> mesh,
        Choice<SpatialDiscretization> space,
        Choice<TimeIntegrator> time,
        Choice<NonlinearSolver> solver) {

    /** Fails on the first id that is not installed. A missing jar also takes its problems away, so this goes first. */
    static void checkIds(Setting root, Registry registry) {
        for (Kind kind : List.of(Kind.MESH, Kind.SPACE, Kind.TIME, Kind.SOLVER, Kind.TRANSFORM)) {
            root.find(kind.table())
                    .filter(Setting::isTable)
                    .flatMap(table -> table.find("use"))
                    .ifPresent(use -> registry.require(kind, use.text(), use.key()));
        }
    }

    /** The dimension of the chosen mesh, if that mesh defines the domain. */
    static OptionalInt dimensionOfOwnDomain(Setting root, Registry registry) {
        return root.find(Kind.MESH.table()).filter(Setting::isTable).flatMap(table -> table.find("use")).stream()
                .map(use -> (Mesh)
                        registry.require(Kind.MESH, use.text(), use.key()).component())
                .filter(Mesh::definesDomain)
                .mapToInt(Mesh::dimension)
                .findFirst();
    }

    static Method read(Setting root, Registry registry, Scope scope) {
        return new Method(
                root.find(Kind.TRANSFORM.table())
                        .map(table -> choose(Kind.TRANSFORM, ProblemTransform.class, root, registry, scope)),
                choose(Kind.MESH, Mesh.class, root, registry, scope),
                choose(Kind.SPACE, SpatialDiscretization.class, root, registry, scope),
                choose(Kind.TIME, TimeIntegrator.class, root, registry, scope),
                choose(Kind.SOLVER, NonlinearSolver.class, root, registry, scope));
    }

    /** A case that names no integrator gets the only one that takes its kind of time, if that is not the usual kind. */
    static Setting withImpliedIntegrator(Case content, Problem problem, Registry registry) {
        List<Feature> needed =
                problem.features().stream().filter(Feature::concernsTime).toList();
        boolean open = Setting.root(content).section(Kind.TIME.table()).isTable()
                && content.find("time.use").isEmpty();
        List<Installed> fitting = open && !needed.isEmpty()
                ? registry.of(Kind.TIME).stream()
                        .filter(entry -> entry.info().features().containsAll(needed))
                        .toList()
                : List.of();
        return Setting.root(
                fitting.size() == 1
                        ? content.with("time.use", fitting.get(0).info().id())
                        : content);
    }

    private static <T extends Component> Choice<T> choose(
            Kind kind, Class<T> type, Setting root, Registry registry, Scope scope) {
        return Choice.read(
                kind, type, root, registry, scope, kind == Kind.MESH ? List.of(Bisections.OPTION) : List.of());
    }

    static Stepper stepper(
            Choice<TimeIntegrator> time,
            Choice<NonlinearSolver> solver,
            SemiDiscreteSystem given,
            double start,
            double end,
            Registry registry) {
        SemiDiscreteSystem system = given.withoutConstraints()
                .filter(any -> time.component().refusal(given, time.options()).isPresent())
                .orElse(given);
        CountingSystem counted =
                system instanceof CountingSystem own ? own : new CountingSystem(system, false, new Work());
        time.requireApplicable(
                registry,
                system.isSteady()
                        ? Set.of(Feature.STEADY)
                        : system.timeOrder() < 1 ? Set.of(Feature.TIME_ORDER) : Set.of(),
                (candidate, options) ->
                        ignored(system, candidate.info().claims(options)).or(() -> candidate.refusal(system, options)));
        StageSolver stages = HostSolver.of(counted, equations -> {
            solver.requireApplicable(registry, (candidate, options) -> candidate.refusal(equations, options));
            return solver.component().create(equations, solver.options());
        });
        return time.component().create(system, stages, start, end, time.options());
    }

    /** What an integrator with these claims would ignore of a system. */
    private static Optional<String> ignored(SemiDiscreteSystem system, List<Claim> claims) {
        if (system.ownStep().isPresent() && !claims.contains(Claim.DRIVES_OWN_STEP)) {
            return Optional.of("the discretization takes its own steps");
        }
        return system.limiter().isPresent() && !claims.contains(Claim.APPLIES_LIMITER)
                ? Optional.of("it would not apply the discretization's limiter")
                : Optional.empty();
    }

    Stepper stepper(SemiDiscreteSystem system, double start, double end, Registry registry) {
        return stepper(time, solver, system, start, end, registry);
    }

    List<Choice<?>> choices() {
        return Stream.<Choice<?>>concat(transform.stream(), Stream.of(mesh, space, time, solver))
                .toList();
    }

    MeshGrid grid(Problem problem, Registry registry) {
        return grid(problem, registry, () -> mesh.component().create(problem, mesh.options()));
    }

    MeshGrid checkedGrid(Problem problem, Registry registry, Consumer<String> warnings) {
        return grid(problem, registry, () -> mesh.component().createChecked(problem, mesh.options(), warnings));
    }

    private MeshGrid grid(Problem problem, Registry registry, Supplier<Grid> coarse) {
        int dimension = problem.domain().dimension();
        mesh.requireApplicable(
                registry,
                (candidate, options) -> candidate.covers(dimension)
                        ? Optional.empty()
                        : Optional.of(
                                "it makes " + candidate.dimension() + "D grids, but the domain is " + dimension + "D"));
        Grid grid = coarse.get();
        Capacity.requireCells(grid, Bisections.count(mesh.options()), problem);
        return new MeshGrid(Bisections.apply(grid, mesh.options()), problem);
    }
}
