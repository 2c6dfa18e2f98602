package org.viscid.app.report;

import java.util.List;
import java.util.function.Supplier;
import org.viscid.api.Citation;
import org.viscid.app.console.Console;

/**
 * What a command has found.
 *
 * @param lead sentences that say what was done
 * @param figures made only if the report is written
 */
public record Report(
        String title,
        Subject subject,
        List<String> lead,
        List<String> warnings,
        Supplier<List<Block>> figures,
        List<Block> blocks,
        List<Citation> citations) {
    /**
     * What was solved.
     *
     * @param name that of the case, for labels
     * @param caption sentences that end each caption
     */
    public record Subject(String name, List<String> equations, String caption) {}

    public List<Table> tables() {
        return blocks.stream()
                .filter(Table.class::isInstance)
                .map(Table.class::cast)
                .toList();
    }

    /** Prints the tables. */
    public void print(Console console) {
        for (Table table : tables()) {
            if (!table.isLong()) {
                console.print(TextTable.of(table) + "\n");
            }
        }
    }
}
