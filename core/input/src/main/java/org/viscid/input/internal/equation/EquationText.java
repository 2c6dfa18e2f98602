package org.viscid.input.internal.equation;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.api.formula.PointFunction;
import org.viscid.api.mesh.End;
import org.viscid.api.mesh.Grid;
import org.viscid.api.problem.Field;
import org.viscid.api.problem.Problem;
import org.viscid.input.Text;
import org.viscid.input.internal.Setting;
import org.viscid.input.internal.problem.CompiledField;
import org.viscid.input.internal.problem.CompiledProblem;
import org.viscid.numerics.space.DerivativeTerms;

/** An equation and its slots, as a user reads them. */
public final class EquationText {
    private EquationText() {}

    /** The equation of a field's table: as it was typed, or put together from its slots in the words that they have. */
    public static String of(String u, Setting table, Problem problem) {
        if (table.find("equation").isPresent()) {
            return table.section("equation").text().strip().replaceAll("\\s+", " ");
        }
        int dimension = problem.domain().dimension();
        Function<String, List<String>> slot = key -> table.find(key).stream()
                .flatMap(given -> given.isList() ? given.elements().stream() : Stream.of(given))
                .map(EquationText::words)
                .toList();
        Function<List<String>, String> divergence = vector -> dimension == 1 && problem.symmetry() == 0
                ? "dx(" + vector.get(0) + ")"
                : "div(" + String.join(", ", vector) + ")";
        List<String> slopes =
                Stream.of("_x", "_y").limit(dimension).map(u::concat).toList();
        List<String> left = new ArrayList<>();
        List<String> right = new ArrayList<>();
        if (!problem.isSteady() && !slot.apply("capacity").equals(List.of("0"))) {
            left.add(times(slot.apply("capacity").stream().findFirst().orElse("1"), u + "_t"));
        }
        Stream.of(slot.apply("flux"))
                .filter(flux -> !flux.isEmpty())
                .map(divergence)
                .forEach(left::add);
        IntStream.range(0, slot.apply("velocity").size())
                .forEach(axis -> left.add(times(slot.apply("velocity").get(axis), slopes.get(axis))));
        table.find("diffusion")
                .ifPresent(diffusion -> right.add(divergence.apply(IntStream.range(0, dimension)
                        .mapToObj(axis -> diffused(diffusion, axis, slopes))
                        .toList())));
        right.addAll(slot.apply("source"));
        return sum(left) + " = " + sum(right);
    }

    /** A component of the diffusion times the gradient. The diffusion is a formula, a diagonal or a matrix. */
    private static String diffused(Setting diffusion, int axis, List<String> slopes) {
        Setting row = diffusion.isList() ? diffusion.elements().get(axis) : diffusion;
        return sum(IntStream.range(0, slopes.size())
                .filter(j -> row.isList() || j == axis)
                .mapToObj(j -> times(words(row.isList() ? row.elements().get(j) : row), slopes.get(j)))
                .filter(term -> !diffusion.isList() || !term.matches("0\\*\\w+"))
                .toList());
    }

    private static String words(Setting formula) {
        return formula.value() instanceof PointFunction
                ? "function"
                : Text.label(formula.value()).strip().replaceAll("\\s+", " ");
    }

    private static String times(String factor, String variable) {
        return factor.equals("1")
                ? variable
                : (factor.matches("[\\p{L}\\w.*/^]+") ? factor : "(" + factor + ")") + "*" + variable;
    }

    private static String sum(List<String> terms) {
        return terms.isEmpty()
                ? "0"
                : terms.stream()
                        .map(term -> term.matches("[^(]*[<>=].*") ? "(" + term + ")" : term)
                        .collect(Collectors.joining(" + "))
                        .replace("+ -", "- ");
    }

    /** The slots of a field that are in use, by key, with the numbers put in. */
    public static Map<String, String> slots(Problem problem, Field field) {
        int dimension = problem.domain().dimension();
        Partials partials = partials(problem);
        Map<String, String> slots = new LinkedHashMap<>();
        BiConsumer<String, List<Formula>> add = (key, parts) -> {
            if (key.equals("capacity")
                    ? parts.get(0).constant().orElse(0) != 1
                    : !parts.stream().allMatch(Formula::isZero)) {
                String text = parts.stream().map(partials::text).collect(Collectors.joining(", "));
                slots.put(key, parts.size() == 1 ? text : "[" + text + "]");
            }
        };
        add.accept("capacity", List.of(field.capacity()));
        add.accept(
                "factor of " + field.name() + "_xxt", List.of(problem.symbols().constant(0 - field.mixed())));
        boolean tensor = problem instanceof CompiledProblem compiled && compiled.hasTensor((CompiledField) field);
        add.accept(
                "flux",
                IntStream.range(0, dimension)
                        .mapToObj(axis ->
                                tensor ? field.flux(axis) : field.flux(axis).plus(field.derivativeFlux(axis)))
                        .toList());
        add.accept(
                "velocity",
                IntStream.range(0, dimension).mapToObj(field::velocity).toList());
        if (tensor) {
            BiFunction<Integer, Integer, String> entry =
                    (i, j) -> partials.text(DerivativeTerms.diffusion(problem, field, i, j));
            slots.put(
                    "diffusion",
                    "[[%s, %s], [%s, %s]]"
                            .formatted(entry.apply(0, 0), entry.apply(0, 1), entry.apply(1, 0), entry.apply(1, 1)));
        } else {
            add.accept("diffusion", List.of(field.diffusion()));
        }
        add.accept("source", List.of(field.source().plus(field.derivativeSource())));
        return slots;
    }

    /** The conditions of a field, by boundary, with the numbers put in. */
    public static Map<String, String> conditions(Problem problem, Field field, Grid grid) {
        Partials partials = partials(problem);
        String u = field.name();
        Map<String, String> conditions = new LinkedHashMap<>();
        for (String boundary :
                ((CompiledField) field).equation().hasTransport() ? grid.boundaries() : List.<String>of()) {
            Formula g = field.condition(boundary).data();
            List<String> lines = new ArrayList<>(List.of(
                    switch (field.condition(boundary).kind()) {
                        case VALUE -> u + " = " + partials.text(g);
                        case NORMAL ->
                            grid.dimension() == 1
                                    ? u + "_x = "
                                            + partials.text(g.times(boundary.equals(End.LEFT.boundary()) ? -1 : 1))
                                    : "outward derivative = " + partials.text(g);
                        case FLUX -> "outward flux = " + partials.text(g);
                        case OUTFLOW -> "outflow";
                    }));
            for (String derivative : List.of("x", "xx")) {
                field.derivativeAt(boundary, derivative.length())
                        .ifPresent(value -> lines.add(u + "_" + derivative + " = " + partials.text(value)));
            }
            conditions.put(boundary, String.join(", ", lines));
        }
        return conditions;
    }

    private static Partials partials(Problem problem) {
        return new Partials(
                problem.fields().stream().map(Field::name).toList(),
                problem.domain().dimension());
    }
}
