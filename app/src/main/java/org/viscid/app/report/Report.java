package org.viscid.app.report;

import java.util.List;
import org.viscid.api.Citation;
import org.viscid.app.console.Console;
import org.viscid.app.console.TextTable;
import org.viscid.app.result.ResultFolder;

/**
 * What a command has found.
 *
 * @param lead sentences that say what was done
 */
public record Report(
        String title, List<String> lead, List<String> warnings, List<Block> blocks, List<Citation> citations) {
    /** Writes {@code report.html}, {@code tables.tex}, {@code figures.tex} and {@code references.bib}. */
    public void writeTo(ResultFolder folder) {
        folder.write("tables.tex", writer -> writer.write(TexReport.tables(this)));
        folder.write("figures.tex", writer -> writer.write(TexReport.figures(this)));
        folder.write("references.bib", writer -> writer.write(TexReport.bibliography(this)));
        folder.writeBytes("report.html", out -> HtmlReport.write(this, out));
    }

    <T extends Block> List<T> blocksOf(Class<T> type) {
        return blocks.stream().filter(type::isInstance).map(type::cast).toList();
    }

    /** Prints the tables. */
    public void print(Console console) {
        for (Block.Table table : blocksOf(Block.Table.class)) {
            TextTable text = new TextTable(table.header().toArray(String[]::new));
            table.rows().forEach(row -> text.add(row.toArray(String[]::new)));
            console.print(table.title() + "\n" + text + "\n" + (table.note().isEmpty() ? "" : table.note() + "\n"));
        }
    }
}
