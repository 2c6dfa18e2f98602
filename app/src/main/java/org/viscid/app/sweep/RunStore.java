package org.viscid.app.sweep;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonToken;
import com.google.gson.stream.JsonWriter;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.viscid.app.result.Json;
import org.viscid.app.result.QuantitiesCsv;
import org.viscid.app.result.ResultFolder;
import org.viscid.app.result.ValuesCsv;
import org.viscid.study.RunSummary;
import org.viscid.study.StudyRun;
import org.viscid.study.Variant;

/**
 * The folder {@code runs}: one JSON file for each finished run, named by its fingerprint. Writers need no lock. The
 * rows of values.csv come last: in format 2 as a list of pieces, so that they can be streamed, and in format 1 as one.
 */
final class RunStore {
    /** A run's figures. One that was short of memory is worth making again. */
    record Stored(RunSummary trial, boolean shortOfMemory, List<String> quantities) {}

    private static final int FORMAT = 2;
    private static final String VALUES = "values";
    private static final String QUANTITIES = "quantities";
    private static final String HISTORY = "history";
    private static final int MOST_BYTES_READ = 4 << 20;
    private static final String ENDING = ".json";

    private final ResultFolder folder;

    RunStore(ResultFolder results) {
        folder = ResultFolder.open(results.path().resolve("runs"));
    }

    ResultFolder folder() {
        return folder;
    }

    void put(String name, StudyRun attempt) {
        RunSummary trial = attempt.trial();
        Map<String, Object> content = new LinkedHashMap<>();
        content.put("format", FORMAT);
        content.put("status", trial.status().word());
        content.put("reason", trial.reason());
        content.put("short_of_memory", attempt.shortOfMemory());
        content.put("seconds", trial.seconds());
        content.put("counts", trial.counts());
        content.put("errors_from", trial.errorSource());
        content.put("figures", trial.figures());
        content.put(HISTORY, trial.history());
        content.put("warnings", trial.warnings());
        content.put(QUANTITIES, attempt.result().map(QuantitiesCsv::rows).orElse(List.of()));
        folder.write(name + ENDING, writer -> {
            JsonWriter json = new JsonWriter(writer).beginObject();
            for (Map.Entry<String, Object> entry : content.entrySet()) {
                json.name(entry.getKey()).jsonValue(Json.compact(entry.getValue()));
            }
            json.name(VALUES).beginArray();
            if (attempt.result().isPresent()) {
                ValuesCsv.writeRows(
                        attempt.simulation().orElseThrow(),
                        attempt.result().get(),
                        new BufferedWriter(new Pieces(json)));
            }
            json.endArray().endObject();
        });
    }

    boolean has(String name) {
        return Files.exists(file(name));
    }

    List<String> names() throws IOException {
        try (Stream<Path> files = Files.list(folder.path())) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(ENDING))
                    .map(name -> name.substring(0, name.length() - ENDING.length()))
                    .toList();
        }
    }

    /** A file that is damaged, as a power cut can leave it, counts as a run that was never made. */
    Optional<Stored> find(String name, Variant variant) {
        try (JsonReader json = open(name)) {
            JsonObject head = head(json);
            json.skipValue();
            json.endObject();
            return Optional.of(head)
                    .filter(any -> head.get("format").getAsInt() <= FORMAT)
                    .map(any -> new Stored(
                            trial(head, variant),
                            new JsonPrimitive(true).equals(head.get("short_of_memory")),
                            !head.has(QUANTITIES)
                                    ? List.of()
                                    : head.getAsJsonArray(QUANTITIES).asList().stream()
                                            .map(JsonElement::getAsString)
                                            .toList()));
        } catch (IOException | JsonParseException | IllegalStateException damaged) {
            return Optional.empty();
        }
    }

    /** Writes the rows of a run that has been found, each with this text before its line end. */
    void copyValues(String name, String suffix, Writer out) throws IOException {
        try (JsonReader json = open(name)) {
            head(json);
            if (json.peek() == JsonToken.BEGIN_ARRAY) {
                json.beginArray();
            }
            while (json.peek() == JsonToken.STRING) {
                out.write(json.nextString().replace("\n", suffix + "\n"));
            }
        }
    }

    /** The rows of a run; none if it is missing or large. */
    List<ValuesCsv.Row> values(String name) {
        StringWriter rows = new StringWriter();
        try {
            if (Files.size(file(name)) <= MOST_BYTES_READ) {
                copyValues(name, "", rows);
            }
            return rows.toString().lines().map(ValuesCsv.Row::parse).toList();
        } catch (IOException | JsonParseException | IllegalStateException damaged) {
            return List.of();
        }
    }

    private Path file(String name) {
        return folder.path().resolve(name + ENDING);
    }

    private JsonReader open(String name) throws IOException {
        return new JsonReader(Files.newBufferedReader(file(name)));
    }

    /** Reads up to the values. */
    private static JsonObject head(JsonReader json) throws IOException {
        JsonObject head = new JsonObject();
        json.beginObject();
        for (String key = json.nextName(); !key.equals(VALUES); key = json.nextName()) {
            head.add(key, JsonParser.parseReader(json));
        }
        return head;
    }

    private static RunSummary trial(JsonObject content, Variant variant) {
        Map<Double, Map<String, Map<String, Double>>> history = new LinkedHashMap<>();
        if (content.has(HISTORY)) {
            content.getAsJsonObject(HISTORY).asMap().forEach((t, own) -> history.put(Double.valueOf(t), figures(own)));
        }
        return new RunSummary(
                variant,
                0,
                RunSummary.Status.valueOf(content.get("status").getAsString().toUpperCase(Locale.ROOT)),
                content.get("reason").getAsString(),
                number(content.get("seconds")),
                numbers(content.get("counts")),
                content.get("errors_from").getAsString(),
                figures(content.get("figures")),
                history,
                content.getAsJsonArray("warnings").asList().stream()
                        .map(JsonElement::getAsString)
                        .toList());
    }

    private static Map<String, Map<String, Double>> figures(JsonElement byField) {
        Map<String, Map<String, Double>> figures = new LinkedHashMap<>();
        byField.getAsJsonObject().asMap().forEach((field, numbers) -> figures.put(field, numbers(numbers)));
        return figures;
    }

    private static Map<String, Double> numbers(JsonElement table) {
        return table.getAsJsonObject().entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> number(entry.getValue())));
    }

    private static double number(JsonElement value) {
        return value.isJsonNull() ? Double.NaN : value.getAsDouble();
    }

    /** Makes a string of the list from each piece of text. */
    private static final class Pieces extends Writer {
        private final JsonWriter json;

        Pieces(JsonWriter json) {
            this.json = json;
        }

        @Override
        public void write(char[] text, int from, int count) throws IOException {
            json.value(new String(text, from, count));
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}
    }
}
