package org.viscid.app.view;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viscid.api.Case;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Report;
import org.viscid.app.report.Tick;
import org.viscid.input.Text;
import org.viscid.study.MethodSummary;

/** What every caption of a report says of its problem. */
final class Captions {
    /** Longer formulas would crowd a caption. */
    private static final int LONGEST = 100;

    private Captions() {}

    static Report.Subject of(Presentation how, Map<String, MethodSummary> methods) {
        MethodSummary first = methods.values().stream()
                .filter(method -> !method.equations().isEmpty())
                .findFirst()
                .orElse(methods.values().iterator().next());
        Case resolved = first.resolvedCase();
        List<String> equations = first.equations().stream().map(Markup::math).toList();
        Optional<String> id = resolved.find("problem.use").map(Object::toString);
        boolean brief =
                !equations.isEmpty() && String.join("", first.equations()).length() <= LONGEST;
        StringJoiner problem = new StringJoiner(", ", "Problem: ", ".");
        problem.add((brief ? String.join(" and ", equations) : id.orElse(how.name())) + domain(resolved));
        List<String> starts = starts(resolved);
        if (brief && String.join("", starts).length() <= LONGEST / 2) {
            starts.stream().map(Markup::math).forEach(problem::add);
        } else if (brief) {
            id.ifPresent(problem::add);
        }
        table(resolved, "parameters").forEach((name, value) -> {
            if (!how.study().sweptKeys().contains("parameters." + name)
                    && value instanceof Number number
                    && String.join(" ", first.equations())
                            .concat(table(resolved, "field") + " " + table(resolved, "definitions"))
                            .matches("(?sU).*\\b" + Pattern.quote(name.toString()) + "\\b.*")) {
                problem.add(Markup.math(
                        name + " = " + Tick.labels(number.doubleValue()).apply(number.doubleValue())));
            }
        });
        return new Report.Subject(
                how.name(),
                equations,
                problem
                        + (methods.size() == 1
                                        && how.study().sweptKeys().stream()
                                                .noneMatch(key -> key.matches(".*\\.use|mesh|space|time"))
                                ? " Method: " + method(resolved) + "."
                                : ""));
    }

    /** The components that a resolved case selects. */
    static String method(Case resolved) {
        return Stream.of("transform", "space", "time", "accuracy", "mesh")
                .flatMap(table ->
                        resolved.find(table + ".use").map(id -> id + (table.equals("mesh") ? " mesh" : "")).stream())
                .collect(Collectors.joining(", "));
    }

    private static Map<?, ?> table(Case resolved, String key) {
        return resolved.find(key).orElse("") instanceof Map<?, ?> table ? table : Map.of();
    }

    private static String domain(Case resolved) {
        return resolved.find("problem.domain")
                .map(domain -> " on "
                        + Markup.math(
                                domain instanceof List<?> axes && axes.get(0) instanceof List<?>
                                        ? axes.stream().map(Text::label).collect(Collectors.joining("×"))
                                        : Text.label(domain)))
                .orElse("");
    }

    private static List<String> starts(Case resolved) {
        return table(resolved, "field").keySet().stream()
                .flatMap(field -> resolved
                        .find("field." + field + ".initial")
                        .filter(given -> given instanceof String || given instanceof Number)
                        .map(given -> field + "_0 = " + Text.label(given))
                        .stream())
                .toList();
    }
}
