package org.viscid.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.engine.Installed;
import org.viscid.engine.PluginFault;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import org.viscid.input.CaseFile;
import org.viscid.input.Spelling;
import org.viscid.input.Text;
import org.viscid.input.internal.Refusal;
import org.viscid.input.internal.Setting;

/** The runs that a case stands for: each of its methods at each point of its sweep. They are made on demand. */
public final class Study {
    private static final int MOST_RUNS = 10_000_000;

    private static final List<String> FIXED_METHOD = List.of("space", "time", "solver", "transform");
    private static final List<String> METHOD_KEYS =
            List.of("name", "tex", "file", "mesh", "space", "time", "solver", "transform", "accuracy");

    private final Viscid viscid;
    private final Case given;
    private final Path folder;
    private final List<Variant> methods = new ArrayList<>();

    /** The key {@code file} of each method that is a file of numbers, by name. */
    private final Map<String, Setting> files = new LinkedHashMap<>();

    private final Map<String, String> texNames = new HashMap<>();
    private final Set<String> overridden;
    private final SweepGrid sweep;
    private final int points;

    /**
     * Reads the tables {@code method} and {@code sweep} of a case file. Its overrides also beat what each method says.
     */
    public Study(Viscid viscid, CaseFile file) {
        this(viscid, file.content(), file.overrides(), file.folder());
    }

    /** The same for a case from a program, whose relative paths start from the working directory. */
    public Study(Viscid viscid, Case given) {
        this(viscid, given, Map.of(), Path.of(""));
    }

    private Study(Viscid viscid, Case given, Map<String, Object> overrides, Path folder) {
        this.viscid = viscid;
        this.given = given;
        this.folder = folder;
        overridden = Set.copyOf(overrides.keySet());
        Setting root = Setting.root(given);
        Case base = given.without("method").without("sweep");
        if (root.find("method").filter(Setting::isTable).isPresent()) {
            throw root.section("method").invalid("write [[method]], with double brackets, before each method");
        }
        List<Setting> tables = root.find("method").map(Setting::elements).orElse(List.of());
        for (int index = 0; index < tables.size(); index++) {
            addMethod(
                    base,
                    index,
                    new Setting("method." + index, tables.get(index).value()),
                    overrides);
        }
        if (methods.isEmpty()) {
            methods.add(new Variant(defaultName(base), -1, Map.of(), base));
        }

        sweep = new SweepGrid(root.section("sweep"));
        double runs = methods.size() * sweep.size();
        if (runs > MOST_RUNS) {
            throw root.section("sweep").invalid("it has " + Text.of(runs) + " runs; the limit is " + MOST_RUNS);
        }
        points = (int) sweep.size();
    }

    private Study(Study other, List<Variant> kept, SweepGrid sweep) {
        viscid = other.viscid;
        given = other.given;
        folder = other.folder;
        overridden = other.overridden;
        methods.addAll(kept);
        files.putAll(other.files);
        texNames.putAll(other.texNames);
        this.sweep = sweep;
        points = (int) sweep.size();
    }

    private static String defaultName(Case content) {
        return content.find("space.use")
                .map(id -> id.toString().toLowerCase(Locale.ROOT))
                .orElse("automatic");
    }

    private void addMethod(Case base, int index, Setting table, Map<String, Object> overrides) {
        Case content = base;
        if (table.allowOnly(METHOD_KEYS).find("accuracy").isPresent()) {
            content = withoutFixedMethod(content);
        } else if (FIXED_METHOD.stream().anyMatch(key -> table.find(key).isPresent())) {
            content = content.without("accuracy");
        }
        for (Map.Entry<String, Setting> entry : table.entries().entrySet()) {
            content = List.of("name", "tex", "file").contains(entry.getKey())
                    ? content
                    : overlay(content, entry.getKey(), entry.getValue());
        }
        for (Map.Entry<String, Object> override : overrides.entrySet()) {
            content = override.getKey().matches("(method|sweep)(\\..*)?")
                    ? content
                    : content.with(override.getKey(), override.getValue());
        }
        String name = table.find("name")
                .or(() -> table.find("file"))
                .map(Setting::text)
                .orElse(defaultName(content));
        if (name.isBlank()
                || files.containsKey(name)
                || methods.stream().anyMatch(method -> method.method().equals(name))) {
            throw table.section("name")
                    .invalid("each method needs a name of its own, and '" + name + "' is "
                            + (name.isBlank() ? "empty" : "taken"));
        }
        table.find("tex").ifPresent(tex -> texNames.put(name, tex.text()));
        if (table.find("file").isPresent()) {
            files.put(name, table.allowOnly(List.of("name", "tex", "file")).section("file"));
        } else {
            methods.add(new Variant(name, index, Map.of(), content));
        }
    }

