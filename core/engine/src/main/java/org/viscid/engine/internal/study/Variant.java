package org.viscid.engine.internal.study;

import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viscid.api.Case;
import org.viscid.engine.internal.input.Text;

/**
 * One runnable case of a study.
 *
 * @param methodIndex its place among the case's {@code [[method]]} tables, or -1 if there are none
 * @param swept the values of the swept keys, as the case gives them
 */
public record Variant(String method, int methodIndex, Map<String, Object> swept, Case content) {
    Variant with(Case changed) {
        return new Variant(method, methodIndex, swept, changed);
    }

    /** Its name in messages. */
    public String label() {
        return Stream.concat(
                        Stream.of(method),
                        swept.entrySet().stream().map(entry -> entry.getKey() + " = " + Text.label(entry.getValue())))
                .collect(Collectors.joining(", "));
    }
}
