package org.viscid.app.console;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.viscid.api.formula.PointFunction;
import org.viscid.input.Text;

/** A value of a case, written as in a case file. */
public final class Literal {
    private Literal() {}

    public static String of(Object value) {
        if (value instanceof Number number) {
            return Text.of(number.doubleValue(), 10);
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Literal::of).collect(Collectors.joining(", ", "[", "]"));
        }
        if (value instanceof Map<?, ?> table) {
            return table.entrySet().stream()
                    .map(entry -> entry.getKey() + " = " + of(entry.getValue()))
                    .collect(Collectors.joining(", ", "{ ", " }"));
        }
        if (value instanceof PointFunction) {
            return "(a Java function)";
        }
        return value instanceof String text
                ? '"' + text.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n") + '"'
                : value.toString();
    }
}
