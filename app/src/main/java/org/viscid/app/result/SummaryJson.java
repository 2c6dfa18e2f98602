package org.viscid.app.result;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.viscid.api.Citation;
import org.viscid.api.solution.Frame;
import org.viscid.engine.Installed;
import org.viscid.engine.Result;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import org.viscid.study.MethodSummary;
import org.viscid.study.Norm;

/** {@code summary.json}: how a run went, and all that is needed to repeat it. */
public final class SummaryJson {
    public static final String NAME = "summary.json";

    private static final int FORMAT = 1;

    private SummaryJson() {}

    public static String ofRun(Simulation simulation, Result result) {
        return Json.indented(ofRun(simulation, result, true));
    }

    /** The same as a tree. The errors may take longer than the run. */
    public static Map<String, Object> ofRun(Simulation simulation, Result result, boolean withErrors) {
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
        summary.put("errors", withErrors ? errors(simulation, result) : List.of());
        summary.put("diagnostics", diagnostics(result));
        summary.put("warnings", result.warnings());
        summary.put("case", simulation.resolvedCase().tree());
        return withCredits(summary, result.components());
    }

    /** For {@code converge}, {@code compare} and {@code sweep}, whose figures are in results.csv. */
    public static String ofStudy(
            String command, boolean ok, List<String> warnings, Map<String, MethodSummary> methods) {
        Map<String, Object> summary = new LinkedHashMap<>();
        summary.put("format", FORMAT);
        summary.put("status", ok ? "ok" : "failed");
        summary.put("command", command);
        summary.put("warnings", warnings);
        Map<String, Object> cases = new LinkedHashMap<>();
        methods.forEach((name, method) -> cases.put(name, method.resolvedCase().tree()));
        summary.put("cases", cases);
        return Json.indented(withCredits(
                summary,
                methods.values().stream()
                        .flatMap(method -> method.components().stream())
                        .toList()));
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
                    Stream.of(Norm.L2_DISCRETE, Norm.L2_DISCRETE_REL, Norm.RMS)
                            .forEach(norm -> row.put(norm.column(), norm.of(errors)));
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

    private static Map<String, Object> withCredits(Map<String, Object> summary, List<Installed> components) {
        Map<String, String> plugins = new TreeMap<>();
        components.forEach(entry -> plugins.put(entry.plugin(), entry.version()));
        summary.put(
                "versions",
                new TreeMap<>(Map.of(
                        "viscid", Viscid.version(), "java", Runtime.version().toString(), "plugins", plugins)));
        summary.put(
                "citations",
                components.stream()
                        .flatMap(entry -> entry.info().citations().stream())
                        .map(Citation::toString)
                        .distinct()
                        .toList());
        return summary;
    }
}
