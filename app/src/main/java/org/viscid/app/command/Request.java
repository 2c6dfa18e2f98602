package org.viscid.app.command;

import com.google.gson.JsonElement;
import com.google.gson.JsonParseException;
import com.google.gson.JsonParser;
import com.google.gson.JsonPrimitive;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.input.CaseFile;

/** A line of JSON that {@code viscid serve} has been sent. */
final class Request {
    private final Map<?, ?> entries;

    Request(String line) {
        try {
            entries = value(JsonParser.parseString(line)) instanceof Map<?, ?> object ? object : Map.of();
        } catch (JsonParseException e) {
            throw new InputException("", "the request is not JSON: " + e.getMessage());
        }
    }

    /** With the types that TOML would give. */
    private static Object value(JsonElement element) {
        if (element.isJsonObject()) {
            Map<String, Object> table = new LinkedHashMap<>();
            element.getAsJsonObject().asMap().forEach((key, entry) -> table.put(key, value(entry)));
            return table;
        }
        if (element.isJsonArray()) {
            return element.getAsJsonArray().asList().stream()
                    .map(Request::value)
                    .toList();
        }
        if (element.isJsonNull()) {
            throw new InputException("", "a value is None or null; leave its key out");
        }
        JsonPrimitive primitive = element.getAsJsonPrimitive();
        if (primitive.isNumber()) {
            return primitive.getAsString().matches("-?\\d{1,18}")
                    ? (Object) primitive.getAsLong()
                    : (Object) primitive.getAsDouble();
        }
        return primitive.isBoolean() ? primitive.getAsBoolean() : primitive.getAsString();
    }

    private <T> Optional<T> find(String key, Class<T> type) {
        Object value = entries.get(key);
        if (value != null && !type.isInstance(value)) {
            throw new InputException("", "the request has a '" + key + "' of the wrong type");
        }
        return Optional.ofNullable(value).map(type::cast);
    }

    String command() {
        return find("command", String.class).orElse("");
    }

    /** As on the command line. */
    List<String> flags() {
        return find("flags", List.class).<List<?>>map(list -> list).orElse(List.of()).stream()
                .map(String::valueOf)
                .toList();
    }

    Optional<String> method() {
        return find("method", String.class);
    }

    boolean wantsErrors() {
        return find("errors", Boolean.class).orElse(false);
    }

    /** The name of its case file. */
    String name() {
        return entries.get("case") instanceof String path ? path : "case";
    }

    /** Its case, from a file or a table, with its overrides. */
    CaseFile source() {
        Path folder = Path.of(find("folder", String.class).orElse(""));
        CaseFile source;
        if (entries.get("case") instanceof Map<?, ?> tables) {
            Case content = Case.empty();
            for (Map.Entry<?, ?> table : tables.entrySet()) {
                content = content.with(table.getKey().toString(), table.getValue());
            }
            source = CaseFile.of(content, folder);
        } else {
            source = CaseFile.read(
                    folder.resolve(find("case", String.class)
                            .orElseThrow(() -> new InputException("", "the request has no 'case'"))),
                    List.of());
        }
        find("set", Map.class)
                .<Map<?, ?>>map(table -> table)
                .orElse(Map.of())
                .forEach((key, value) -> source.override(key.toString(), value));
        return source;
    }
}
