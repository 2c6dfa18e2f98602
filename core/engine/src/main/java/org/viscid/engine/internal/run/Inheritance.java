package org.viscid.engine.internal.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.api.problem.NamedProblem;
import org.viscid.api.problem.Problem;
import org.viscid.engine.Installed;
import org.viscid.engine.Kind;
import org.viscid.engine.internal.plugin.Registry;
import org.viscid.input.internal.NameAdvice;
import org.viscid.input.internal.Setting;
import org.viscid.input.internal.problem.ProblemReader;

/** A case laid over the named problem that it uses, if any. */
public final class Inheritance {
    private static final List<String> SIDES = List.of("left", "right", "bottom", "top");

    private final Case given;
    private final Optional<Installed> named;
    private final Case base;
    private final Case merged;

    public Inheritance(Case given, Registry registry) {
        this.given = given;
        named = Setting.root(given)
                .section("problem")
                .find("use")
                .map(use -> registry.require(Kind.PROBLEM, use.text(), use.key()));
        base = named.map(entry -> ((NamedProblem) entry.component()).definition())
                .orElse(Case.empty());
        merged = named.isEmpty() ? given : merge();
    }

    public Optional<Installed> named() {
        return named;
    }

    public Case merged() {
        return merged;
    }

    private Case merge() {
        Case inherited = base;
        for (String field : Setting.root(base).section("field").entries().keySet()) {
            String key = "field." + field + ".boundary";
            inherited = inherited.find(key).isEmpty() ? inherited : inherited.with(key, conditionsLeft(field));
            for (String slot :
                    given.find("field." + field + ".equation").isPresent() ? ProblemReader.SLOTS : List.<String>of()) {
                inherited = inherited.without("field." + field + "." + slot);
            }
        }
        return Case.of(overlay(inherited.tree(), given.tree()));
    }

    /** The named problem's conditions on a field that still hold somewhere. A case replaces a condition as a whole. */
    private Map<String, Object> conditionsLeft(String field) {
        Set<String> replaced = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        replaced.addAll(conditions(given, field).keySet());
        replaced.addAll(periodicSides(given));
        if (replaced.contains("all") || replaced.containsAll(SIDES)) {
            return Map.of();
        }
        boolean plane =
                base.find("problem.domain").orElse("") instanceof List<?> domain && domain.get(0) instanceof List;
        if (replaced.containsAll(plane ? SIDES : SIDES.subList(0, 2))) {
            replaced.add("all");
        }
        Map<String, Object> left = new LinkedHashMap<>();
        conditions(base, field).forEach((boundary, condition) -> left.put(boundary, condition.value()));
        left.keySet().removeIf(replaced::contains);
        return left;
    }

    /** The sides that a case joins. It may name more than an interval has. */
    private static List<String> periodicSides(Case content) {
        Object periodic = content.find("problem.periodic").orElse(false);
        List<?> byAxis = periodic instanceof List<?> pair && pair.size() == 2 ? pair : List.of(periodic, periodic);
        return IntStream.range(0, SIDES.size())
                .filter(side -> byAxis.get(side / 2).equals(true))
                .mapToObj(SIDES::get)
                .toList();
    }

    private static Map<String, Setting> conditions(Case content, String field) {
        return Setting.root(content)
                .section("field")
                .section(field)
                .section("boundary")
                .entries();
    }

    private static Map<String, Object> overlay(Map<?, ?> under, Map<?, ?> over) {
        Map<String, Object> result = new LinkedHashMap<>();
        under.forEach((key, value) -> result.put((String) key, value));
        over.forEach((key, value) -> result.merge(
                (String) key,
                value,
                (old, fresh) -> old instanceof Map<?, ?> a && fresh instanceof Map<?, ?> b ? overlay(a, b) : fresh));
        return result;
    }

    /** Attaches the named problem's exact solutions, unless the case has made it another problem. */
    public Problem withExactSolutions(Problem problem, List<String> warnings) {
        if (named.isEmpty()) {
            return problem;
        }
        NamedProblem source = (NamedProblem) named.get().component();
        Optional<String> changed = Stream.of(
                        "problem.domain",
                        "problem.start",
                        "problem.periodic",
                        "problem.symmetry",
                        "problem.steady",
                        "problem.time_order",
                        "definitions",
                        "field")
                .filter(key -> !normal(key, merged).equals(normal(key, base)))
                .findFirst();
        if (changed.isEmpty()) {
            return ProblemReader.withExact(problem, source.exactSolutions(problem));
        }
        if (problem.fields().stream().allMatch(field -> field.exact().isEmpty())
                && !source.exactSolutions(problem).isEmpty()) {
            warnings.add("the case changes '" + changed.get() + "' of "
                    + source.info().id() + ", so its exact solution no longer applies and no errors are given");
        }
        return problem;
    }

    /** A setting with its default, with 0 and 0.0 alike, and with its boundaries in small letters. */
    private static Object normal(String key, Case from) {
        return key.equals("problem.periodic")
                ? periodicSides(from)
                : normal(from.find(key).orElse(key.equals("problem.start") ? 0 : false), false);
    }

    private static Object normal(Object value, boolean conditions) {
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .collect(Collectors.toMap(
                            entry -> conditions ? entry.getKey().toString().toLowerCase(Locale.ROOT) : entry.getKey(),
                            entry -> normal(entry.getValue(), entry.getKey().equals("boundary")),
                            List::of));
        }
        if (value instanceof List<?> list) {
            return list.stream().map(element -> normal(element, false)).toList();
        }
        return value instanceof Number number ? Double.valueOf(number.doubleValue()) : value;
    }

    /** The parameters of the named problem. */
    public Set<String> declared() {
        return Setting.root(base).section("parameters").entries().keySet();
    }

    /** A parameter that nothing uses is probably misspelt. Beside a named problem's own, it is refused. */
    public void checkParameters(List<String> unused, List<String> warnings) {
        Set<String> declared = declared();
        for (String name : unused) {
            if (named.isEmpty()) {
                warnings.add("the parameter '" + name + "' is not used");
            } else if (!declared.contains(name)) {
                throw new InputException(
                        "parameters." + name,
                        named.get().info().id() + " has no parameter '" + name + "', and no formula uses it"
                                + NameAdvice.misspelt(name, declared)
                                        .map(meant -> "; did you mean '" + meant + "'? It has: ")
                                        .orElse("; it has: ")
                                + (declared.isEmpty() ? "none" : String.join(", ", declared)));
            }
        }
    }
}
