package org.viscid.api;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.viscid.api.formula.TypedFormula;
import org.viscid.api.mesh.AxisMesh;

/**
 * A declared setting of a component. It is required unless given {@link #orElse} or {@link #optional}. Immutable.
 *
 * @param <T> the type of its value
 */
public final class Option<T> {
    /** How the value is written in a case. Numbers may be formulas of the parameters. */
    public enum Type {
        INTEGER,
        NUMBER,
        FLAG,
        CHOICE,
        /** A list of numbers. */
        NUMBERS,
        /** The path of a data file, of which the host reads one column. */
        COLUMN_FILE,
        /** The path of an existing file. */
        FILE,
        /** A list of rows of numbers. */
        MATRIX,
        /** A formula that the component parses, or a table or list of them. */
        FORMULAS,
        /** The path of a TOML file, from which the host reads the options that the case leaves out. */
        OPTIONS_FILE,
        /** An integer, or a pair of them for x and y. */
        INTEGER_BY_AXIS,
        /** A table that selects a mesh of a line, and holds its options. */
        MESH
    }

    private record Range(double lowest, boolean open, double highest) {
        static final Range ALL = new Range(Double.NEGATIVE_INFINITY, false, Double.POSITIVE_INFINITY);
    }

    private final String name;
    private final String meaning;
    private final Type type;
    private final Class<T> valueClass;
    private final Range range;
    private final @Nullable T fallback;
    private final boolean required;
    private final String replacedBy;

    private Option(
            String name,
            String meaning,
            Type type,
            Class<T> valueClass,
            Range range,
            @Nullable T fallback,
            boolean required,
            String replacedBy) {
        this.name = name;
        this.meaning = meaning;
        this.type = type;
        this.valueClass = valueClass;
        this.range = range;
        this.fallback = fallback;
        this.required = required;
        this.replacedBy = replacedBy;
    }

    private static <T> Option<T> of(String name, String meaning, Type type, Class<T> valueClass) {
        if (!name.matches("[a-z][a-z0-9_-]*")) {
            throw new IllegalArgumentException(
                    "the name of an option is in small letters, as case files ignore letter case: " + name);
        }
        return new Option<>(name, meaning, type, valueClass, Range.ALL, null, true, "");
    }

    public static Option<Integer> integer(String name, String meaning) {
        return of(name, meaning, Type.INTEGER, Integer.class);
    }

    /** The array has one element if the case gives one integer for all axes. The range holds for each. */
    public static Option<int[]> integerByAxis(String name, String meaning) {
        return of(name, meaning, Type.INTEGER_BY_AXIS, int[].class);
    }

    public static Option<AxisMesh> mesh(String name, String meaning) {
        return of(name, meaning, Type.MESH, AxisMesh.class);
    }

    public static Option<Double> number(String name, String meaning) {
        return of(name, meaning, Type.NUMBER, Double.class);
    }

    /** A switch, off by default. */
    public static Option<Boolean> flag(String name, String meaning) {
        return of(name, meaning, Type.FLAG, Boolean.class).orElse(false);
    }

    /** One of the constants of an enum, written in lower case with hyphens. */
    public static <E extends Enum<E>> Option<E> choice(String name, E fallback, String meaning) {
        return of(name, meaning, Type.CHOICE, fallback.getDeclaringClass()).orElse(fallback);
    }

    public static Option<double[]> numbers(String name, String meaning) {
        return of(name, meaning, Type.NUMBERS, double[].class);
    }

    public static Option<double[]> columnFile(String name, String meaning) {
        return of(name, meaning, Type.COLUMN_FILE, double[].class);
    }

    public static Option<Path> file(String name, String meaning) {
        return of(name, meaning, Type.FILE, Path.class);
    }

    public static Option<double[][]> matrix(String name, String meaning) {
        return of(name, meaning, Type.MATRIX, double[][].class);
    }

    public static Option<TypedFormula> formulas(String name, String meaning) {
        return of(name, meaning, Type.FORMULAS, TypedFormula.class);
    }

    public static Option<Path> optionsFile(String name, String meaning) {
        return of(name, meaning, Type.OPTIONS_FILE, Path.class).optional();
    }

    public Option<T> orElse(T value) {
        return new Option<>(name, meaning, type, valueClass, range, value, false, replacedBy);
    }

    /** Lets the option be left out with no default; its meaning should say what happens then. */
    public Option<T> optional() {
        return new Option<>(name, meaning, type, valueClass, range, null, false, replacedBy);
    }

    /** Drops the default when the case gives the option of this name. */
    public Option<T> unless(String other) {
        return new Option<>(name, meaning, type, valueClass, range, fallback, required, other);
    }

    public Option<T> atLeast(double lowest) {
        return within(new Range(lowest, false, range.highest()));
    }

    public Option<T> above(double bound) {
        return within(new Range(bound, true, range.highest()));
    }

    public Option<T> atMost(double highest) {
        return within(new Range(range.lowest(), range.open(), highest));
    }

    private Option<T> within(Range allowed) {
        return new Option<>(name, meaning, type, valueClass, allowed, fallback, required, replacedBy);
    }

    public String name() {
        return name;
    }

    public String meaning() {
        return meaning;
    }

    public Type type() {
        return type;
    }

    public Class<T> valueClass() {
        return valueClass;
    }

    public Optional<T> fallback() {
        return Optional.ofNullable(fallback);
    }

    /** The default, if it holds beside the options of these names. */
    public Optional<T> fallback(Set<String> given) {
        return fallback().filter(any -> !given.contains(replacedBy));
    }

    public boolean isRequired() {
        return required;
    }

    /** The values of a choice by their spelling, in declaration order; empty for other types. */
    public Map<String, T> choices() {
        Map<String, T> choices = new LinkedHashMap<>();
        if (type == Type.CHOICE) {
            for (T constant : valueClass.getEnumConstants()) {
                choices.put(((Enum<?>) constant).name().toLowerCase(Locale.ROOT).replace('_', '-'), constant);
            }
        }
        return choices;
    }

    /** A value as a case would give it: a choice by its word, anything else as it is. */
    public Object spelling(Object value) {
        if (type != Type.CHOICE) {
            return value;
        }
        return choices().entrySet().stream()
                .filter(choice -> choice.getValue().equals(value))
                .<Object>map(Map.Entry::getKey)
                .findFirst()
                .orElse(value);
    }

    /** The lower end of the declared range, which may be excluded from it, or infinite. */
    public double lowest() {
        return range.lowest();
    }

    /** Whether a number lies in the declared range. */
    public boolean admits(double value) {
        return (range.open() ? value > range.lowest() : value >= range.lowest()) && value <= range.highest();
    }

    /** The declared range in words, such as "above 0 and at most 1"; empty if there is none. */
    public String range() {
        StringJoiner words = new StringJoiner(" and ");
        if (Double.isFinite(range.lowest())) {
            words.add((range.open() ? "above " : "at least ") + plain(range.lowest()));
        }
        if (Double.isFinite(range.highest())) {
            words.add("at most " + plain(range.highest()));
        }
        return words.toString();
    }

    private static String plain(double bound) {
        BigDecimal digits = BigDecimal.valueOf(bound).stripTrailingZeros();
        return Math.abs(bound) < 1e-6 ? digits.toString().toLowerCase(Locale.ROOT) : digits.toPlainString();
    }
}