    /** The case without the tables that [accuracy] replaces. */
    static Case withoutFixedMethod(Case content) {
        Case result = content;
        for (String key : FIXED_METHOD) {
            result = result.without(key);
        }
        return result;
    }

    /** A table adds to the default one, unless it selects another component, whose options would not fit. */
    private static Case overlay(Case content, String key, Setting table) {
        boolean another = content.find(key + ".use")
                .flatMap(before -> table.find("use").filter(use -> !use.is(before.toString())))
                .isPresent();
        Case result = content.find(key).isEmpty() || another ? content.with(key, Map.of()) : content;
        for (Map.Entry<String, Setting> entry : table.entries().entrySet()) {
            String inner = key + "." + entry.getKey();
            result = entry.getValue().isTable() && result.find(inner + ".use").isPresent()
                    ? overlay(result, inner, entry.getValue())
                    : result.with(inner, entry.getValue().value());
        }
        return result;
    }

    /** The same methods, each with the case's own values. */
    public Study withoutSweep() {
        return new Study(this, methods, SweepGrid.NONE);
    }

    /** The study of some of its methods. */
    public Study only(List<String> names) {
        List<String> all =
                Stream.concat(methodNames().stream(), files.keySet().stream()).toList();
        for (String name : names) {
            if (!all.contains(name)) {
                throw new InputException("", "the case has no method '" + name + "'" + Spelling.advice(name, all));
            }
        }
        List<Variant> kept = methods.stream()
                .filter(method -> names.contains(method.method()))
                .toList();
        if (kept.isEmpty()) {
            throw new InputException(
                    "", "a file of numbers cannot be run; choose also one of " + String.join(", ", methodNames()));
        }
        Study study = new Study(this, kept, sweep);
        study.files.keySet().retainAll(names);
        return study;
    }

    /** Reads the methods that are files of numbers. It takes the output fields. */
    public List<PrintedNumbers> printed(List<String> fields) {
        List<String> swept = sweptKeys().stream().map(this::shortKey).toList();
        return files.entrySet().stream()
                .map(file -> PrintedNumbers.read(file.getKey(), file.getValue(), folder, fields, swept))
                .toList();
    }

    /** The name of a method in TeX, if the case gives one. */
    public Optional<String> texName(String method) {
        return Optional.ofNullable(texNames.get(method));
    }

    /** The last word of a swept key, unless that would be ambiguous. */
    public String shortKey(String key) {
        String word = key.substring(key.lastIndexOf('.') + 1);
        boolean taken =
                List.of("use", "method", "field", "norm", "order", "level").contains(word)
                        || sweptKeys().stream().anyMatch(other -> !other.equals(key) && other.endsWith("." + word));
        return taken ? key : word;
    }

    /** Those that are run. */
    public List<String> methodNames() {
        return methods.stream().map(Variant::method).toList();
    }

    public List<String> sweptKeys() {
        return sweep.keys();
    }

    /** The method at an index of {@link #methodNames()}, with the case's own values in place of the sweep. */
    public Variant unswept(int method) {
        return methods.get(method);
    }

    public int size() {
        return methods.size() * points;
    }

    /** Methods change slowest, and the last swept key fastest. */
    public Variant variant(int index) {
        Variant method = methods.get(index / points);
        Map<String, Object> swept = sweep.at(index % points);
        Case content = method.content();
        for (Map.Entry<String, Object> entry : swept.entrySet()) {
            content = content.with(entry.getKey(), entry.getValue());
        }
        return new Variant(method.method(), method.methodIndex(), swept, content);
    }

    /** The case as it was given, with its overrides. */
    public Case given() {
        return given;
    }

    public Path folder() {
        return folder;
    }

    /** All that is installed. */
    public List<Installed> components() {
        return viscid.components();
    }

    /** Prepares a variant. An error has the key at which the case says what is at fault. */
    public Simulation prepare(Variant variant) {
        try {
            return viscid.prepare(variant.content(), folder, this::isUsedBySomeMethod);
        } catch (InputException e) {
            String key = origin(e.key(), variant);
            throw e instanceof Refusal refusal ? refusal.at(key) : new InputException(key, e.reason());
        }
    }

