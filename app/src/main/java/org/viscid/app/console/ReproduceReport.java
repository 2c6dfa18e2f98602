package org.viscid.app.console;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.Info;
import org.viscid.engine.PublishedRow;
import org.viscid.engine.Reproduced;
import org.viscid.engine.Reproduced.Verdict;
import org.viscid.engine.internal.input.Text;

/** Printed beside computed, table by table. */
public final class ReproduceReport {
    private ReproduceReport() {}

    public static void printTables(Info paper, List<Reproduced> rows, Console console) {
        console.print("== " + paper.id() + ": " + paper.summary());
        paper.citations().forEach(citation -> console.print(citation.toString()));
        rows.stream()
                .collect(Collectors.groupingBy(
                        entry -> entry.row().cell("table"), LinkedHashMap::new, Collectors.toList()))
                .forEach((table, entries) -> console.print("\n" + table(paper.id() + ", Table " + table, entries)));
        console.print("");
    }

    private static String table(String title, List<Reproduced> entries) {
        if (entries.get(0).verdict() == Verdict.OMITTED) {
            return title + " is not reproduced: " + entries.get(0).reason();
        }
        Set<String> common = shared(entries, ReproduceReport::labels);
        Set<String> general = shared(entries, ReproduceReport::clauses);
        List<String> notes = new ArrayList<>();
        TextTable table = new TextTable("", "quantity", "printed", "computed", "verdict", "note");
        for (Reproduced entry : entries) {
            PublishedRow row = entry.row();
            table.add(
                    labels(row).stream()
                            .filter(label -> !common.contains(label))
                            .collect(Collectors.joining(" ")),
                    (row.cell("quantity") + " " + row.cell("field")).strip(),
                    row.cell("printed"),
                    Text.of(entry.computed(), 9),
                    word(entry.verdict()),
                    remarks(entry, general)
                            .map(remark -> "[" + number(remark, notes) + "]")
                            .collect(Collectors.joining()));
        }
        return title + ": " + String.join(" ", common) + "\n"
                + (general.isEmpty() ? "" : "Throughout: " + String.join("; ", general) + "\n") + table
                + IntStream.range(0, notes.size())
                        .mapToObj(i -> "\n[" + (i + 1) + "] " + notes.get(i))
                        .collect(Collectors.joining());
    }

    /** What all the rows have in common, to be said once. */
    private static Set<String> shared(List<Reproduced> entries, Function<PublishedRow, List<String>> parts) {
        Set<String> shared = new LinkedHashSet<>(parts.apply(entries.get(0).row()));
        entries.forEach(entry -> shared.retainAll(parts.apply(entry.row())));
        return shared;
    }

    private static List<String> clauses(PublishedRow row) {
        return Stream.of(row.cell("note").split("; ", -1))
                .filter(clause -> !clause.isEmpty())
                .toList();
    }

    /** What tells one row from another: its problem, settings and place. */
    private static List<String> labels(PublishedRow row) {
        List<String> labels = new ArrayList<>(List.of(row.cell("problem")));
        labels.addAll(List.of(row.cell("settings").split(";", -1)));
        Stream.of("x", "y", "t")
                .filter(axis -> !row.cell(axis).isEmpty())
                .forEach(axis -> labels.add(axis + "=" + row.cell(axis)));
        return labels;
    }

    private static Stream<String> remarks(Reproduced entry, Set<String> general) {
        String note = clauses(entry.row()).stream()
                .filter(clause -> !general.contains(clause))
                .collect(Collectors.joining("; "));
        String fault = entry.verdict() == Verdict.FAILED
                ? "FAILED: " + entry.reason()
                : entry.isWrong()
                        ? "WRONG: the independent value is " + entry.row().cell("independent")
                        : "";
        return Stream.of(fault, note).filter(text -> !text.isEmpty());
    }

    private static int number(String remark, List<String> notes) {
        if (!notes.contains(remark)) {
            notes.add(remark);
        }
        return notes.indexOf(remark) + 1;
    }

    public static void printTotals(Map<String, List<Reproduced>> results, Console console) {
        List<Verdict> shown = results.values().stream()
                .flatMap(List::stream)
                .map(Reproduced::verdict)
                .distinct()
                .sorted()
                .toList();
        TextTable table =
                new TextTable(row("paper", shown.stream().map(ReproduceReport::word), "as independently computed"));
        results.forEach((paper, entries) -> {
            List<Reproduced> checked = entries.stream()
                    .filter(entry -> entry.verdict() != Verdict.OMITTED
                            && !entry.row().cell("independent").isEmpty())
                    .toList();
            table.add(row(
                    paper,
                    shown.stream()
                            .map(verdict -> Long.toString(entries.stream()
                                    .filter(entry -> entry.verdict() == verdict)
                                    .count())),
                    checked.stream().filter(entry -> !entry.isWrong()).count() + " of " + checked.size()));
        });
        console.print(table + "\n");
    }

    private static String[] row(String first, Stream<String> middle, String last) {
        return Stream.of(Stream.of(first), middle, Stream.of(last))
                .flatMap(Function.identity())
                .toArray(String[]::new);
    }

    private static String word(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
    }
}
