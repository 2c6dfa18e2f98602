package org.viscid.engine.internal.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.Case;
import org.viscid.api.Claim;
import org.viscid.api.InputException;
import org.viscid.api.accuracy.Strategy;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.SemiDiscreteSystem;
import org.viscid.api.time.Stepper;
import org.viscid.engine.Checkpoints;
import org.viscid.engine.Installed;
import org.viscid.engine.Kind;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.engine.internal.plugin.Registry;
import org.viscid.input.internal.Scope;
import org.viscid.input.internal.Setting;
import org.viscid.input.internal.check.DataCheck;
import org.viscid.input.internal.check.MaximumPrinciple;
import org.viscid.input.internal.check.Poles;
import org.viscid.input.internal.equation.EquationText;
import org.viscid.input.internal.problem.ProblemReader;

/** A case that has been read and checked, from which runs are started. */
public final class PreparedCase implements Simulation {
    private static final List<String> TABLES = List.of(
            "problem",
            "parameters",
            "definitions",
            "field",
            "transform",
            "mesh",
            "space",
            "time",
            "solver",
            "accuracy",
            "output");

    private final Registry registry;
    private final Inheritance inheritance;
    private final Optional<Choice<Strategy>> strategy;
    private final Method method;
    private final Problem problem;
    private final MeshGrid mesh;
    private final Grid grid;
    private final OutputPlan output;
    private final DataCheck dataCheck;
    private final MaximumPrinciple maximumPrinciple;
    private final Poles poles;
    private final OptionalDouble blowup;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> unusedParameters;
    private final int unknowns;
    private final OptionalDouble stepExponent;

    /** Those that are still in use once the options and the other parameters have been evaluated. */
    private final Map<String, Double> parameters;

    /** Setting a run up is the last check of a case; the first call of {@link #run} then uses that run. */
    private final AtomicReference<@Nullable Run> trial = new AtomicReference<>();

    public PreparedCase(Case given, Path folder, Registry registry, Predicate<String> usedElsewhere) {
        this.registry = registry;
        Method.checkIds(Setting.root(given).allowOnly(TABLES), registry);
        inheritance = new Inheritance(given, registry);
        Setting root = Setting.root(inheritance.merged());
        Scope scope = Scope.of(root, folder);
        Scope problemScope = Scope.of(root, folder);
        ProblemReader reader = new ProblemReader(root, problemScope, Method.dimensionOfOwnDomain(root, registry));
        strategy = strategy(root, scope);
        method = Method.read(
                strategy.map(choice -> firstMethod(choice, reader.equations(), root))
                        .orElseGet(
                                () -> Method.withImpliedIntegrator(inheritance.merged(), reader.equations(), registry)),
                registry,
                scope);
        mesh = Capacity.fitting(() -> method.checkedGrid(reader.equations(), registry, warnings::add));
        grid = Capacity.fitting(() -> mesh.of(method.space().component()));
        problem = inheritance.withExactSolutions(withConditions(reader), warnings);
        strategy.ifPresent(choice ->
                choice.requireApplicable(registry, problem.features(), (candidate, options) -> Optional.empty()));
        output = new OutputPlan(root.section("output"), problem, grid, problemScope, scope, warnings::add);
        blowup = root.section("problem").find("blowup").stream()
                .mapToDouble(limit -> positive(limit, problemScope))
                .findFirst();
        unusedParameters =
                scope.unused().stream().filter(problemScope.unused()::contains).toList();
        inheritance.checkParameters(
                unusedParameters.stream().filter(usedElsewhere.negate()).toList(), warnings);
        parameters = new LinkedHashMap<>(problem.parameters());
        parameters
                .keySet()
                .removeIf(name -> !problemScope.isUsedOutside(name)
                        && !scope.isKept(name)
                        && !inheritance.declared().contains(name));
        dataCheck = new DataCheck(problem, grid);
        warnings.addAll(dataCheck.run());
        poles = new Poles(problem, grid);
        maximumPrinciple = new MaximumPrinciple(problem, grid);
        Run first = Capacity.fitting(() -> new Run(this));
        first.checkOutputs();
        unknowns = first.unknowns();
        stepExponent = first.stepExponent();
        Capacity.requireOutput(output, grid, unknowns);
        trial.set(first);
    }

    /** What the mesh has warned of may be the cause of an error about a boundary. */
    private Problem withConditions(ProblemReader reader) {
        try {
            return reader.on(grid);
        } catch (InputException e) {
            throw warnings.isEmpty()
                    ? e
                    : new InputException(e.key(), e.reason() + "\nAbout the mesh: " + String.join("\n", warnings));
        }
    }

