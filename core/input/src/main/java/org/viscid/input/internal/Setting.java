package org.viscid.input.internal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.viscid.api.Case;
import org.viscid.api.InputException;

/** A value in a case with its key path, so that whatever is wrong with it can be placed. */
public record Setting(String key, Object value) {
    public static Setting root(Case given) {
        return new Setting("", given.tree());
    }

    public InputException invalid(String reason) {
        return new InputException(key, reason);
    }

    /** The result of some work on this setting, whose {@link IllegalArgumentException} is the setting's fault. */
    public <T> T placing(Supplier<T> work) {
        try {
            return work.get();
        } catch (IllegalArgumentException e) {
            throw invalid(String.valueOf(e.getMessage()));
        }
    }

    /** An error for a value of the wrong type. */
    public InputException expected(String what) {
        String found;
        if (value instanceof Map) {
            found = "a table";
        } else if (value instanceof List<?> list) {
            found = "a list of " + list.size();
        } else {
            found = value instanceof String ? "\"" + value + "\"" : value.toString();
        }
        return invalid("expected " + what + ", found " + found);
    }

    public boolean isTable() {
        return value instanceof Map;
    }

    /** Whether this is the word, in any letter case. */
    public boolean is(String word) {
        return value instanceof String text && text.equalsIgnoreCase(word);
    }

    public boolean isList() {
        return value instanceof List;
    }

    /** The entries of this table, in order. */
    public Map<String, Setting> entries() {
        Map<String, Setting> entries = new LinkedHashMap<>();
        table().forEach((name, entry) -> entries.put((String) name, new Setting(keyOf((String) name), entry)));
        return entries;
    }

    public Optional<Setting> find(String name) {
        return Optional.ofNullable(table().get(name)).map(entry -> new Setting(keyOf(name), entry));
    }

    /** The named table inside this one, empty if it is left out. */
    public Setting section(String name) {
        return find(name).orElse(new Setting(keyOf(name), Map.of()));
    }

    /** An entry that must be there; the hint says what to write. */
    public Setting require(String name, String hint) {
        return find(name).orElseThrow(() -> new InputException(keyOf(name), "missing; " + hint));
    }

    /** Refuses a table with any other key. */
    public Setting allowOnly(Collection<String> names) {
        entries().forEach((name, entry) -> {
            if (!names.contains(name)) {
                throw entry.invalid("unknown key '" + name + "'" + KeyAdvice.of(name, entry, names));
            }
        });
        return this;
    }

    /** The elements of this list, which share its key. */
    public List<Setting> elements() {
        if (value instanceof List<?> list) {
            return list.stream().map(element -> new Setting(key, element)).toList();
        }
        throw expected("a list in square brackets");
    }

    public String text() {
        if (value instanceof String text) {
            return text;
        }
        throw expected("text in quotes");
    }

    public boolean flag() {
        if (value instanceof Boolean flag) {
            return flag;
        }
        throw expected("true or false");
    }

    /** The existing file that this names, starting from a folder. */
    public Path file(Path folder) {
        try {
            Path file = value instanceof Path path ? folder.resolve(path) : folder.resolve(text());
            if (file.toString().chars().anyMatch(Character::isISOControl) && !Files.exists(file)) {
                throw invalid("a backslash starts an escape in double quotes; write the path with '/'");
            }
            if (!Files.exists(file) || Files.isDirectory(file)) {
                throw invalid("there is no file " + file + " (paths start from the folder of the case file)");
            }
            return file;
        } catch (InvalidPathException e) {
            throw invalid("not a path: " + e.getReason());
        }
    }

    private Map<?, ?> table() {
        if (value instanceof Map<?, ?> table) {
            return table;
        }
        throw expected("a table");
    }

    private String keyOf(String name) {
        return key.isEmpty() ? name : key + "." + name;
    }
}
