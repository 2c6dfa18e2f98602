package org.viscid.app.view;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.publication.Publication;
import org.viscid.app.report.Block;
import org.viscid.app.report.Block.Axis;
import org.viscid.app.report.Block.Chart;
import org.viscid.app.report.Block.Curve;
import org.viscid.app.report.Block.Style;
import org.viscid.app.report.Report;
import org.viscid.app.report.Table;
import org.viscid.engine.Installed;
import org.viscid.engine.Reproduced;
import org.viscid.engine.Reproduced.Verdict;
import org.viscid.input.Text;

/** Printed beside computed, table by table. */
public final class ReproduceView {
    private ReproduceView() {}

    public static Report of(Map<String, List<Reproduced>> byPaper, List<Installed> papers, Digits digits) {
        List<Block> blocks = new ArrayList<>(List.of(totals(byPaper)));
        byPaper.forEach((paper, rows) -> Stream.of(mismatches(paper, rows, digits))
                .filter(table -> !table.rows().isEmpty())
                .forEach(blocks::add));
        for (Installed paper : papers) {
            byPaper.getOrDefault(paper.info().id(), List.of()).stream()
                    .collect(Collectors.groupingBy(
                            entry -> entry.row().cell("table"), LinkedHashMap::new, Collectors.toList()))
                    .forEach((table, entries) -> {
                        String title = paper.info().id() + " Table " + table;
                        blocks.addAll(
                                entries.get(0).verdict() == Verdict.OMITTED
                                        ? List.of(new Table(
                                                title,
                                                "",
                                                List.of("not reproduced"),
                                                List.of(List.of(entries.get(0).reason()))))
                                        : new PaperTable((Publication) paper.component(), entries)
                                                .tables(title, digits));
                    });
        }
        return new Report(
                "The papers' tables, recomputed",
                new Report.Subject("reproduce", List.of(), ""),
                List.of("A verdict says how the printed number compares with the computed one."),
                List.of(),
                () -> byPaper.entrySet().stream()
                        .<Block>map(paper -> distances(paper.getKey(), paper.getValue()))
                        .toList(),
                blocks,
                Provenance.citations(papers));
    }

    private static Chart distances(String paper, List<Reproduced> rows) {
        List<Curve> curves = Stream.of(Verdict.MATCH, Verdict.ERRATUM, Verdict.CLOSE, Verdict.DIFFERS)
                .map(verdict -> new Curve(
                        word(verdict),
                        Style.MARKS,
                        IntStream.range(0, rows.size())
                                .filter(i -> rows.get(i).verdict() == verdict)
                                .mapToObj(i -> new double[] {i + 1, Math.abs(PaperTable.difference(rows.get(i)))})
                                .toList()))
                .toList();
        return Chart.of(
                paper + ": printed against computed",
                "",
                Axis.linear("number, in the order of the tables"),
                Axis.log("relative difference"),
                curves);
    }

    private static Table mismatches(String paper, List<Reproduced> entries, Digits digits) {
        List<List<String>> rows = new ArrayList<>();
        for (Reproduced entry : entries) {
            if (entry.isWrong() || entry.verdict() == Verdict.ERRATUM || entry.verdict() == Verdict.DIFFERS) {
                rows.add(List.of(
                        entry.row().cell("table"),
                        place(entry, entries),
                        entry.row().cell("printed"),
                        entry.verdict() == Verdict.FAILED ? entry.reason() : PaperTable.computed(entry, digits),
                        PaperTable.percent(PaperTable.difference(entry)),
                        entry.isWrong() && entry.verdict() != Verdict.FAILED ? "WRONG" : word(entry.verdict())));
            }
        }
        return new Table(
                "Mismatches in " + paper,
                "",
                List.of("table", "where", "printed", "computed", "off by", "verdict"),
                rows);
    }

    /** The settings in which it differs from others of its table. */
    private static String place(Reproduced entry, List<Reproduced> entries) {
        List<Map<String, String>> others = entries.stream()
                .filter(other -> other.row().cell("table").equals(entry.row().cell("table")))
                .map(other -> PaperTable.settings(other.row()))
                .toList();
        return PaperTable.settings(entry.row()).entrySet().stream()
                .filter(own -> others.stream()
                        .anyMatch(other -> !other.getOrDefault(own.getKey(), own.getValue())
                                .equals(own.getValue())))
                .map(own -> own.getKey().matches("quantity|field")
                        ? own.getValue()
                        : own.getKey() + "="
                                + (own.getValue().matches("0\\.\\d{9,}")
                                        ? Text.of(Double.parseDouble(own.getValue()), 3)
                                        : own.getValue()))
                .collect(Collectors.joining(" "));
    }

    private static Table totals(Map<String, List<Reproduced>> byPaper) {
        List<Verdict> shown = byPaper.values().stream()
                .flatMap(List::stream)
                .map(Reproduced::verdict)
                .distinct()
                .sorted()
                .toList();
        List<List<String>> rows = new ArrayList<>();
        byPaper.forEach((paper, all) -> all.stream()
                .collect(Collectors.groupingBy(PaperTable::isFitted, TreeMap::new, Collectors.toList()))
                .forEach((fitted, entries) -> {
                    List<Reproduced> checked = entries.stream()
                            .filter(entry -> entry.verdict() != Verdict.OMITTED
                                    && !entry.row().cell("independent").isEmpty())
                            .toList();
                    rows.add(row(
                            paper + (fitted ? ", fitted" : ""),
                            shown.stream()
                                    .map(verdict -> Long.toString(entries.stream()
                                            .filter(entry -> entry.verdict() == verdict)
                                            .count())),
                            checked.stream().filter(entry -> !entry.isWrong()).count() + " of " + checked.size()));
                }));
        return new Table(
                "Totals",
                "A fitted row has a setting that was chosen to give its number, so a match says little. "
                        + "The last column counts the numbers that an independent program confirms.",
                row("paper", shown.stream().map(ReproduceView::word), "confirmed"),
                rows);
    }

    private static List<String> row(String first, Stream<String> middle, String last) {
        return Stream.of(Stream.of(first), middle, Stream.of(last))
                .flatMap(Function.identity())
                .toList();
    }

    static String word(Verdict verdict) {
        return verdict.name().toLowerCase(Locale.ROOT);
    }
}
