package org.viscid.app.command;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.InputException;
import org.viscid.app.view.Digits;
import org.viscid.app.view.Layout;
import org.viscid.app.view.Presentation;
import org.viscid.input.CaseFile;
import org.viscid.input.Spelling;
import org.viscid.study.ErrorTime;
import org.viscid.study.MethodSummary;
import org.viscid.study.Norm;
import org.viscid.study.Study;
import picocli.CommandLine.Option;

/** What the tables of a study show, and how they are laid out. */
final class TableOptions {
    static final String NORMS = "linf (default), l2, l2_rel, h1, nodal, l2_discrete, l2_discrete_rel or rms";

    @Option(
            names = "--norm",
            paramLabel = "NORM",
            split = ",",
            description = NORMS + ". The first is that of figures and rankings.")
    private List<String> norms = new ArrayList<>();

    @Option(
            names = "--at",
            paramLabel = "T",
            description = "The output time of the errors, or max for the largest over all; default the last.")
    private @Nullable String at;

    @Option(
            names = "--rows",
            paramLabel = "WHAT",
            split = ",",
            description = "What runs down the table: method, field, norm, order, t, x, N, dt or a swept key.")
    private List<String> rows = new ArrayList<>();

    @Option(names = "--columns", paramLabel = "WHAT", split = ",", description = "What runs across it.")
    private List<String> columns = new ArrayList<>();

    static List<Norm> norms(List<String> words) {
        return words.stream()
                .map(word -> Flags.choose("--norm", word, List.of(Norm.values()), Norm::column))
                .distinct()
                .toList();
    }

    /** Throws for a flag that does not suit the case. */
    Presentation of(String name, Study study, Map<String, MethodSummary> methods, Digits digits) {
        Presentation how = new Presentation(
                name,
                study,
                norms(norms),
                Flags.blaming("--at", () -> time(methods)),
                new Layout(rows, columns),
                digits,
                study.printed(CaseCommand.fieldsOf(methods)));
        Set<String> seen = new HashSet<>();
        for (String word : Stream.concat(rows.stream(), columns.stream()).toList()) {
            String flag = rows.contains(word) && !seen.contains(word) ? "--rows" : "--columns";
            if (!how.directions().contains(word)) {
                throw new InputException(
                        flag, "unknown choice '" + word + "'" + Spelling.advice(word, how.directions()));
            }
            if (!seen.add(word)) {
                throw new InputException(flag, "'" + word + "' is given twice");
            }
        }
        if (seen.contains("x")
                && methods.values().stream()
                        .anyMatch(method ->
                                method.resolvedCase().find("output.points").isEmpty())) {
            throw new InputException("output.points", "missing; a table along x needs its points");
        }
        return how;
    }

    private ErrorTime time(Map<String, MethodSummary> methods) {
        if (at == null || at.equalsIgnoreCase("max")) {
            return at == null ? ErrorTime.LAST : ErrorTime.LARGEST;
        }
        if (!(CaseFile.value("--at", at.replaceFirst("^\\.", "0.")) instanceof Number number)
                || !Double.isFinite(number.doubleValue())) {
            throw new InputException("", "expected an output time or max, found \"" + at + "\"");
        }
        ErrorTime time = ErrorTime.of(number.doubleValue());
        methods.values().forEach(method -> time.require(method.resolvedCase()));
        return time;
    }
}
