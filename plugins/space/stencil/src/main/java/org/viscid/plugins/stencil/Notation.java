package org.viscid.plugins.stencil;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.TypedFormula;
import org.viscid.api.formula.Variable;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.numerics.form.Offsets;
import org.viscid.numerics.nodal.ProblemFunction;

/** Parses the formulas of a scheme. In the formula of a field, its own name and stages stand for each field in turn. */
final class Notation {
    static final int LONGEST_OFFSET = 32;

    private final Problem problem;
    private final Scheme.Kind kind;
    private final boolean namesFields;
    private final Map<String, TypedFormula> stageTexts;
    private final Map<String, List<Expression>> stages = new HashMap<>();
    private final Set<String> pending = new LinkedHashSet<>();
    private final Set<String> shifted = new HashSet<>();
    private final List<Expression.Symbol> symbols = new ArrayList<>();
    private final Set<ProblemFunction> called = EnumSet.noneOf(ProblemFunction.class);
    private final List<Variable> widths;
    private final Set<Integer> usedWidths = new HashSet<>();

    /** The dimensions for which the formulas are written: 1 for u[k] and flux(v), 2 for u[i, j]. */
    private final Set<Integer> dimensions = new HashSet<>();

    private boolean readsOldLevel;

    /** Takes whether the scheme gives a formula for each field. If not, u is each of them in turn. */
    Notation(Problem problem, Scheme.Kind kind, boolean namesFields, Optional<TypedFormula> table) {
        this.problem = problem;
        this.kind = kind;
        this.namesFields = namesFields;
        stageTexts = table.map(TypedFormula::entries).orElse(Map.of());
        if (table.isPresent() && stageTexts.isEmpty()) {
            throw table.get().invalid("expected named formulas, as in stages.p = \"...\"");
        }
        stageTexts.forEach((name, text) -> {
            if (name.matches(problem.domain().dimension() == 1 ? "[ux]" : "[uxy]")
                    || problem.fields().stream()
                            .anyMatch(field -> name.matches(Pattern.quote(field.name()) + "(_new|_old)?"))) {
                throw text.invalid("'" + name + "' already has a meaning; choose another name for the stage");
            }
        });
        widths = IntStream.range(0, problem.domain().dimension())
                .mapToObj(axis -> constant((around, field, node) -> around.symbols.constant(around.width(axis))))
                .toList();
    }

    /** Whether some formula takes this term from the problem. */
    boolean calls(ProblemFunction term) {
        return called.contains(term);
    }

    boolean usesWidth(int axis) {
        return usedWidths.contains(axis);
    }

    boolean isWrittenFor(int dimension) {
        return dimensions.contains(dimension);
    }

    boolean readsOldLevel() {
        return readsOldLevel;
    }

    /** The stages that are read at other nodes, and so are worth storing. */
    Set<String> shiftedStages() {
        return shifted;
    }

    void requireStagesAreRead() {
        stageTexts.forEach((name, text) -> {
            if (!stages.containsKey(name)) {
                stage(name);
                throw text.invalid("no formula reads this stage");
            }
        });
    }

    /** The formula of each field, from one text or a table of them. */
    List<Expression> byField(TypedFormula text) {
        return byField(text, false);
    }

    private List<Expression> byField(TypedFormula text, boolean isStage) {
        Map<String, TypedFormula> entries = text.entries();
        if (entries.isEmpty()) {
            boolean shared = namesFields && problem.fields().size() > 1;
            if (shared && !isStage) {
                throw text.invalid("give a formula for each field here too");
            }
            return Collections.nCopies(
                    problem.fields().size(), parse(text, shared ? Optional.empty() : Optional.of("u")));
        }
        List<String> names = problem.fields().stream().map(Field::name).toList();
        if (!entries.keySet().equals(Set.copyOf(names))) {
            throw text.invalid("expected a formula for each of the fields " + String.join(", ", names) + ", found "
                    + String.join(", ", entries.keySet()));
        }
        return names.stream()
                .map(name -> parse(Objects.requireNonNull(entries.get(name)), Optional.of(name)))
                .toList();
    }

    private List<Expression> stage(String name) {
        TypedFormula text = Objects.requireNonNull(stageTexts.get(name));
        if (!stages.containsKey(name)) {
            if (!pending.add(name)) {
                throw text.invalid(
                        "the stages are defined in a circle: " + String.join(" -> ", pending) + " -> " + name);
            }
            stages.put(name, byField(text, true));
            pending.remove(name);
        }
        return Objects.requireNonNull(stages.get(name));
    }

