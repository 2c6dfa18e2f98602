package org.viscid.numerics.nodal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.Variable;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.formula.FormulaException;
import org.viscid.formula.Formulas;
import org.viscid.numerics.space.NumericalFlux;

/**
 * Formulas of a {@link FluxForm} as text. One text serves every field, since each of its values is one for each field.
 */
final class FluxNotation {
    /** A value for one field, from the arguments of all fields, with every node so many places further right. */
    private interface Meaning {
        Formula of(NodeView view, Field field, int shift, List<Formula[]> arguments);
    }

    /** A variable of the parsed text, which stands for a call that reads the nodes from first to last. */
    private record Call(Variable variable, Meaning meaning, List<Formula> arguments, int first, int last) {}

    private final Problem problem;
    private final Map<String, Formula> names = new LinkedHashMap<>();
    private final Map<String, Function<List<Formula>, Formula>> functions = new HashMap<>();
    private final List<Call> calls = new ArrayList<>();
    private int reach = 1;

    FluxNotation(Problem problem) {
        this.problem = problem;
        names.put("t", problem.symbols().t());
        names.put("x", problem.symbols().x());
        names.put(
                "dx",
                call(
                        (view, field, shift, none) -> shift == 0
                                ? view.width(0)
                                : view.position(shift + 1).minus(view.position(shift)),
                        List.of(),
                        0,
                        1));
        indexed("u", k -> call((view, field, shift, none) -> view.state(k + shift)[field.index()], List.of(), k, k));
        indexed("x", k -> call((view, field, shift, none) -> view.position(k + shift), List.of(), k, k));
        for (ProblemFunction term : ProblemFunction.values()) {
            function(term.word(), 1, (view, field, shift, v) -> term.of(field).of(v.get(0)));
        }
        for (NumericalFlux.Kind kind : NumericalFlux.Kind.values()) {
            function(
                    kind.name().toLowerCase(Locale.ROOT),
                    2,
                    (view, field, shift, v) -> new NumericalFlux(problem, field, v.get(0), v.get(1)).flux(kind));
        }
    }

    private void indexed(String name, IntFunction<Formula> atIndex) {
        functions.put(name + "[]", arguments -> {
            double index = arguments.size() == 1 ? arguments.get(0).constant().orElse(Double.NaN) : Double.NaN;
            if (index != (int) index) {
                throw new IllegalArgumentException(name + "[...] takes one whole number");
            }
            return atIndex.apply((int) index);
        });
    }

    private void function(String name, int arity, Meaning meaning) {
        functions.put(name, arguments -> {
            if (arguments.size() != arity) {
                throw new IllegalArgumentException(name + " takes " + (arity == 1 ? "one state" : "two states"));
            }
            return call(meaning, arguments, first(arguments), last(arguments));
        });
    }

    private Variable call(Meaning meaning, List<Formula> arguments, int first, int last) {
        reach = Math.max(reach, Math.max(last, 1 - first));
        Variable variable = problem.symbols().input(calls.size());
        calls.add(new Call(variable, meaning, arguments, first, last));
        return variable;
    }

    private Stream<Call> callsOf(List<Formula> formulas) {
        return calls.stream().filter(call -> formulas.stream().anyMatch(formula -> formula.dependsOn(call.variable())));
    }

    private int first(List<Formula> formulas) {
        return callsOf(formulas).mapToInt(Call::first).min().orElse(0);
    }

    private int last(List<Formula> formulas) {
        return callsOf(formulas).mapToInt(Call::last).max().orElse(0);
    }

    /** {@code name[k]} is then the same formula, k places to the right. */
    void let(String name, Formula value) {
        if (!name.matches("[ux]")) {
            indexed(
                    name,
                    k -> call(
                            (view, field, shift, none) -> on(view, field, value, shift + k)
                                    .substitute(Map.of(
                                            problem.symbols().x(),
                                            problem.symbols()
                                                    .x()
                                                    .plus(middle(view, shift + k)
                                                            .minus(middle(view, shift))))),
                            List.of(),
                            first(List.of(value)) + k,
                            last(List.of(value)) + k));
        }
        names.put(name, value);
    }

    private static Formula middle(NodeView view, int cell) {
        return view.position(cell).plus(view.position(cell + 1)).times(0.5);
    }

    Formula parse(String text) {
        try {
            return Formulas.parse(text, names, functions);
        } catch (FormulaException | IllegalArgumentException e) {
            throw new IllegalArgumentException(
                    "in the formula '" + text + "': " + e.getMessage()
                            + (e instanceof FormulaException unknown
                                            && !unknown.unknownName().isEmpty()
                                            && !unknown.isAboutFunction()
                                    ? "; a scheme does not see the case's parameters, so declare an Option "
                                            + "and pass it to form.let"
                                    : ""),
                    e);
        }
    }

    /** How many nodes on either side the texts so far read. */
    int reach() {
        return reach;
    }

    /** A parsed text, for one field. */
    Formula on(NodeView view, Field field, Formula parsed) {
        return on(view, field, parsed, 0);
    }

    private Formula on(NodeView view, Field field, Formula parsed, int shift) {
        Map<Variable, Formula> values = new HashMap<>();
        for (Call call : calls) {
            if (parsed.dependsOn(call.variable())) {
                List<Formula[]> arguments = call.arguments().stream()
                        .map(argument -> problem.fields().stream()
                                .map(each -> on(view, each, argument, shift))
                                .toArray(Formula[]::new))
                        .toList();
                values.put(call.variable(), call.meaning().of(view, field, shift, arguments));
            }
        }
        return parsed.substitute(values);
    }
}
