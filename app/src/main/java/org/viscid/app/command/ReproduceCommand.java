package org.viscid.app.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.viscid.api.InputException;
import org.viscid.api.publication.Publication;
import org.viscid.app.console.Console;
import org.viscid.app.console.Progress;
import org.viscid.app.report.Report;
import org.viscid.app.result.ReproduceCsv;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.view.Digits;
import org.viscid.app.view.ReproduceView;
import org.viscid.engine.Installed;
import org.viscid.engine.Kind;
import org.viscid.engine.PublishedRow;
import org.viscid.engine.Reproduced;
import org.viscid.engine.Viscid;
import org.viscid.input.Spelling;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code viscid reproduce}. */
@Command(name = "reproduce", description = "Recompute the tables of the papers, and write reproduce.csv.")
public final class ReproduceCommand extends HostCommand {
    @Parameters(paramLabel = "PAPER", description = "The id of a paper's scheme; default all.")
    private List<String> papers = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", description = "The folder for the results; default results/reproduce.")
    private Path out = Path.of("results", "reproduce");

    @Mixin
    private ReportOptions reporting = new ReportOptions();

    @Override
    int execute(Viscid viscid, Console console) {
        List<Installed> chosen = chosen(viscid);
        Map<Installed, List<PublishedRow>> tables = new LinkedHashMap<>();
        chosen.forEach(paper -> tables.put(paper, rowsOf(paper)));
        Digits digits = reporting.digits();
        ResultFolder folder = own(out);
        Map<String, List<Reproduced>> results = new LinkedHashMap<>();
        tables.forEach((paper, rows) -> {
            try (Progress progress = console.progress(paper.info().id())) {
                results.put(
                        paper.info().id(), viscid.reproduce((Publication) paper.component(), rows, progress::reached));
            }
        });
        Report report = ReproduceView.of(results, chosen, digits);
        folder.replace(staged -> {
            staged.write(ReproduceCsv.NAME, writer -> ReproduceCsv.write(results, writer));
            reporting.write(report, staged);
        });
        report.print(console);
        console.print(reporting.whereIn(folder));
        long wrong = results.values().stream()
                .flatMap(List::stream)
                .filter(Reproduced::isWrong)
                .count();
        if (wrong > 0) {
            console.error(wrong + " numbers failed or are not within rel_tol of the independent computation");
        }
        return wrong > 0 ? FAILED : DONE;
    }

    private static List<PublishedRow> rowsOf(Installed paper) {
        try {
            return PublishedRow.read(((Publication) paper.component()).data());
        } catch (InputException e) {
            throw new InputException(
                    "", "the table of the paper '" + paper.info().id() + "': " + e.reason());
        }
    }

    private List<Installed> chosen(Viscid viscid) {
        List<Installed> all = viscid.components().stream()
                .filter(entry -> entry.kind() == Kind.PAPER)
                .toList();
        List<String> ids = all.stream().map(entry -> entry.info().id()).toList();
        for (String paper : papers) {
            if (Spelling.meant(paper, ids).isEmpty()) {
                throw new InputException("", "no paper '" + paper + "' is installed" + Spelling.advice(paper, ids));
            }
        }
        if (all.isEmpty()) {
            throw new InputException("", "no installed plugin has the tables of a paper");
        }
        return papers.isEmpty()
                ? all
                : all.stream()
                        .filter(entry -> papers.stream().anyMatch(entry.info().id()::equalsIgnoreCase))
                        .toList();
    }
}
