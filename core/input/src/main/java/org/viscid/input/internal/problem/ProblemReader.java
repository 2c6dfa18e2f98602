package org.viscid.input.internal.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.InputException;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.PointFunction;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Domain;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.api.space.Snapshot;
import org.viscid.formula.Formulas;
import org.viscid.input.internal.Scope;
import org.viscid.input.internal.Setting;
import org.viscid.input.internal.data.MeasuredData;
import org.viscid.input.internal.equation.Equation;

/**
 * Reads a problem in two stages: its equations, from which a mesh makes the grid, and then its conditions, on the
 * boundaries that the grid names.
 */
public final class ProblemReader {
    /** The keys of a field that an equation as text replaces. */
    public static final List<String> SLOTS = List.of("capacity", "flux", "velocity", "diffusion", "source");

    private static final List<String> PROBLEM_KEYS =
            List.of("use", "domain", "periodic", "start", "end", "blowup", "symmetry", "steady", "time_order");
    private static final List<String> FIELD_KEYS = Stream.of(
                    List.of("equation"), SLOTS, List.of("initial", "exact", "boundary"))
            .flatMap(List::stream)
            .toList();
    private static final List<String> SYMMETRIES = List.of("plane", "cylinder", "sphere");

    private final Scope scope;
    private final List<Setting> tables;
    private final FormulaReader formulas;

    /** Whether the case says of each axis whether it is periodic. Otherwise a mesh file may settle that. */
    private final boolean listsPeriodic;

    private final CompiledProblem problem;

    /** Reads the {@code problem} and {@code field} tables. The dimension is that of a mesh that defines the domain. */
    public ProblemReader(Setting root, Scope scope, OptionalInt dimension) {
        this.scope = scope;
        Setting table =
                root.require("problem", "a case starts with a table [problem]").allowOnly(PROBLEM_KEYS);
        boolean stated = table.find("domain").isPresent() || dimension.isEmpty();
        Box domain = stated ? Box.read(table, scope) : Box.unbounded(table, dimension.getAsInt());
        listsPeriodic = table.section("periodic").isList();
        Timing timing = Timing.read(table, scope);
        int symmetry =
                table.find("symmetry").map(given -> symmetry(given, domain)).orElse(0);
        Map<String, Setting> fields = root.section("field").entries();
        if (fields.isEmpty()) {
            throw root.section("field").invalid("missing; describe each unknown in a table such as [field.u]");
        }
        fields.forEach(this::checkTable);
        List<String> names = List.copyOf(fields.keySet());
        tables = List.copyOf(fields.values());
        formulas = new FormulaReader(scope, domain.dimension(), names, symmetry);
        scope.definitions().values().stream()
                .filter(definition -> !definition.isTable())
                .forEach(definition -> formulas.withCalls(definition, Map.of(), Map.of(), false));
        Formula[] exact = new Formula[names.size()];
        Arrays.setAll(
                exact, k -> tables.get(k).find("exact").map(formulas::data).orElse(Formulas.SYMBOLS.input(k)));
        EquationReader reader = new EquationReader(formulas, domain, timing, symmetry, exact);
        List<Equation> equations = IntStream.range(0, names.size())
                .mapToObj(k -> reader.read(k, tables.get(k)))
                .toList();
        List<CompiledField> compiled = new ArrayList<>();
        for (int k = 0; k < names.size(); k++) {
            Optional<Formula> solution = Optional.of(exact[k]).filter(formula -> !formula.dependsOnInputs());
            Equation equation = equations.get(k);
            boolean guess = timing.isSteady()
                    || (equation.further().capacity().isZero()
                            && equation.further().mixed() == 0);
            Formula initial = (guess && tables.get(k).find("initial").isEmpty()
                            ? Formulas.SYMBOLS.constant(0)
                            : initial(names.get(k), tables.get(k), solution, domain, timing.start()))
                    .substitute(Map.of(Formulas.SYMBOLS.t(), Formulas.SYMBOLS.constant(timing.start())));
            CompiledField.Kind kind = new CompiledField.Kind(
                    tables.get(k).find("equation").isPresent(),
                    tables.get(k).section("diffusion").isList(),
                    guess,
                    diffuses(k, equations));
            compiled.add(new CompiledField(names.get(k), k, kind, equation, initial, solution, Map.of(), Map.of()));
        }
        Box joining =
                domain.orJoining(curves -> !listsPeriodic && ConditionReader.leaveOpen(compiled, conditions(), curves));
        problem = new CompiledProblem(joining, symmetry, timing, compiled, scope.parameters());
        WellPosedness.ofEquations(problem);
    }

    private static int symmetry(Setting given, Domain domain) {
        int symmetry = IntStream.range(0, SYMMETRIES.size())
                .filter(m -> given.is(SYMMETRIES.get(m)))
                .findFirst()
                .orElseThrow(() -> given.expected("\"cylinder\", \"sphere\" or \"plane\""));
        if (symmetry > 0 && (domain.isPeriodic(0) || (symmetry == 2 && domain.dimension() == 2))) {
            throw given.invalid(
                    domain.isPeriodic(0)
                            ? "x is the radius, which cannot be periodic"
                            : "a sphere needs an interval; in 2D, \"cylinder\" makes y the axis");
        }
        return symmetry;
    }

