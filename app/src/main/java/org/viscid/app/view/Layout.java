package org.viscid.app.view;

import java.util.List;

/** What runs down a table and what across it, the outermost first. */
public record Layout(List<String> rows, List<String> columns) {
    public boolean isEmpty() {
        return rows.isEmpty() && columns.isEmpty();
    }

    public boolean has(String direction) {
        return rows.contains(direction) || columns.contains(direction);
    }

    /** If one side is empty, it gets those of some directions that the other lacks. */
    Layout completed(List<String> directions) {
        List<String> rest =
                directions.stream().filter(direction -> !has(direction)).toList();
        return new Layout(rows.isEmpty() ? rest : rows, columns.isEmpty() ? rest : columns);
    }
}
