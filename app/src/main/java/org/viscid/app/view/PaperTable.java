package org.viscid.app.view;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.publication.Agreement;
import org.viscid.api.publication.Publication;
import org.viscid.api.publication.Quantity;
import org.viscid.api.publication.TableLayout;
import org.viscid.app.report.Markup;
import org.viscid.app.report.Table;
import org.viscid.app.report.Tick;
import org.viscid.engine.PublishedRow;
import org.viscid.engine.Reproduced;
import org.viscid.engine.Reproduced.Verdict;
import org.viscid.input.Text;
import org.viscid.study.Norm;

/** One table of a paper in its own layout, with each printed number over the computed one and their difference. */
final class PaperTable {
    static final String FITTED = "fitted";

    private static final String LINE = "line";
    private static final String QUANTITY = "quantity";
    private static final Map<String, String> HEADINGS =
            Map.of(LINE, "", QUANTITY, QUANTITY, "field", "field", "problem", "problem");

    private final Publication paper;
    private final List<Reproduced> entries;
    private final List<Map<String, String>> settings;

    /** The clauses of the notes, but for those that all rows have. */
    private final List<String> notes;

    PaperTable(Publication paper, List<Reproduced> entries) {
        this.paper = paper;
        this.entries = entries;
        settings = entries.stream().map(entry -> settings(entry.row())).toList();
        notes = entries.stream()
                .flatMap(entry -> clauses(entry).stream())
                .distinct()
                .filter(clause -> !isGeneral(clause))
                .toList();
    }

    /** All that tells one row from another. */
    static Map<String, String> settings(PublishedRow row) {
        Map<String, String> all = new LinkedHashMap<>();
        Stream.of("problem", QUANTITY, "field", "x", "t").forEach(column -> all.put(column, row.cell(column)));
        all.put("x", row.cell("y").isEmpty() ? row.cell("x") : "(" + row.cell("x") + ", " + row.cell("y") + ")");
        Stream.of(row.cell("settings").split(";", -1))
                .map(pair -> pair.split("=", 2))
                .forEach(pair -> all.put(pair[0], pair.length > 1 ? pair[1].replace("|", ", ") : ""));
        all.values().removeIf(String::isEmpty);
        all.remove(FITTED);
        return all;
    }

    static boolean isFitted(Reproduced entry) {
        return entry.row().quantity().setting(FITTED).isPresent();
    }

    /** Relative to the printed number, as the thresholds are. */
    static double difference(Reproduced entry) {
        try {
            double printed = Double.parseDouble(entry.row().cell("printed"));
            return (entry.computed() - printed) / Math.abs(printed);
        } catch (NumberFormatException none) {
            return Double.NaN;
        }
    }

    static String percent(double part) {
        return Double.isFinite(part) ? Text.of(100 * part, 2) + "%" : "";
    }

    /** With the digits of the printed number, and one more. */
    static String computed(Reproduced entry, Digits digits) {
        String printed = entry.row().cell("printed");
        if (Double.isNaN(entry.computed())
                || printed.isEmpty()
                || digits.given().isPresent()) {
            return digits.error(entry.computed());
        }
        BigDecimal number = new BigDecimal(printed);
        return String.format(
                Locale.ROOT,
                printed.matches(".*[eE].*") ? "%." + number.precision() + "e" : "%." + (number.scale() + 1) + "f",
                entry.computed());
    }

    private static List<String> clauses(Reproduced entry) {
        String fault = entry.verdict() == Verdict.FAILED
                ? "FAILED: " + entry.reason()
                : entry.isWrong()
                        ? "WRONG: the independent value is " + entry.row().cell("independent")
                        : "";
        return Stream.concat(
                        Stream.of(entry.row().cell("note").split("; ", -1)),
                        Stream.of(
                                fault,
                                entry.row()
                                        .quantity()
                                        .setting(FITTED)
                                        .map(keys -> "fitted: " + keys.replace("|", ", "))
                                        .orElse("")))
                .filter(clause -> !clause.isEmpty())
                .toList();
    }