    /** Whether a derivative of a field is in some flux. */
    private static boolean diffuses(int k, List<Equation> equations) {
        int n = equations.size();
        return !equations.get(k).diffusion().isZero()
                || equations.get(k).further().mixed() > 0
                || (equations.get(k).hasTransport()
                        && equations.stream()
                                .flatMap(equation -> equation.further().flux().stream())
                                .anyMatch(flux -> IntStream.range(1, 4)
                                        .anyMatch(j -> flux.dependsOn(Formulas.SYMBOLS.input(j * n + k)))));
    }

    private void checkTable(String name, Setting table) {
        if (!table.isTable()) {
            throw table.invalid("a field has a name and a table of its own, as in [field.u]");
        }
        Scope.checkName(name, table);
        if (scope.parameters().containsKey(name) || scope.definitions().containsKey(name)) {
            throw table.invalid("'" + name + "' is also a "
                    + (scope.definitions().containsKey(name) ? "definition" : "parameter") + "; rename one of them");
        }
        table.allowOnly(FIELD_KEYS);
    }

    private Formula initial(String field, Setting table, Optional<Formula> solution, Domain domain, double start) {
        if (solution.isPresent() && table.find("initial").isEmpty()) {
            return solution.get();
        }
        Setting initial =
                table.require("initial", "give the initial values, as in initial = \"sin(pi*x)\", or 'exact'");
        return initial.isTable() ? MeasuredData.initial(initial, field, domain, start, scope) : formulas.data(initial);
    }

    /** The problem without its boundary conditions. */
    public Problem equations() {
        return problem;
    }

    /** The whole problem, on the boundaries of this grid. */
    public Problem on(Grid grid) {
        scope.regions().forEach(regions -> regions.placeOn(grid));
        CompiledProblem placed = problem.withDomain(Box.around(grid, problem.domain()));
        requirePeriodic(placed.domain());
        CompiledProblem whole = placed.withFields(new ConditionReader(placed, formulas, grid).read(conditions()));
        scope.measured()
                .forEach(data -> data.requireCover(
                        whole.domain(), whole.start(), whole.isSteady() ? whole.start() : whole.end()));
        if (whole.symmetry() > 0 && whole.domain().lower(0) < -whole.axisRounding()) {
            throw new InputException("problem.symmetry", "x is the radius, so the domain cannot begin below 0");
        }
        return whole.withFields(whole.compiled().stream()
                .map(field -> field.kind().startsFromGuess()
                                && tables.get(field.index()).find("initial").isEmpty()
                        ? field.withInitial(guess(field, grid, whole.start()))
                        : field.withInitial(RemovableSingularities.filled(field.initial(), whole.domain(), grid)))
                .toList());
    }

    private List<Setting> conditions() {
        return tables.stream().map(table -> table.section("boundary")).toList();
    }

    /** A plain {@code true} asks for the periods that the mesh has. */
    private void requirePeriodic(Domain actual) {
        for (int axis = 0; axis < actual.dimension(); axis++) {
            if (problem.domain().isPeriodic(axis) && !(listsPeriodic ? actual.isPeriodic(axis) : actual.isPeriodic())) {
                throw new InputException(
                        "problem.periodic",
                        "the mesh is not periodic" + (listsPeriodic ? " along " + "xy".charAt(axis) : "")
                                + "; a Gmsh geometry needs a line such as Periodic Curve{2} = {-4}; and for MSH 2.2 "
                                + "these must be physical curves");
            }
        }
        if (problem.symmetry() > 0 && actual.isPeriodic(0)) {
            throw new InputException("problem.symmetry", "x is the radius, which cannot be periodic");
        }
    }

    /** On a line the straight line between the Dirichlet values, and in the plane their mean. */
    private static Formula guess(Field field, Grid grid, double t) {
        List<double[]> given = Probes.boundary(grid).stream()
                .filter(p -> field.condition(p.boundary()).isDirichlet()
                        && !field.condition(p.boundary()).data().dependsOnInputs())
                .map(p -> new double[] {
                    p.x(), field.condition(p.boundary()).data().at(t, p.x(), p.y())
                })
                .toList();
        Formula mean = Formulas.SYMBOLS.constant(
                given.stream().mapToDouble(p -> p[1]).average().orElse(0));
        if (grid.dimension() > 1 || given.size() < 2) {
            return mean;
        }
        double[] a = given.get(0);
        double[] b = given.get(1);
        return mean.plus(Formulas.SYMBOLS
                .x()
                .minus(Formulas.SYMBOLS.constant((a[0] + b[0]) / 2))
                .times((b[1] - a[1]) / (b[0] - a[0])));
    }

    /** A problem from this reader, starting later from these fields. */
    public static Problem restart(Problem whole, double t, Snapshot fields) {
        CompiledProblem compiled = (CompiledProblem) whole;
        List<CompiledField> restarted = compiled.compiled().stream()
                .map(field -> field.withInitial(FormulaReader.of(
                        fields.field(field.index()), whole.domain().dimension())))
                .toList();
        return new CompiledProblem(
                whole.domain(), whole.symmetry(), compiled.timing().from(t), restarted, whole.parameters());
    }

    /** A problem from this reader, with exact solutions in Java on the named fields. */
    public static Problem withExact(Problem whole, Map<String, PointFunction> solutions) {
        CompiledProblem compiled = (CompiledProblem) whole;
        return compiled.withFields(compiled.compiled().stream()
                .map(field -> Optional.ofNullable(solutions.get(field.name()))
                        .map(function -> field.withExact(
                                Formulas.of(function, whole.domain().dimension(), 0)))
                        .orElse(field))
                .toList());
    }
}
