package org.viscid.app.result;

import com.google.gson.FormattingStyle;
import com.google.gson.stream.JsonWriter;
import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.viscid.api.Citation;
import org.viscid.api.solution.Frame;
import org.viscid.app.console.Literal;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;

/** {@code summary.json}: how a run went, and all that is needed to repeat it. */
public final class SummaryJson {
    public static final String NAME = "summary.json";

    private static final int FORMAT = 1;

    private SummaryJson() {}

    public static void write(Simulation simulation, Result result, Writer writer) throws IOException {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("format", FORMAT);
        summary.put("status", result.failure().isEmpty() ? "ok" : "failed");
        result.failure().ifPresent(failure -> {
            summary.put("reason", failure.reason());
            summary.put("advice", failure.advice());
        });
        summary.put("time_reached", result.timeReached());
        summary.put("seconds", result.seconds());
        summary.put("unknowns", result.unknowns());
        summary.putAll(result.work());
        result.accuracy()
                .ifPresent(accuracy -> summary.put(
                        "accuracy",
                        new TreeMap<>(Map.of(
                                "estimate",
                                accuracy.estimate(),
                                "method",
                                accuracy.method().tree()))));
        summary.put("errors", errors(simulation, result));
        summary.put("diagnostics", diagnostics(result));
        summary.put("warnings", result.warnings());
        summary.put("case", simulation.resolvedCase().tree());
        summary.put("versions", versions(result));
        summary.put(
                "citations",
                result.components().stream()
                        .flatMap(entry -> entry.info().citations().stream())
                        .map(Citation::toString)
                        .distinct()
                        .toList());
        JsonWriter json = new JsonWriter(writer);
        json.setFormattingStyle(FormattingStyle.PRETTY);
        emit(summary, json);
        writer.write('\n');
    }

    private static List<Object> errors(Simulation simulation, Result result) {
        List<Object> rows = new ArrayList<>();
        for (Frame frame : result.frames()) {
            for (String field : simulation.outputFields()) {
                frame.errors(field).ifPresent(errors -> {
                    Map<String, Object> row = rowAt(frame);
                    row.put("field", field);
                    row.put("linf", errors.linf());
                    row.put("l2", errors.l2());
                    row.put("l2_rel", errors.relativeL2());
                    row.put("nodal", errors.nodal());
                    rows.add(row);
                });
            }
        }
        return rows;
    }

    private static List<Object> diagnostics(Result result) {
        List<Object> rows = new ArrayList<>();
        for (Frame frame : result.frames()) {
            if (!frame.diagnostics().isEmpty()) {
                Map<String, Object> row = rowAt(frame);
                row.putAll(frame.diagnostics());
                rows.add(row);
            }
        }
        return rows;
    }

    private static Map<String, Object> rowAt(Frame frame) {
        return new LinkedHashMap<>(Map.of("t", frame.time()));
    }

    private static Map<String, Object> versions(Result result) {
        Map<String, String> plugins = new TreeMap<>();
        result.components().forEach(entry -> plugins.put(entry.plugin(), entry.version()));
        return new TreeMap<>(
                Map.of("viscid", Viscid.version(), "java", Runtime.version().toString(), "plugins", plugins));
    }

    /** JSON has no NaN or infinity; they become null. */
    private static void emit(Object value, JsonWriter json) throws IOException {
        if (value instanceof Map<?, ?> table) {
            json.beginObject();
            for (Map.Entry<?, ?> entry : table.entrySet()) {
                emit(entry.getValue(), json.name(entry.getKey().toString()));
            }
            json.endObject();
        } else if (value instanceof List<?> list) {
            json.beginArray();
            for (Object element : list) {
                emit(element, json);
            }
            json.endArray();
        } else if (value instanceof Number number) {
            json.value(Double.isFinite(number.doubleValue()) ? number : null);
        } else if (value instanceof Boolean flag) {
            json.value(flag);
        } else {
            json.value(value instanceof String text ? text : Literal.of(value));
        }
    }
}