    private boolean isGeneral(String clause) {
        return entries.stream().allMatch(entry -> clauses(entry).contains(clause));
    }

    List<Table> tables(String title, Digits digits) {
        TableLayout given = paper.layout(entries.get(0).row().cell("table"));
        List<String> varying = settings.stream()
                .flatMap(own -> own.keySet().stream())
                .distinct()
                .filter(this::varies)
                .toList();
        List<String> rows =
                new ArrayList<>(given.rows().stream().filter(varying::contains).toList());
        List<String> columns = new ArrayList<>(
                given.columns().stream().filter(varying::contains).toList());
        List<String> lines = new ArrayList<>();
        // A quantity that has no place, or no method, stands in for it: a norm below a column, or the exact values.
        boolean standsIn = !rows.contains(QUANTITY) && !columns.contains(QUANTITY) && tellsApart(rows, columns);
        for (String key : varying) {
            if (!rows.contains(key) && !columns.contains(key) && !(standsIn && key.equals(QUANTITY))) {
                (follows(key, columns) ? columns : follows(key, rows) || !tellsApart(rows, columns) ? rows : lines)
                        .add(key);
            }
        }
        Pivot pivot = new Pivot(HEADINGS, Set.of());
        for (int i : IntStream.range(0, entries.size())
                .boxed()
                .sorted(Comparator.comparing(
                        index -> lacks(settings.get(index), rows) || lacks(settings.get(index), columns)))
                .toList()) {
            Reproduced entry = entries.get(i);
            Map<String, Key> place = place(settings.get(i), standsIn ? List.of(rows, columns) : List.of());
            place.keySet().removeAll(lines);
            for (String key : varying.stream()
                    .filter(each -> values(each).count() == 1 && !lines.contains(each))
                    .toList()) {
                place.putIfAbsent(key, Key.word(" "));
            }
            BiConsumer<String, String> add = (line, text) -> {
                place.put(LINE, Key.word(line));
                pivot.add(place, text);
            };
            add.accept("printed", entry.row().cell("printed"));
            add.accept("computed", computed(entry, digits));
            add.accept("difference", remark(entry));
            lines.forEach(key -> add.accept(Markup.math(key), settings.get(i).getOrDefault(key, "")));
        }
        rows.add(LINE);
        return pivot
                .tables(
                        new Layout(rows, columns),
                        shared -> title + ": "
                                + shared.values().stream().map(Key::heading).collect(Collectors.joining(", ")),
                        note())
                .stream()
                .map(Table::asLong)
                .toList();
    }

    private Stream<String> values(String key) {
        return settings.stream()
                .filter(own -> own.containsKey(key))
                .map(own -> own.getOrDefault(key, ""))
                .distinct();
    }

    /** It also does if only some rows of a quantity have it. */
    private boolean varies(String key) {
        return values(key).count() > 1
                || settings.stream()
                                .map(own -> List.of(own.getOrDefault(QUANTITY, ""), own.containsKey(key)))
                                .distinct()
                                .count()
                        > Math.max(1, values(QUANTITY).count());
    }

    private static boolean lacks(Map<String, String> own, List<String> keys) {
        return keys.stream().noneMatch(own::containsKey);
    }

    private static List<String> on(Map<String, String> own, List<String> keys) {
        return lacks(own, keys)
                ? List.of(own.getOrDefault(QUANTITY, ""))
                : keys.stream().map(key -> own.getOrDefault(key, "")).toList();
    }

    private boolean tellsApart(List<String> rows, List<String> columns) {
        return settings.stream()
                        .map(own -> List.of(on(own, rows), on(own, columns)))
                        .distinct()
                        .count()
                == settings.stream().distinct().count();
    }

