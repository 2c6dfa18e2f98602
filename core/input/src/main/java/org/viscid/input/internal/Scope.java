package org.viscid.input.internal;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.viscid.api.formula.Formula;
import org.viscid.formula.FormulaException;
import org.viscid.formula.Formulas;
import org.viscid.input.Text;
import org.viscid.input.internal.data.MeasuredData;

/** The parameters and definitions of a case, and the reading of numbers and formulas that may use them. */
public final class Scope {
    private static final Pattern NAME = Pattern.compile("(?<![\\p{L}\\w.])[\\p{L}_][\\p{L}\\w]*");
    private static final Set<String> RESERVED = Set.of("x", "y", "t", "exact", "manufactured");
    private static final int LONGEST_RANGE = 1_000_000;
    private static final int LONGEST_FORMULA = 100_000;
    private static final int DEEPEST_DEFINITION = 100;
    private static final int LONGEST_QUOTE = 80;

    private final Path folder;
    private final Map<String, Setting> given;
    private final Map<String, Setting> definitions = new LinkedHashMap<>();
    private final Map<String, MeasuredData> measured = new LinkedHashMap<>();
    private final Map<String, Regions> regions = new LinkedHashMap<>();
    private final Map<String, Double> values = new HashMap<>();
    private final Set<String> used = new HashSet<>();
    private final Set<String> usedOutside = new HashSet<>();
    private final Set<String> kept = new HashSet<>();
    private final Set<String> pending = new LinkedHashSet<>();

    /** Evaluates a table of parameters, which may use one another in any order. */
    public Scope(Setting parameters, Path folder) {
        this.folder = folder;
        given = parameters.entries();
        given.forEach(Scope::checkName);
        given.keySet().forEach(this::parameter);
    }

    /** The scope of a whole case. */
    public static Scope of(Setting root, Path folder) {
        Scope scope = new Scope(root.section("parameters"), folder);
        root.section("definitions").entries().forEach((name, definition) -> {
            checkName(name, definition);
            if (scope.given.containsKey(name)) {
                throw definition.invalid("'" + name + "' is also a parameter; rename one of them");
            }
            scope.definitions.put(name, definition);
            if (definition.isTable() && definition.find("regions").isPresent()) {
                scope.regions.put(name, new Regions(definition));
            } else if (definition.isTable()) {
                scope.measured.put(name, MeasuredData.definition(definition, name, scope));
            }
        });
        return scope;
    }

    public Map<String, Setting> definitions() {
        return Collections.unmodifiableMap(definitions);
    }

    /** The definitions that come from files. */
    public Collection<MeasuredData> measured() {
        return measured.values();
    }

    /** The definitions by region. */
    public Collection<Regions> regions() {
        return regions.values();
    }

    /** Refuses a name for a parameter or field that formulas could not use. */
    public static void checkName(String name, Setting where) {
        if (!NAME.matcher(name).matches()) {
            throw where.invalid("a name is made of letters, digits and '_', and does not start with a digit");
        }
        if (RESERVED.contains(name) || Formulas.isBuiltIn(Notation.plain(name))) {
            throw where.invalid("'" + name + "' already has a meaning in formulas; choose another name");
        }
    }

    /** Where relative paths start from. */
    public Path folder() {
        return folder;
    }

    public Map<String, Double> parameters() {
        Map<String, Double> ordered = new LinkedHashMap<>();
        given.keySet().forEach(name -> ordered.put(name, parameter(name)));
        return Collections.unmodifiableMap(ordered);
    }

    /** The parameters that no formula read so far has used. */
    public List<String> unused() {
        return given.keySet().stream().filter(name -> !used.contains(name)).toList();
    }

    /** Whether a formula has used it, other than that of another parameter. */
    public boolean isUsedOutside(String name) {
        return usedOutside.contains(name);
    }

    /** Notes the parameters in formulas that stay text, for a component to parse later. */
    public void keepParametersOf(Object formulas) {
        if (formulas instanceof Map<?, ?> table) {
            table.values().forEach(this::keepParametersOf);
        } else if (formulas instanceof List<?> list) {
            list.forEach(this::keepParametersOf);
        } else {
            NAME.matcher(Notation.plain(formulas.toString()))
                    .results()
                    .flatMap(word -> Notation.meaning(word.group(), given.keySet()).stream())
                    .forEach(kept::add);
        }
        used.addAll(kept);
    }