    /** A parameter that only some methods use is no mistake in the others. */
    private boolean isUsedBySomeMethod(String parameter) {
        // In the text of the tree, a key is followed by "=".
        Pattern use = Pattern.compile("(?U)\\b" + Pattern.quote(parameter) + "\\b(?!=)");
        return given.find("method").isPresent()
                && use.matcher(given.tree().toString()).find();
    }

    private String origin(String key, Variant variant) {
        if (variant.swept().containsKey(key)) {
            return "sweep." + key;
        }
        if (variant.methodIndex() < 0) {
            return key;
        }
        Setting method = Setting.root(given).section("method").elements().get(variant.methodIndex());
        Case own = Case.empty().with("own", method.value());
        String table = key.split("\\.", -1)[0];
        boolean inMethod =
                own.find("own." + key).isPresent() || (given.find(key).isEmpty() && METHOD_KEYS.contains(table));
        return inMethod ? "method." + variant.methodIndex() + "." + key : key;
    }

    /** Throws for the first mistake or refusal in the case, and returns a run of each method, by name. */
    public Map<String, Simulation> validate() {
        return samples(simulation -> simulation, (variant, refusal) -> {
            throw refusal;
        });
    }

    /** Like {@link #validate}, but a refusal is an error only if nothing else is left. */
    public Map<String, Simulation> validateAllowingSomeRefusals() {
        return samplesNotRefused(simulation -> simulation, (variant, refusal) -> Optional.empty());
    }

    /**
     * The same, with one run in memory at a time.
     *
     * @param elsewhere whether other processes make the runs, so that the size of this heap is no obstacle
     */
    public Map<String, MethodSummary> summarize(boolean elsewhere) {
        return samplesNotRefused(
                MethodSummary::of,
                (variant, refusal) -> Optional.of(variant)
                        .filter(any -> elsewhere && refusal.isForMemory())
                        .map(large ->
                                new MethodSummary(large.content(), large.components(viscid), List.of(), List.of())));
    }

    private <T> Map<String, T> samplesNotRefused(
            Function<Simulation, T> kept, BiFunction<Variant, Refusal, Optional<T>> substitute) {
        List<Refusal> refusals = new ArrayList<>();
        Map<String, T> samples = samples(kept, (variant, refusal) -> {
            refusals.add(refusal);
            return substitute.apply(variant, refusal);
        });
        if (samples.isEmpty()) {
            throw refusals.get(0);
        }
        return samples;
    }

    private <T> Map<String, T> samples(
            Function<Simulation, T> kept, BiFunction<Variant, Refusal, Optional<T>> substitute) {
        for (String key : sweep.keys()) {
            if (overridden.contains(key)) {
                throw new InputException(
                        key, "this key is swept, so setting it would have no effect; change [sweep] instead");
            }
        }
        Map<String, T> samples = new LinkedHashMap<>();
        for (int method = 0; method < methods.size(); method++) {
            for (int point : sweep.samples()) {
                Variant variant = variant(method * points + point);
                boolean first = !samples.containsKey(variant.method());
                Optional<T> sample;
                try {
                    sample = Optional.of(kept.apply(first ? withKnownParameters(prepare(variant)) : prepare(variant)));
                } catch (Refusal refusal) {
                    sample = substitute.apply(variant, refusal);
                } catch (PluginFault fault) {
                    if (methods.size() == 1) {
                        throw fault;
                    }
                    sample = substitute.apply(
                            variant,
                            new Refusal("method." + variant.methodIndex(), String.valueOf(fault.getMessage())));
                }
                sample.ifPresent(found -> samples.putIfAbsent(variant.method(), found));
            }
        }
        return samples;
    }

    /** Sweeping a parameter that nothing uses would give the same run many times. */
    private Simulation withKnownParameters(Simulation simulation) {
        for (String key : sweep.keys()) {
            String name = key.replaceFirst("^parameters\\.", "");
            if (!name.equals(key) && simulation.unusedParameters().contains(name)) {
                throw new InputException(
                        "sweep." + key,
                        "no formula uses the parameter '" + name + "'"
                                + Spelling.advice(
                                        name,
                                        simulation.problem().parameters().keySet().stream()
                                                .filter(other -> !other.equals(name))
                                                .toList()));
            }
        }
        return simulation;
    }
}
