package org.viscid.app.casefile;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.engine.internal.input.TextFile;

/** A case read from a TOML file and changed by {@code --set}, which remembers where each key came from. */
public final class CaseFile {
    private final Path file;
    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<String, String> assignments = new LinkedHashMap<>();
    private final Map<String, Object> overrides = new LinkedHashMap<>();
    private Case content;

    private CaseFile(Path file, TomlTable toml) {
        this.file = file;
        content = Case.of(tree(toml));
        addLines("", toml);
    }

    /** The tables of an array have their index as a key. */
    private void addLines(String prefix, TomlTable table) {
        for (Map.Entry<String, Object> entry : table.entrySet()) {
            String key = prefix + entry.getKey();
            Optional.ofNullable(table.inputPositionOf(List.of(entry.getKey())))
                    .ifPresent(position -> lines.put(key, position.line()));
            if (entry.getValue() instanceof TomlTable inner) {
                addLines(key + ".", inner);
            }
            for (int i = 0; entry.getValue() instanceof TomlArray array && i < array.size(); i++) {
                if (array.get(i) instanceof TomlTable inner) {
                    lines.put(key + "." + i, array.inputPositionOf(i).line());
                    addLines(key + "." + i + ".", inner);
                }
            }
        }
    }

    /** Reads a file and applies overrides of the form {@code key.path=value}, in order. */
    public static CaseFile read(Path file, List<String> overrides) {
        String text;
        try {
            text = TextFile.read(file);
        } catch (IOException e) {
            throw new InputException("", "cannot read the case file " + file + ": " + TextFile.cause(e));
        }
        TomlParseResult toml = Toml.parse(text);
        if (toml.hasErrors()) {
            throw syntaxError(file, text, toml.errors().get(0));
        }
        CaseFile result = new CaseFile(file, toml);
        overrides.forEach(result::override);
        return result;
    }

    private static InputException syntaxError(Path file, String text, TomlParseError error) {
        int number = error.position().line();
        String line = text.lines().skip(number - 1L).findFirst().orElse("").strip();
        String value = line.replaceFirst("^[\\w.\"-]+\\s*=\\s*", "").replaceFirst("\\s*#.*", "");
        String hint = "";
        if (value.matches("-?\\d+,\\d+")) {
            hint = "\nDecimals take a point: " + value.replace(',', '.');
        } else if (value.matches("-?\\.\\d+|-?\\d+\\.")) {
            hint = "\nA decimal point needs a digit on both sides, as in 0.5 and 1.0";
        } else if (!value.equals(line)
                && value.matches("[^\"'\\[{]+")
                && !String.valueOf(error.getMessage()).contains("previously defined")) {
            hint = "\nFormulas and names go in quotes: \"" + value + "\"";
        }
        return new InputException(
                "", file + ":" + number + ": " + error.getMessage() + (line.isEmpty() ? "" : "\n    " + line) + hint);
    }

    private void override(String assignment) {
        int equals = assignment.indexOf('=');
        String key = assignment.substring(0, Math.max(equals, 0)).strip();
        if (!key.matches("[\\w-]+(\\.[\\w-]+)*")) {
            throw new InputException("", "--set " + assignment + ": expected key.path=value, as in mesh.cells=256");
        }
        Object given = value(assignment.substring(equals + 1).strip());
        if (key.startsWith("method.")) {
            throw new InputException(
                    "", "--set " + assignment + ": an override applies to every method; choose one with --method");
        }
        content = content.with(key, given);
        overrides.remove(key);
        overrides.put(key, given);
        assignments.put(key, assignment);
    }

    /** A value from the command line. A shell strips quotes, so what is not a TOML value is taken as text. */
    public static Object value(String text) {
        TomlParseResult parsed = Toml.parse("value = " + text);
        Object value = parsed.hasErrors() ? null : parsed.get("value");
        return value == null ? text : plain(value);
    }

    /** The values of {@code --set} by key path, in the order in which they apply. */
    public Map<String, Object> overrides() {
        return overrides;
    }

    private static Map<String, Object> tree(TomlTable table) {
        Map<String, Object> tree = new LinkedHashMap<>();
        table.entrySet().forEach(entry -> tree.put(entry.getKey(), plain(entry.getValue())));
        return tree;
    }

    private static Object plain(Object value) {
        if (value instanceof TomlTable table) {
            return tree(table);
        }
        return value instanceof TomlArray array
                ? array.toList().stream().map(CaseFile::plain).toList()
                : value;
    }

    public Case content() {
        return content;
    }

    /** Where the paths in the case start from. */
    public Path folder() {
        return Objects.requireNonNullElse(file.getParent(), Path.of(""));
    }

    /** The error with the place of its key in front: an override, its line or, if it is missing, its table's line. */
    public InputException locate(InputException error) {
        String key = error.key().replaceFirst("^method\\.\\d+\\.", "");
        return new InputException("", place(error.key(), key) + ": " + key + ": " + error.reason());
    }

    private String place(String path, String key) {
        for (Map.Entry<String, String> assignment : assignments.entrySet()) {
            boolean inside = (key + ".").startsWith(assignment.getKey() + ".");
            if (inside || (assignment.getKey().startsWith(key + ".") && !lines.containsKey(path))) {
                return "--set " + assignment.getValue();
            }
        }
        String known = path;
        while (!lines.containsKey(known) && known.contains(".")) {
            known = known.substring(0, known.lastIndexOf('.'));
        }
        return lines.containsKey(known) ? file + ":" + lines.get(known) : file.toString();
    }
}