    private boolean follows(String key, List<String> others) {
        return settings.stream()
                        .map(own -> List.of(on(own, others), own.getOrDefault(key, "")))
                        .distinct()
                        .count()
                == settings.stream().map(own -> on(own, others)).distinct().count();
    }

    private Map<String, Key> place(Map<String, String> own, List<List<String>> sides) {
        Map<String, Key> place = new LinkedHashMap<>();
        own.forEach((name, text) -> place.put(name, key(name, text)));
        for (List<String> side : sides) {
            if (values(QUANTITY).count() > 1) {
                place.remove(QUANTITY);
            }
            if (!side.isEmpty() && lacks(own, side)) {
                place.put(side.get(0), key(QUANTITY, own.getOrDefault(QUANTITY, "")));
            }
        }
        return place;
    }

    private Key key(String name, String text) {
        if (name.equals(QUANTITY)) {
            return Key.word(Stream.of(Norm.values())
                    .filter(norm -> norm.column().equals(text))
                    .map(TableCells::norm)
                    .findFirst()
                    .orElse(text));
        }
        if (name.equals("field") || (name.equals("x") && text.startsWith("("))) {
            return Key.word(Markup.math(text));
        }
        try {
            return Key.number(
                    name,
                    Double.parseDouble(text),
                    Tick.labels(values(name).mapToDouble(Double::parseDouble).toArray())
                            .apply(Double.parseDouble(text)));
        } catch (NumberFormatException words) {
            return Key.text(name, text);
        }
    }

    private String remark(Reproduced entry) {
        String marks = IntStream.range(0, notes.size())
                .filter(i -> clauses(entry).contains(notes.get(i)))
                .mapToObj(PaperTable::mark)
                .collect(Collectors.joining());
        double difference = difference(entry);
        String size = Math.abs(difference) < 1e-4 && difference != 0
                ? Markup.math(String.format(Locale.ROOT, "%.0e", difference))
                : Markup.math(percent(difference));
        return size
                + (entry.verdict() == Verdict.MATCH ? "" : " " + ReproduceView.word(entry.verdict()))
                + (marks.isEmpty()
                        ? ""
                        : Markup.math(
                                marks,
                                " ^(" + String.join(" ", marks.split("", -1)).strip() + ")"));
    }

    /** A letter, since a number would run into an exponent. */
    private static String mark(int note) {
        return Character.toString('a' + note % 26) + "'".repeat(note / 26);
    }

    /** The first line goes into a caption. */
    private String note() {
        StringJoiner note = new StringJoiner("\n");
        note.add("Differences are relative to the printed number. "
                + entries.stream()
                        .map(entry -> thresholds(entry.row().quantity()))
                        .distinct()
                        .collect(Collectors.joining(" ")));
        clauses(entries.get(0)).stream()
                .filter(this::isGeneral)
                .forEach(clause -> note.add("Throughout: " + clause + "."));
        IntStream.range(0, notes.size()).forEach(i -> note.add("(" + mark(i) + ") " + notes.get(i)));
        List<List<String>> cases = entries.stream()
                .flatMap(entry -> entry.cases().stream())
                .distinct()
                .map(given -> Provenance.listing(given).lines().toList())
                .toList();
        cases.stream()
                .findFirst()
                .ifPresent(first -> note.add("Every run has "
                        + first.stream()
                                .filter(line -> cases.stream().allMatch(other -> other.contains(line)))
                                .map(line -> line.replace("\"", ""))
                                .collect(Collectors.joining(", "))
                        + "."));
        return note.toString();
    }

    private String thresholds(Quantity quantity) {
        Agreement agreement = paper.agreement(quantity);
        return ("A number matches within a unit of its last digit"
                        + (agreement.match() > 0 ? " and " + percent(agreement.match()) : "") + ", and is close within "
                        + percent(agreement.close()) + ". " + paper.reasonForAgreement(quantity))
                .strip();
    }
}
