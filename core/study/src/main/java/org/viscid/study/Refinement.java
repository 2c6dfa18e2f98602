package org.viscid.study;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Stream;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.api.Option;
import org.viscid.engine.Kind;
import org.viscid.engine.Simulation;
import org.viscid.input.Text;
import org.viscid.input.internal.Setting;

/** Ways to make a method more accurate. They know components only by the conventional names of their options. */
public enum Refinement {
    /**
     * Twice the cells, by the mesh's own rule if it has {@code cells}, and otherwise by bisection. A product of meshes
     * has each refined in that way.
     */
    SPACE,
    /** Half the {@code dt}, twice the {@code steps} or, with error control, a tenth of the tolerances. */
    TIME,
    BOTH,
    /** The next {@code degree} or {@code order} that the discretization takes. */
    DEGREE;

    /** Why the second of two runs is not refined in time as it was meant to be, if so. */
    Optional<String> stalled(StudyRun coarse, StudyRun fine) {
        if (!fine.trial().isOk() || !(this == TIME || this == BOTH)) {
            return Optional.empty();
        }
        if (!Double.isNaN(fine.trial().count("dt"))
                && fine.simulation().orElseThrow().problem().timeOrder() == 1) {
            // Half the step must give at least 2^0.58 = 1.5 times as many steps.
            return Optional.of("the output times cut the steps short, so they do not shrink with dt; use a smaller dt")
                    .filter(any -> fine.trial().count("steps")
                            < coarse.trial().count("steps")
                                    * Math.pow(
                                            coarse.trial().count("dt")
                                                    / fine.trial().count("dt"),
                                            0.58));
        }
        Function<StudyRun, OptionalDouble> tolerance =
                attempt -> number(attempt.simulation().orElseThrow().resolvedCase(), "time.tolerance");
        return tolerance.apply(fine).stream()
                .filter(least -> this == TIME && tolerance.apply(coarse).equals(OptionalDouble.of(least)))
                .mapToObj(least -> "time.tolerance cannot go below " + Text.of(least)
                        + "; start from a larger one, or use fewer levels")
                .findFirst();
    }

    static OptionalDouble number(Case resolved, String key) {
        return resolved.find(key).stream()
                .filter(Number.class::isInstance)
                .mapToDouble(value -> ((Number) value).doubleValue())
                .findFirst();
    }

    static Optional<String> degreeKey(Case resolved) {
        return Stream.of("space.degree", "space.order")
                .filter(key -> number(resolved, key).isPresent())
                .findFirst();
    }

    /** The resolved case of a simulation, refined once. */
    Case apply(Study study, Variant variant, Simulation simulation) {
        Case resolved = simulation.resolvedCase();
        return switch (this) {
            case SPACE -> StepRefinement.fit(study, variant, simulation, inSpace(resolved), 2);
            case TIME -> inTime(simulation, resolved, 2, 10);
            case BOTH ->
                StepRefinement.fit(
                        study,
                        variant,
                        simulation,
                        inTime(simulation, inSpace(resolved), 2, Math.pow(2, simulation.spatialOrder())),
                        2);
            case DEGREE -> inDegree(study, variant, simulation);
        };
    }

    /** Refines in space and in time so that both errors fall about alike, as a curve of work against error needs. */
    static Case balanced(Study study, Variant variant, Simulation simulation) {
        Case resolved = simulation.resolvedCase();
        if (resolved.find("accuracy").isPresent()) {
            return scaled(scaled(resolved, "accuracy.tolerance", 0.01), "accuracy.relative_tolerance", 0.01);
        }
        double ratio = Math.max(1, Math.min(2, (double) simulation.spatialOrder() / simulation.temporalOrder()));
        return StepRefinement.fit(
                study,
                variant,
                simulation,
                inTime(
                        simulation,
                        inSpace(resolved),
                        Math.rint(Math.pow(2, ratio)),
                        Math.pow(2, Math.min(simulation.spatialOrder(), 7))),
                2);
    }

    private static Case inSpace(Case resolved) {
        return inSpace(resolved, "mesh");
    }

    private static Case inSpace(Case resolved, String mesh) {
        String cells = mesh + ".cells";
        if (resolved.find(cells).orElse("") instanceof List<?> pair) {
            return resolved.with(
                    cells,
                    pair.stream()
                            .map(count -> 2 * ((Number) count).doubleValue())
                            .toList());
        }
        if (number(resolved, cells).isPresent()) {
            return scaled(resolved, cells, 2);
        }
        Case refined = resolved;
        for (Setting option :
                new Setting(mesh, resolved.find(mesh).orElseThrow()).entries().values()) {
            refined = option.isTable() && option.find("use").isPresent() ? inSpace(refined, option.key()) : refined;
        }
        return refined.equals(resolved) ? bisected(resolved, mesh) : refined;
    }

    static Case bisected(Case resolved) {
        return bisected(resolved, "mesh");
    }

    private static Case bisected(Case resolved, String mesh) {
        return resolved.with(
                mesh + ".bisections",
                (int) number(resolved, mesh + ".bisections").orElse(0) + 1);
    }

    /** A tolerance is not made smaller than the integrator of the simulation admits. */
    static Case inTime(Simulation simulation, Case resolved, double stepRatio, double toleranceRatio) {
        if (number(resolved, "time.dt").isPresent()) {
            return scaled(resolved, "time.dt", 1 / stepRatio);
        }
        if (number(resolved, "time.steps").isPresent()) {
            return resolved.with(
                    "time.steps", Math.ceil(number(resolved, "time.steps").orElseThrow() * stepRatio));
        }
        if (simulation.problem().isSteady()) {
            return resolved;
        }
        if (number(resolved, "time.tolerance").isEmpty()) {
            throw new InputException(
                    "time.use", "the integrator has neither dt nor tolerance, so it cannot be refined");
        }
        double before = number(resolved, "time.tolerance").orElseThrow();
        double after = simulation.components().stream()
                .filter(entry -> entry.kind() == Kind.TIME)
                .flatMap(entry -> entry.info().options().stream())
                .filter(option -> option.name().equals("tolerance"))
                .mapToDouble(Option::lowest)
                .reduce(before / toleranceRatio, Math::max);
        return scaled(resolved.with("time.tolerance", after), "time.absolute_tolerance", after / before);
    }

    private static Case inDegree(Study study, Variant variant, Simulation simulation) {
        Case resolved = simulation.resolvedCase();
        // The order of typed formulas is only a claim.
        boolean typed = simulation.components().stream()
                .flatMap(entry -> entry.info().options().stream())
                .anyMatch(option -> option.type() == Option.Type.FORMULAS);
        String key = degreeKey(resolved)
                .filter(any -> !typed)
                .orElseThrow(() -> new InputException(
                        "space.use",
                        resolved.find("space.use").orElse("the method")
                                + " has no degree or order to raise; refine --in space"));
        int degree = (int) number(resolved, key).orElseThrow();
        try {
            study.prepare(variant.with(resolved.with(key, degree + 1)));
            return resolved.with(key, degree + 1);
        } catch (InputException onlyEveryOther) {
            return resolved.with(key, degree + 2);
        }
    }

    private static Case scaled(Case resolved, String key, double factor) {
        OptionalDouble value = number(resolved, key);
        return value.isPresent() ? resolved.with(key, value.getAsDouble() * factor) : resolved;
    }
}
