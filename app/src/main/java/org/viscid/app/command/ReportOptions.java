package org.viscid.app.command;

import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import org.viscid.api.InputException;
import org.viscid.app.report.Block;
import org.viscid.app.report.HtmlReport;
import org.viscid.app.report.Report;
import org.viscid.app.report.latex.TexReport;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.view.Digits;
import picocli.CommandLine.Option;

/** Whether a command writes a report, and with how many digits. */
final class ReportOptions {
    private static final String HTML = "report.html";
    private static final int MOST_DIGITS = 17;

    @Option(names = "--no-report", description = "Write neither the HTML report nor the LaTeX files.")
    private boolean omitted;

    @Option(
            names = "--digits",
            paramLabel = "N",
            description = "Significant digits in tables; default 4 for errors and 8 for values.")
    private @Nullable Integer digits;

    Digits digits() {
        if (digits != null && (digits < 1 || digits > MOST_DIGITS)) {
            throw new InputException("--digits", "must be from 1 to " + MOST_DIGITS + ", but is " + digits);
        }
        return new Digits(digits == null ? OptionalInt.empty() : OptionalInt.of(digits));
    }

    /** Without a report, that of an earlier run is removed, so that it does not pass for this one's. */
    void write(Report report, ResultFolder folder) {
        if (omitted) {
            folder.remove(HTML);
            TexReport.NAMES.forEach(folder::remove);
            return;
        }
        List<Block> figures = report.figures().get();
        TexReport.files(report, figures).forEach((name, text) -> folder.write(name, writer -> writer.write(text)));
        folder.writeBytes(HTML, out -> HtmlReport.write(report, figures, out));
    }

    String whereIn(ResultFolder folder) {
        return omitted
                ? "Results are in " + folder.path()
                : "The report is " + folder.path().resolve(HTML);
    }
}