    /** Takes the name by which the text calls its own field. A stage that all fields share has none. */
    private Expression parse(TypedFormula text, Optional<String> own) {
        Map<String, Formula> names = new HashMap<>(Map.of("t", problem.symbols().t()));
        Variable dt = constant((around, field, node) -> around.symbols.constant(around.dt()));
        names.put("dt", dt);
        Map<String, Function<List<Formula>, Formula>> functions = new HashMap<>();
        IntStream.range(0, widths.size()).forEach(axis -> {
            String name = axis == 0 ? "x" : "y";
            names.put("d" + name, widths.get(axis));
            names.put(name, constant((around, field, node) -> around.place(axis, Offsets.along(axis, node))));
            functions.put(name + "[]", arguments -> {
                int k = offset(name, arguments, 1);
                return constant((around, field, node) -> around.position(axis, Offsets.along(axis, node) + k));
            });
        });
        for (Field named : problem.fields()) {
            addLevels(functions, named.name(), Optional.of(named));
        }
        own.ifPresent(name -> addLevels(functions, name, Optional.empty()));
        stageTexts.forEach((name, stage) -> {
            problem.fields()
                    .forEach(named -> indexed(
                            functions,
                            name + "_" + named.name(),
                            k -> stageAt(
                                    name,
                                    Optional.of(named).filter(field -> !own.equals(Optional.of(field.name()))),
                                    k)));
            indexed(functions, name, k -> stageAt(name, Optional.empty(), k));
        });
        TermCalls calls = new TermCalls(
                problem,
                own.isPresent(),
                formula -> Expression.of(text, formula, symbols),
                this::symbol,
                () -> dimensions.add(1));
        calls.addTo(functions);
        Expression parsed = Expression.of(text, text.parse(names, functions), symbols);
        if (kind == Scheme.Kind.RATE && (parsed.formula().dependsOn(dt) || calls.anyArgumentDependsOn(dt))) {
            throw text.invalid("dt has no meaning in a rate; give next or residual");
        }
        IntStream.range(0, widths.size())
                .filter(axis ->
                        parsed.formula().dependsOn(widths.get(axis)) || calls.anyArgumentDependsOn(widths.get(axis)))
                .forEach(usedWidths::add);
        if (dimensions.size() > 1) {
            throw text.invalid("write the whole scheme either for a line, with u[k] and flux(v), or for the plane, "
                    + "with u[i, j], flux_x(v) and flux_y(v)");
        }
        called.addAll(calls.called());
        readsOldLevel |= parsed.levels().contains(-1);
        return parsed;
    }

    private void addLevels(
            Map<String, Function<List<Formula>, Formula>> functions, String name, Optional<Field> named) {
        Map.of("_old", -1, "", 0, "_new", 1)
                .forEach((suffix, level) -> indexed(functions, name + suffix, k -> {
                    if ((level != 0 && kind == Scheme.Kind.RATE) || (level == 1 && kind == Scheme.Kind.NEXT)) {
                        throw new IllegalArgumentException(name
                                + suffix
                                + (kind == Scheme.Kind.RATE
                                        ? " has no meaning in a rate; give next or residual"
                                        : " makes the step implicit; give it as a residual"));
                    }
                    return symbol(
                            (around, field, node) -> around.value(named.orElse(field), level, node + k),
                            Set.of(k),
                            Set.of(level),
                            named.isPresent());
                }));
    }

    private Variable stageAt(String name, Optional<Field> named, int k) {
        List<Expression> formulas = stage(name);
        if (k != 0) {
            shifted.add(name);
        }
        return symbol(
                (around, field, node) ->
                        around.stage(name, formulas.get(named.orElse(field).index()), named.orElse(field), node + k),
                formulas.stream()
                        .flatMap(formula -> formula.offsets().stream())
                        .map(offset -> offset + k)
                        .collect(Collectors.toSet()),
                formulas.stream().flatMap(formula -> formula.levels().stream()).collect(Collectors.toSet()),
                named.isPresent()
                        || (namesFields
                                && problem.fields().size() > 1
                                && Objects.requireNonNull(stageTexts.get(name))
                                        .entries()
                                        .isEmpty()));
    }

    private void indexed(
            Map<String, Function<List<Formula>, Formula>> functions, String name, IntFunction<Formula> atOffset) {
        functions.put(name + "[]", arguments -> {
            dimensions.add(arguments.size());
            return atOffset.apply(offset(name, arguments, widths.size()));
        });
    }

    /** Takes the most indices that the name may have. */
    private static int offset(String name, List<Formula> indices, int most) {
        double[] steps = indices.stream()
                .mapToDouble(index -> index.constant().orElse(Double.NaN))
                .toArray();
        if (steps.length == 0 || steps.length > most || DoubleStream.of(steps).anyMatch(k -> k != Math.rint(k))) {
            throw new IllegalArgumentException(name + "[...] takes one whole number"
                    + (most == 2 ? " for each axis" : "") + "; let entry 0 of a stage H stand for the place 1/2, "
                    + "and write H[0] for H(1/2) and H[-1] for H(-1/2)");
        }
        DoubleStream.of(steps)
                .filter(k -> Math.abs(k) > LONGEST_OFFSET)
                .findFirst()
                .ifPresent(k -> {
                    throw new IllegalArgumentException(
                            name + "[" + (long) k + "] has no closure: an offset is at most " + LONGEST_OFFSET);
                });
        return IntStream.range(0, steps.length)
                .map(axis -> Offsets.of(axis, (int) steps[axis]))
                .sum();
    }

    private Variable constant(Expression.Meaning meaning) {
        return symbol(meaning, Set.of(0), Set.of(), false);
    }

    private Variable symbol(Expression.Meaning meaning, List<Expression> arguments) {
        return symbol(
                meaning,
                arguments.stream()
                        .flatMap(argument -> argument.offsets().stream())
                        .collect(Collectors.toSet()),
                arguments.stream()
                        .flatMap(argument -> argument.levels().stream())
                        .collect(Collectors.toSet()),
                arguments.stream().anyMatch(Expression::foreign));
    }

    private Variable symbol(Expression.Meaning meaning, Set<Integer> offsets, Set<Integer> levels, boolean foreign) {
        Variable variable = problem.symbols().input(symbols.size());
        symbols.add(new Expression.Symbol(variable, meaning, offsets, levels, foreign));
        return variable;
    }
}