    public boolean isKept(String name) {
        return kept.contains(name);
    }

    private double parameter(String name) {
        Double value = values.get(name);
        if (value == null) {
            Setting definition = Objects.requireNonNull(given.get(name));
            if (!pending.add(name)) {
                throw definition.invalid("defined in a circle: " + String.join(" -> ", pending) + " -> " + name);
            }
            if (pending.size() > DEEPEST_DEFINITION) {
                throw definition.invalid("parameters may define one another at most " + DEEPEST_DEFINITION + " deep");
            }
            value = number(definition);
            pending.remove(name);
            values.put(name, value);
        }
        return value;
    }

    /** A finite number, or a formula of the parameters. */
    public double number(Setting setting) {
        if (setting.value() instanceof Number given && Double.isFinite(given.doubleValue())) {
            return given.doubleValue();
        }
        if (!(setting.value() instanceof Number || setting.value() instanceof String)) {
            throw setting.expected("a number");
        }
        return formula(setting, Map.of()).constant().orElseThrow();
    }

    public int integer(Setting setting) {
        double value = number(setting);
        if (Math.abs(value) > Integer.MAX_VALUE) {
            throw setting.invalid(Text.of(value) + " is too large");
        }
        // A formula such as "1.6/dt" may miss its integer by rounding.
        if (Math.abs(value - Math.rint(value)) > 4 * Math.ulp(value)) {
            throw setting.invalid("expected a whole number, found " + Text.of(value));
        }
        return (int) Math.rint(value);
    }

    /** A list of numbers, or {@code { from, to, count }} for equally spaced ones. */
    public double[] numbers(Setting setting) {
        if (!setting.isTable() && !setting.isList()) {
            throw setting.expected(
                    "a list such as [0.5, 1], or equally spaced values such as { from = 0, to = 1, count = 11 }");
        }
        if (!setting.isTable()) {
            return setting.elements().stream().mapToDouble(this::number).toArray();
        }
        setting.allowOnly(List.of("from", "to", "count"));
        String hint = "write { from = 0, to = 1, count = 11 }";
        double from = number(setting.require("from", hint));
        double to = number(setting.require("to", hint));
        int last = integer(setting.require("count", hint)) - 1;
        if (last < 1 || last >= LONGEST_RANGE) {
            throw setting.invalid("count must be from 2 to " + LONGEST_RANGE);
        }
        return IntStream.rangeClosed(0, last)
                .mapToDouble(i -> i == last ? to : i == 0 ? from : (from * (last - i) + to * i) / last)
                .toArray();
    }

    /** A number, or a formula of the parameters and these variables. */
    public Formula formula(Setting setting, Map<String, ? extends Formula> variables) {
        return formula(setting, variables, Map.of());
    }

    /** The same with further functions. Components call it from their runs, on any thread. */
    public Formula formula(
            Setting setting,
            Map<String, ? extends Formula> variables,
            Map<String, Function<List<Formula>, Formula>> functions) {
        return formula(setting, variables, functions, word -> Optional.empty());
    }

    /** The same with a meaning for words that have no other. */
    public synchronized Formula formula(
            Setting setting,
            Map<String, ? extends Formula> variables,
            Map<String, Function<List<Formula>, Formula>> functions,
            Function<String, Optional<Formula>> further) {
        return formula(setting, new Words(variables, functions, further, new HashMap<>(), new LinkedHashSet<>()));
    }

    /** What one formula may use, with the definitions that have been written out for it, and those under way. */
    private record Words(
            Map<String, ? extends Formula> variables,
            Map<String, Function<List<Formula>, Formula>> functions,
            Function<String, Optional<Formula>> further,
            Map<String, Formula> defined,
            Set<String> open) {}

    private Formula definition(String name, Words words) {
        Setting definition = Objects.requireNonNull(definitions.get(name));
        if (!words.defined().containsKey(name)) {
            if (!words.open().add(name) || words.open().size() > DEEPEST_DEFINITION) {
                throw definition.invalid(
                        "defined in a circle, or too deep: " + String.join(" -> ", words.open()) + " -> " + name);
            }
            MeasuredData data = measured.get(name);
            Regions pieces = regions.get(name);
            String variable = data == null ? "x" : data.variable();
            if (definition.isTable() && !words.variables().containsKey(variable)) {
                throw definition.invalid(name + " depends on " + variable + ", but is used where a number is needed");
            }
            words.defined()
                    .put(
                            name,
                            data != null
                                    ? data.at(Objects.requireNonNull(
                                            words.variables().get(variable)))
                                    : pieces != null
                                            ? pieces.formula(entry -> formula(entry, words))
                                            : formula(definition, words));
            words.open().remove(name);
        }
        return Objects.requireNonNull(words.defined().get(name));
    }

