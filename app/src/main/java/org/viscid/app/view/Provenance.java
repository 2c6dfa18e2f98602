package org.viscid.app.view;

import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.viscid.api.Case;
import org.viscid.api.Citation;
import org.viscid.app.console.Literal;
import org.viscid.app.report.Block;
import org.viscid.engine.Installed;
import org.viscid.study.MethodSummary;

/** What a report needs so that its runs can be repeated and credited. */
public final class Provenance {
    private Provenance() {}

    /** A case as lines of TOML. */
    public static String listing(Case content) {
        StringJoiner lines = new StringJoiner("\n");
        content.tree().forEach((key, value) -> add(key, value, lines));
        return lines.toString();
    }

    private static void add(String key, Object value, StringJoiner lines) {
        if (value instanceof Map<?, ?> table) {
            table.forEach((name, entry) -> add(key + "." + name, entry, lines));
        } else {
            lines.add(key + " = " + Literal.of(value));
        }
    }

    /** The resolved case of each method that was not refused, by name. */
    static List<Block> cases(Map<String, MethodSummary> methods) {
        return methods.entrySet().stream()
                .<Block>map(method -> new Block.Listing(
                        "Resolved case" + (methods.size() > 1 ? ": " + method.getKey() : ""),
                        listing(method.getValue().resolvedCase())))
                .toList();
    }

    public static List<Installed> components(Map<String, MethodSummary> methods) {
        return methods.values().stream()
                .flatMap(method -> method.components().stream())
                .distinct()
                .toList();
    }

    public static List<Citation> citations(List<Installed> components) {
        return components.stream()
                .flatMap(entry -> entry.info().citations().stream())
                .distinct()
                .toList();
    }
}
