package org.viscid.input;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlTable;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.input.internal.KeyAdvice;

/** A case read from a TOML file and changed by {@code --set}, which remembers where each key came from. */
public final class CaseFile {
    private static final int MOST_MEGABYTES = 4;

    private final String origin;
    private final Path folder;
    private final Map<String, Integer> lines = new HashMap<>();
    private final Map<String, String> assignments = new LinkedHashMap<>();
    private final Map<String, Object> overrides = new LinkedHashMap<>();
    private Case content;

    private CaseFile(Case content, Path folder) {
        this.content = content;
        this.folder = folder;
        origin = "the case";
    }

    private CaseFile(Path file, TomlTable toml, String table) {
        origin = file.toString();
        folder = Objects.requireNonNullElse(file.getParent(), Path.of(""));
        content = table.isEmpty() || toml.isTable(table)
                ? Case.of(TomlTree.of(toml, "", file.toString(), lines))
                : Case.empty().with(table, TomlTree.of(toml, table + ".", file.toString(), lines));
    }

    /** Reads a file and applies overrides of the form {@code key.path=value}, in order. */
    public static CaseFile read(Path file, List<String> overrides) {
        CaseFile result = new CaseFile(file, parse(file), "");
        overrides.forEach(result::override);
        return result;
    }

    /** A case from a program, whose relative paths start from a folder. */
    public static CaseFile of(Case content, Path folder) {
        return new CaseFile(content, folder);
    }

    /** Reads a file that holds one table of a case, with or without the table's heading. */
    public static CaseFile readTable(Path file, String table) {
        return new CaseFile(file, parse(file), table);
    }

    private static TomlTable parse(Path file) {
        String text;
        try {
            text = TextFile.read(file, MOST_MEGABYTES);
        } catch (IOException e) {
            throw new InputException("", "cannot read the case file " + file + ": " + TextFile.cause(e));
        }
        TomlParseResult toml = Toml.parse(text);
        if (toml.hasErrors()) {
            // Text pasted from a page has no-break spaces. A valid file keeps them, as a path may hold one.
            text = text.replaceAll("\\p{Zs}", " ");
            toml = Toml.parse(text);
        }
        if (toml.hasErrors()) {
            throw syntaxError(file, text, toml.errors().get(0));
        }
        return toml;
    }

    private static InputException syntaxError(Path file, String text, TomlParseError error) {
        int number = error.position().line();
        String line = text.lines().skip(number - 1L).findFirst().orElse("").strip();
        line = line.substring(0, Math.min(line.length(), 200));
        String hint = SyntaxAdvice.of(line, String.valueOf(error.getMessage()))
                .map(advice -> "\n" + advice)
                .orElse("");
        return new InputException(
                "", file + ":" + number + ": " + error.getMessage() + (line.isEmpty() ? "" : "\n    " + line) + hint);
    }

    private void override(String assignment) {
        int equals = assignment.indexOf('=');
        String key = key(assignment.substring(0, Math.max(equals, 0)), "--set " + assignment);
        String text = assignment.substring(equals + 1).strip();
        Object value = value(key, text);
        requireTable(assignment.substring(0, equals).strip(), value, "--set " + assignment);
        if (value.equals(text) && text.matches("[-+.\\deE]+(\\s*,\\s*[-+.\\deE]+)+")) {
            throw new InputException(
                    "",
                    "--set " + assignment + ": a key takes one value. To run several, list them under [sweep], or give "
                            + "'viscid converge' --cells or --dt. A list needs square brackets, and a "
                            + "decimal number a point");
        }
        override(key, value, "--set " + assignment);
    }

    /** All that a case holds lies in its tables, so a bare name lacks its table. */
    private void requireTable(String name, Object value, String place) {
        if (!name.contains(".") && !(value instanceof Map || value instanceof List)) {
            String parameter = "parameters." + name;
            String meant = content.find(parameter).isPresent()
                    ? parameter
                    : KeyAdvice.keyOf(name)
                            .map(key -> key.replaceFirst("^\\[(mesh|space|time)]", "$1.use"))
                            .orElse(
                                    List.of("mesh", "space", "time", "solver", "problem", "transform")
                                                    .contains(name)
                                            ? name + ".use"
                                            : parameter);
            throw new InputException("", place + ": give the whole key, as in " + meant);
        }
    }

    /** Overrides a key, as {@code --set} does. */
    public void override(String path, Object value) {
        requireTable(path.strip(), value, "the override " + path);
        override(key(path, path), value, "the override " + path);
    }

    private static String key(String path, String place) {
        String key = LetterCase.fold("", path.strip());
        if (!key.matches("(?U)[\\w-]+(\\.[\\w-]+)*")) {
            throw new InputException("", place + ": expected key.path=value, as in mesh.cells=256");
        }
        if (key.startsWith("method.")) {
            throw new InputException("", place + ": an override applies to every method; choose one with --method");
        }
        return key;
    }

    private void override(String key, Object given, String place) {
        content = content.with(key, given);
        overrides.remove(key);
        overrides.put(key, given);
        assignments.put(key, place);
    }

    /** The value of a key on the command line. A shell strips quotes, so what is not TOML is taken as text. */
    public static Object value(String key, String text) {
        TomlParseResult parsed = Toml.parse("value = " + text);
        Object value = parsed.hasErrors() ? null : parsed.get("value");
        return value == null ? text : TomlTree.valueAt(key, value);
    }

    /** The values of {@code --set} by key path, in the order in which they apply. */
    public Map<String, Object> overrides() {
        return overrides;
    }

    public Case content() {
        return content;
    }

    /** Where the paths in the case start from. */
    public Path folder() {
        return folder;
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
                return assignment.getValue();
            }
        }
        String known = path;
        while (!lines.containsKey(known) && known.contains(".")) {
            known = known.substring(0, known.lastIndexOf('.'));
        }
        return lines.containsKey(known) ? origin + ":" + lines.get(known) : origin;
    }
}