    private Formula formula(Setting setting, Words words) {
        Formula formula;
        if (setting.value() instanceof Number number) {
            formula = Formulas.SYMBOLS.constant(number.doubleValue());
        } else if (setting.value() instanceof String text) {
            formula = parse(setting, text, words);
        } else {
            throw setting.expected("a number or a formula in quotes");
        }
        double constant = formula.constant().orElse(0);
        if (!Double.isFinite(constant)) {
            throw setting.invalid("the value is " + constant);
        }
        return formula;
    }

    private Formula parse(Setting setting, String written, Words words) {
        Map<String, ? extends Formula> variables = words.variables();
        Map<String, Function<List<Formula>, Formula>> functions = words.functions();
        if (written.length() > LONGEST_FORMULA) {
            throw setting.invalid(
                    "the formula has " + written.length() + " characters; the limit is " + LONGEST_FORMULA);
        }
        String text = Notation.plain(written);
        Map<String, Formula> names = new LinkedHashMap<>(variables);
        NAME.matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> !variables.containsKey(word))
                .forEach(word -> {
                    Notation.meaning(word, variables.keySet())
                            .ifPresent(name -> names.put(word, Objects.requireNonNull(variables.get(name))));
                    Notation.meaning(word, given.keySet()).ifPresent(name -> {
                        used.add(name);
                        if (pending.isEmpty()) {
                            usedOutside.add(name);
                        }
                        names.put(word, Formulas.SYMBOLS.constant(parameter(name)));
                    });
                    Notation.meaning(word, definitions.keySet())
                            .ifPresent(name -> names.put(word, definition(name, words)));
                    if (!names.containsKey(word)) {
                        words.further().apply(word).ifPresent(formula -> names.put(word, formula));
                    }
                });
        try {
            return Formulas.parse(text, names, functions);
        } catch (IllegalArgumentException e) {
            throw setting.invalid(String.valueOf(e.getMessage()));
        } catch (FormulaException e) {
            String quoted = text.length() > LONGEST_QUOTE ? "the formula" : "\"" + text + "\"";
            throw setting.invalid("at character " + (e.position() + 1) + " of " + quoted + ": " + e.getMessage()
                    + (functions.containsKey("x[]") ? advice(e, functions.keySet()) : advice(e, variables)));
        }
    }

    private String advice(FormulaException error, Map<String, ? extends Formula> variables) {
        String name = error.unknownName();
        if (name.isEmpty()) {
            return "";
        }
        Matcher derivative = Pattern.compile("(\\w+?)_?([xyt]+)").matcher(name);
        if (derivative.matches()
                && variables.containsKey(derivative.group(1))
                && !RESERVED.contains(derivative.group(1))) {
            return name.contains("_")
                    ? "; there is no such derivative here"
                    : "; write a derivative as " + derivative.group(1) + "_" + derivative.group(2);
        }
        return ofUnknown(error, List.of());
    }

    private String ofUnknown(FormulaException error, List<String> further) {
        if (error.isAboutFunction()) {
            return NameAdvice.ofFunction(
                    error.unknownName(),
                    Stream.concat(error.knownNames().stream(), further.stream()).toList());
        }
        Set<String> valid = new LinkedHashSet<>(error.knownNames());
        valid.addAll(given.keySet());
        valid.addAll(definitions.keySet());
        valid.addAll(further);
        return NameAdvice.ofValue(error.unknownName(), valid);
    }

    /** For a scheme's formula, in which a value is read by its offset. */
    private String advice(FormulaException error, Set<String> functions) {
        String name = error.unknownName();
        if (name.matches("[ijkmn]")) {
            return "; write the offset alone, as in u[1] for u[" + name + "+1]";
        }
        if (functions.contains(name + "[]")) {
            return "; give its offset, as in " + name + "[0]";
        }
        return name.isEmpty()
                ? ""
                : ofUnknown(
                        error,
                        functions.stream()
                                .map(function -> function.replace("[]", ""))
                                .sorted()
                                .toList());
    }
}
