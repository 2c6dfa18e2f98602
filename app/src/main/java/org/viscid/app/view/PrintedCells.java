package org.viscid.app.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.viscid.app.report.Markup;
import org.viscid.input.Text;
import org.viscid.study.PrintedNumbers;

/** Puts the numbers of other papers beside the computed ones, and notes those that find no place. */
final class PrintedCells {
    private final Presentation how;
    private final Set<PrintedNumbers.Entry> placed = Collections.newSetFromMap(new IdentityHashMap<>());

    PrintedCells(Presentation how) {
        this.how = how;
    }

    /**
     * Adds those whose keys all occur in a table. A function gives the keys that the table has for their kind, if any.
     */
    void addTo(Pivot pivot, Function<PrintedNumbers.Entry, Optional<Map<String, Key>>> ofKind) {
        Map<Map<String, Key>, String> cells = new LinkedHashMap<>();
        for (PrintedNumbers file : how.printed()) {
            for (PrintedNumbers.Entry entry : file.entries()) {
                Map<String, Key> place =
                        new LinkedHashMap<>(Map.of(Presentation.FIELD, Key.word(Markup.math(entry.field()))));
                entry.place().forEach((direction, value) -> place.put(direction, Key.number(direction, value)));
                if (place.remove("y") != null) {
                    place.put(
                            "x",
                            Key.point(
                                    entry.place().getOrDefault("x", Double.NaN),
                                    entry.place().getOrDefault("y", Double.NaN)));
                }
                Optional<Map<String, Key>> more = ofKind.apply(entry);
                more.ifPresent(place::putAll);
                if (more.isPresent()
                        && place.entrySet().stream().allMatch(key -> pivot.has(key.getKey(), key.getValue()))) {
                    place.put(Presentation.METHOD, Key.word(how.method(file.name())));
                    cells.put(place, entry.text());
                    placed.add(entry);
                }
            }
        }
        cells.forEach(pivot::addPrinted);
    }

    List<String> warnings() {
        List<String> warnings = new ArrayList<>();
        for (PrintedNumbers file : how.printed()) {
            List<PrintedNumbers.Entry> left = file.entries().stream()
                    .filter(entry -> !placed.contains(entry))
                    .toList();
            left.stream()
                    .findFirst()
                    .ifPresent(first -> warnings.add(file.name() + ": no table has a place for " + left.size()
                            + " of its " + file.entries().size() + " numbers, such as the " + first.kind() + " "
                            + first.text()
                            + first.place().entrySet().stream()
                                    .map(key -> ", " + key.getKey() + " = " + Text.of(key.getValue(), 10))
                                    .collect(Collectors.joining())));
        }
        return warnings;
    }
}
