package org.viscid.app.view;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.viscid.app.report.Markup;
import org.viscid.input.Text;
import org.viscid.study.Convergence.Measured;

/** A table or figure that does not show dt must say if its runs differ in it, or it could rank methods falsely. */
final class StepsTaken {
    private StepsTaken() {}

    /** For the end of a caption. It is empty if all runs have one step, or none has a fixed one. */
    static String sentence(Presentation how, List<Measured> group) {
        Map<List<String>, Set<String>> methods = group.stream()
                .collect(Collectors.groupingBy(
                        StepsTaken::steps,
                        LinkedHashMap::new,
                        Collectors.mapping(
                                measured ->
                                        how.method(measured.series().variant().method()),
                                Collectors.toCollection(LinkedHashSet::new))));
        if (methods.size() == 1) {
            List<String> steps = steps(group.get(0));
            return steps.size() > 1 ? " The steps are " + text(steps) + "." : "";
        }
        List<String> names = methods.values().stream().flatMap(Set::stream).toList();
        if (Set.copyOf(names).size() < names.size()) {
            return " The steps are not the same in all runs.";
        }
        return methods.entrySet().stream()
                .filter(entry -> !entry.getKey().isEmpty())
                .map(entry -> text(entry.getKey()) + " for " + String.join(" and ", entry.getValue()))
                .collect(Collectors.joining("; ", " The steps are ", "."));
    }

    /** Those of the levels, or the one that they share. */
    private static List<String> steps(Measured measured) {
        List<String> steps = measured.series().trials().stream()
                .map(trial -> trial.count("dt"))
                .filter(Double::isFinite)
                .map(dt -> Text.of(dt, 4))
                .toList();
        return Set.copyOf(steps).size() == 1 ? steps.subList(0, 1) : steps;
    }

    private static String text(List<String> steps) {
        return Markup.math("dt = " + String.join(", ", steps));
    }
}
