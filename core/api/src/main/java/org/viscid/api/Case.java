package org.viscid.api;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.viscid.api.formula.PointFunction;

/**
 * A problem and a method, as an immutable tree with the keys of a case file. Values are strings, numbers, booleans,
 * lists, maps with string keys and, wherever a formula may stand, {@link PointFunction}s. Keys keep the order in which
 * they were first set, which fixes the order of the fields.
 */
public final class Case {
    private static final Case EMPTY = new Case(Map.of());

    private final Map<String, Object> tables;

    private Case(Map<String, Object> tables) {
        this.tables = tables;
    }

    public static Case empty() {
        return EMPTY;
    }

    /** A case with a copy of this tree. */
    public static Case of(Map<String, ?> tree) {
        return new Case(copyOf(tree));
    }

    /** Sets the value at a dotted path such as {@code field.u.flux}, replacing whatever was there. */
    public Case with(String path, Object value) {
        return new Case(replace(tables, keys(path), frozen(value)));
    }

    /** Gives a lambda where a formula may stand. */
    public Case with(String path, PointFunction function) {
        return with(path, (Object) function);
    }

    /** Selects a component, dropping the options of the one before: {@code use("space", "hybrid-fd")}. */
    public Case use(String table, String id) {
        return with(table, Map.of("use", id));
    }

    public Case without(String path) {
        return find(path).isEmpty() ? this : new Case(replace(tables, keys(path), null));
    }

    public Optional<Object> find(String path) {
        Object node = tables;
        for (String key : keys(path)) {
            node = node instanceof Map<?, ?> table ? table.get(key) : null;
        }
        return Optional.ofNullable(node);
    }

    /** The whole tree, unmodifiable. */
    public Map<String, Object> tree() {
        return tables;
    }

    private static List<String> keys(String path) {
        return List.of(path.split("\\.", -1));
    }

    private static Map<String, Object> replace(Map<?, ?> table, List<String> keys, @Nullable Object value) {
        Map<String, Object> copy = new LinkedHashMap<>();
        table.forEach((key, entry) -> copy.put((String) key, entry));
        String key = keys.get(0);
        if (keys.size() > 1) {
            Map<?, ?> inner = copy.get(key) instanceof Map<?, ?> existing ? existing : Map.of();
            copy.put(key, replace(inner, keys.subList(1, keys.size()), value));
        } else if (value == null) {
            copy.remove(key);
        } else {
            copy.put(key, value);
        }
        return Collections.unmodifiableMap(copy);
    }

    private static Map<String, Object> copyOf(Map<?, ?> table) {
        Map<String, Object> copy = new LinkedHashMap<>();
        table.forEach((key, value) -> copy.put(String.valueOf(key), frozen(value)));
        return Collections.unmodifiableMap(copy);
    }

    private static Object frozen(Object value) {
        if (value instanceof Map<?, ?> table) {
            return copyOf(table);
        }
        if (value instanceof List<?> list) {
            return list.stream().map(Case::frozen).toList();
        }
        return value instanceof double[] numbers
                ? Arrays.stream(numbers).boxed().toList()
                : value;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        // Map equality ignores order, but the order of the fields matters.
        return other instanceof Case that
                && tables.equals(that.tables)
                && fieldNames().equals(that.fieldNames());
    }

    private List<?> fieldNames() {
        return tables.get("field") instanceof Map<?, ?> fields ? List.copyOf(fields.keySet()) : List.of();
    }

    @Override
    public int hashCode() {
        return tables.hashCode();
    }

    @Override
    public String toString() {
        return tables.toString();
    }
}
