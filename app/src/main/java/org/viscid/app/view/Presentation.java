package org.viscid.app.view;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viscid.app.report.Markup;
import org.viscid.input.Text;
import org.viscid.study.ErrorTime;
import org.viscid.study.Norm;
import org.viscid.study.PrintedNumbers;
import org.viscid.study.RunSummary;
import org.viscid.study.Study;
import org.viscid.study.Variant;

/**
 * What the flags and the case ask of a report.
 *
 * @param name that of the case
 * @param norms empty if none was chosen
 */
public record Presentation(
        String name,
        Study study,
        List<Norm> norms,
        ErrorTime time,
        Layout layout,
        Digits digits,
        List<PrintedNumbers> printed) {
    static final String METHOD = "method";
    static final String FIELD = "field";

    /** That of figures and rankings. */
    public Norm norm() {
        return norms.isEmpty() ? Norm.LINF : norms.get(0);
    }

    List<Norm> normsOr(Norm... usual) {
        return norms.isEmpty() ? List.of(usual) : norms;
    }

    List<String> swept() {
        return study.sweptKeys().stream().map(study::shortKey).toList();
    }

    /** The words that a layout may have. */
    public List<String> directions() {
        return Stream.of(
                        swept(),
                        List.of(METHOD, FIELD, "t", "x", ErrorTables.NORM, Pivot.ORDER),
                        ErrorTables.RESOLUTIONS)
                .flatMap(List::stream)
                .distinct()
                .toList();
    }

    String method(String method) {
        return study.texName(method).map(tex -> Markup.tex(method, tex)).orElse(method);
    }

    /** The keys of a run, by direction. */
    Map<String, Key> place(Variant variant) {
        Map<String, Key> place = new LinkedHashMap<>(Map.of(METHOD, Key.word(method(variant.method()))));
        variant.swept().forEach((key, value) -> {
            OptionalDouble number = variant.sweptNumber(key);
            String direction = study.shortKey(key);
            place.put(
                    direction,
                    number.isPresent()
                            ? Key.number(direction, number.getAsDouble(), Text.label(value))
                            : Key.text(direction, Text.label(value)));
        });
        return place;
    }

    /** A run in a legend. */
    String label(Variant variant, boolean withMethod) {
        return place(variant).values().stream()
                .skip(withMethod ? 0 : 1)
                .map(Key::heading)
                .collect(Collectors.joining(", "));
    }

    /** The time of the errors of a run, as the end of a title. */
    String when(List<RunSummary> trials) {
        List<Double> times = trials.stream()
                .flatMap(trial -> time.among(List.copyOf(trial.history().keySet())).stream())
                .distinct()
                .toList();
        return time.isLargest()
                ? ", the largest over the output times"
                : times.size() == 1 ? " at " + TableCells.time(times.get(0)) : " at the last output time";
    }

    /** A title from the keys that a table shares. */
    static String title(String what, Map<String, Key> shared) {
        Map<String, Key> rest = new LinkedHashMap<>(shared);
        BiFunction<String, String, String> part = (word, direction) -> Optional.ofNullable(rest.remove(direction))
                .map(key -> word + key.heading())
                .orElse("");
        String start = what + part.apply(" of ", FIELD) + part.apply(" with ", METHOD) + part.apply(" at ", "t");
        return start + rest.values().stream().map(key -> ", " + key.heading()).collect(Collectors.joining());
    }
}
