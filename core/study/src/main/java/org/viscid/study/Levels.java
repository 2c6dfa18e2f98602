package org.viscid.study;

import java.util.List;
import java.util.stream.Stream;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.engine.Simulation;
import org.viscid.input.internal.Setting;

/**
 * The runs of a convergence study: so many successive refinements, or chosen resolutions.
 *
 * @param cells those along x at each level; empty to keep or refine those of the case
 * @param steps the dt of each level; empty likewise
 */
public record Levels(int count, List<Integer> cells, List<Double> steps) {
    public static Levels of(int count) {
        return new Levels(count, List.of(), List.of());
    }

    /** If both lists have entries, they have equally many. */
    public static Levels of(List<Integer> cells, List<Double> steps) {
        return new Levels(Math.max(cells.size(), steps.size()), cells, steps);
    }

    boolean areChosen() {
        return !cells.isEmpty() || !steps.isEmpty();
    }

    /** The case of a chosen level. It takes the method as the case gives it. */
    Case at(int level, Refinement refinement, Study study, Variant variant, Simulation given) {
        Case content = variant.content();
        Case resolved = given.resolvedCase();
        if (!steps.isEmpty()) {
            content = set(
                    content.without("time.steps").without("time.tolerance").without("time.absolute_tolerance"),
                    "time.dt",
                    steps.get(level));
        }
        if (cells.isEmpty()) {
            return content;
        }
        List<String> keys = cellKeys(new Setting("mesh", resolved.find("mesh").orElseThrow()))
                .toList();
        if (keys.isEmpty()) {
            throw new InputException(
                    "--cells",
                    "the mesh " + resolved.find("mesh.use").orElse("")
                            + " has no option 'cells'; use --levels, which bisects it");
        }
        double ratio = cells.get(level) / counts(resolved, keys.get(0)).get(0);
        for (String key : keys) {
            List<Long> scaled = counts(resolved, key).stream()
                    .map(count -> Math.max(1, Math.round(ratio * count)))
                    .toList();
            content = scaled.size() > 1 ? content.with(key, scaled) : set(content, key, scaled.get(0));
        }
        if (!steps.isEmpty()) {
            return content;
        }
        Case finer = study.prepare(variant.with(content)).resolvedCase();
        // A step that is a formula of the cells has followed them.
        boolean follows = Stream.of("time.dt", "time.steps")
                .anyMatch(key -> !finer.find(key).equals(resolved.find(key)));
        return follows
                ? finer
                : StepRefinement.fit(
                        study,
                        variant,
                        given,
                        refinement == Refinement.BOTH
                                ? Refinement.inTime(given, finer, ratio, Math.pow(ratio, given.spatialOrder()))
                                : finer,
                        ratio);
    }

    /** Where the case gives a key as the name of a parameter, that is set, so that other formulas follow. */
    private static Case set(Case content, String key, Number value) {
        String parameter = "parameters."
                + content.find(key)
                        .filter(String.class::isInstance)
                        .orElse("")
                        .toString()
                        .strip();
        return content.with(content.find(parameter).isPresent() ? parameter : key, value);
    }

    /** A product of meshes has one for each axis. */
    private static Stream<String> cellKeys(Setting mesh) {
        return mesh.find("cells")
                .map(cells -> Stream.of(cells.key()))
                .orElseGet(() -> mesh.entries().values().stream()
                        .filter(Setting::isTable)
                        .flatMap(Levels::cellKeys));
    }

    private static List<Double> counts(Case resolved, String key) {
        Object value = resolved.find(key).orElseThrow();
        return (value instanceof List<?> pair ? pair : List.of(value))
                .stream().map(count -> ((Number) count).doubleValue()).toList();
    }
}
