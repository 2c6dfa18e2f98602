package org.viscid.app.sweep;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.viscid.app.result.Json;
import org.viscid.app.result.ResultFolder;
import org.viscid.engine.internal.study.Trial;
import org.viscid.engine.internal.study.Variant;

/** The folder {@code runs}: one file for each finished run, named by its fingerprint. Writers need no lock. */
final class RunStore {
    /** A run's figures, and its rows of values.csv. */
    record Stored(Trial trial, String values) {}

    private static final int FORMAT = 1;

    private final ResultFolder folder;

    RunStore(ResultFolder results) {
        folder = ResultFolder.open(results.path().resolve("runs"));
    }

    void put(String fingerprint, Trial trial, String values) {
        Map<String, Object> content = new LinkedHashMap<>();
        content.put("format", FORMAT);
        content.put("status", trial.status().word());
        content.put("reason", trial.reason());
        content.put("seconds", trial.seconds());
        content.put("counts", trial.counts());
        content.put("errors_from", trial.errorSource());
        content.put("figures", trial.figures());
        content.put("warnings", trial.warnings());
        content.put("values", values);
        folder.write(fingerprint + ".json", writer -> writer.write(Json.compact(content)));
    }

    /** A file that is damaged, as a power cut can leave it, counts as a run that was never made. */
    Optional<Stored> find(String fingerprint, Variant variant) {
        try {
            return folder.read(fingerprint + ".json")
                    .map(text -> JsonParser.parseString(text).getAsJsonObject())
                    .filter(content ->
                            content.has("values") && content.get("format").getAsInt() == FORMAT)
                    .map(content -> new Stored(
                            trial(content, variant), content.get("values").getAsString()));
        } catch (JsonParseException | IllegalStateException damaged) {
            return Optional.empty();
        }
    }

    private static Trial trial(JsonObject content, Variant variant) {
        Map<String, Map<String, Double>> figures = new LinkedHashMap<>();
        content.getAsJsonObject("figures").asMap().forEach((field, numbers) -> figures.put(field, numbers(numbers)));
        return new Trial(
                variant,
                0,
                Trial.Status.valueOf(content.get("status").getAsString().toUpperCase(Locale.ROOT)),
                content.get("reason").getAsString(),
                number(content.get("seconds")),
                numbers(content.get("counts")),
                content.get("errors_from").getAsString(),
                figures,
                content.getAsJsonArray("warnings").asList().stream()
                        .map(JsonElement::getAsString)
                        .toList());
    }

    private static Map<String, Double> numbers(JsonElement table) {
        return table.getAsJsonObject().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> number(entry.getValue())));
    }

    private static double number(JsonElement value) {
        return value.isJsonNull() ? Double.NaN : value.getAsDouble();
    }
}