    /** A case asks for a strategy with [accuracy], or by naming no method. */
    private Optional<Choice<Strategy>> strategy(Setting root, Scope scope) {
        Optional<Setting> named = Stream.of(Kind.SPACE, Kind.TIME, Kind.SOLVER, Kind.TRANSFORM)
                .flatMap(kind -> root.find(kind.table()).stream())
                .findFirst();
        if (root.find(Kind.STRATEGY.table()).isEmpty()
                && (named.isPresent() || registry.of(Kind.STRATEGY).isEmpty())) {
            return Optional.empty();
        }
        if (named.isPresent()) {
            throw named.get()
                    .invalid("[accuracy] chooses the method, so remove either it or ["
                            + named.get().key() + "]; an integrator takes its own tolerance under [time]");
        }
        return Optional.of(Choice.read(Kind.STRATEGY, Strategy.class, root, registry, scope, List.of()));
    }

    private static Setting firstMethod(Choice<Strategy> strategy, Problem equations, Setting root) {
        Case first = strategy.component().firstMethod(equations, strategy.options());
        return Setting.root(root.find(Kind.MESH.table())
                .map(mesh -> first.with(mesh.key(), mesh.value()))
                .orElse(first));
    }

    /** The components that the case itself selects. */
    private List<Choice<?>> choices() {
        boolean ownMesh = inheritance.merged().find(Kind.MESH.table()).isPresent();
        return strategy.<List<Choice<?>>>map(choice -> ownMesh ? List.of(method.mesh(), choice) : List.of(choice))
                .orElseGet(method::choices);
    }

    @Override
    public List<String> unusedParameters() {
        return unusedParameters;
    }

    @Override
    public boolean isAdaptive() {
        return strategy.isPresent();
    }

    private static double positive(Setting setting, Scope scope) {
        double value = scope.number(setting);
        if (value <= 0) {
            throw setting.invalid("must be above 0");
        }
        return value;
    }

    Registry registry() {
        return registry;
    }

    Method method() {
        return method;
    }

    MeshGrid mesh() {
        return mesh;
    }

    OutputPlan output() {
        return output;
    }

    DataCheck dataCheck() {
        return dataCheck;
    }

    MaximumPrinciple maximumPrinciple() {
        return maximumPrinciple;
    }

    Poles poles() {
        return poles;
    }

    OptionalDouble blowup() {
        return blowup;
    }

    @Override
    public Problem problem() {
        return problem;
    }

    @Override
    public Grid grid() {
        return grid;
    }

    @Override
    public int unknowns() {
        return unknowns;
    }

    @Override
    public int spatialOrder() {
        return method.space().order();
    }

    @Override
    public int temporalOrder() {
        return stepExponent.isPresent()
                ? (int) Math.max(1, spatialOrder() / stepExponent.getAsDouble())
                : method.time().order();
    }

    @Override
    public Case resolvedCase() {
        Case resolved = problem.isSteady()
                ? inheritance.merged()
                : inheritance.merged().with("problem.start", problem.start()).with("problem.end", problem.end());
        resolved = resolved.with(
                        "problem.periodic", resolved.find("problem.periodic").orElse(false))
                .with("parameters", parameters);
        for (Choice<?> choice : choices()) {
            resolved = resolved.with(
                    choice.installed().kind().table(), choice.options().resolved());
        }
        return resolved.with("output", output.resolved());
    }

    @Override
    public List<Installed> components() {
        return Stream.concat(inheritance.named().stream(), choices().stream().flatMap(Choice::components))
                .distinct()
                .toList();
    }

    @Override
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    @Override
    public List<String> outputFields() {
        return output.fields();
    }

    @Override
    public String equation(Field field) {
        return EquationText.of(
                field.name(),
                Setting.root(inheritance.merged()).section("field").section(field.name()),
                problem);
    }

    @Override
    public Map<String, String> slots(Field field) {
        return EquationText.slots(problem, field);
    }

    @Override
    public Map<String, String> conditions(Field field) {
        return EquationText.conditions(problem, field, grid);
    }

    @Override
    public SemiDiscreteSystem discretize() {
        return Discretized.of(this, mesh).system();
    }

    @Override
    public OptionalDouble stepExponent() {
        return stepExponent;
    }

    @Override
    public boolean claims(Claim claim) {
        return choices().stream()
                .anyMatch(choice ->
                        choice.installed().info().claims(choice.options()).contains(claim));
    }

    @Override
    public Stepper stepper(SemiDiscreteSystem system, double start) {
        return method.stepper(
                Discretized.of(this, mesh).counted(system, new Work()),
                start,
                start + problem.end() - problem.start(),
                registry);
    }

    @Override
    public Result run(DoubleConsumer progress) {
        return run(progress, Checkpoints.NONE);
    }

    @Override
    public Result run(DoubleConsumer progress, Checkpoints checkpoints) {
        Run run = trial.getAndSet(null);
        if (strategy.isPresent()) {
            return new AdaptiveRun(this, progress, checkpoints).finish(strategy.get());
        }
        return (run == null ? new Run(this) : run).finish(progress, checkpoints);
    }
}
