package org.viscid.engine.internal.plugin;

import java.io.IOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import org.pf4j.PluginDependency;
import org.pf4j.PluginRuntimeException;
import org.pf4j.PluginState;
import org.pf4j.PluginWrapper;
import org.viscid.api.Component;
import org.viscid.api.InputException;
import org.viscid.engine.SourcePlugin;
import org.viscid.engine.internal.plugin.PluginIndex.Offer;
import org.viscid.engine.internal.plugin.Registry.Loaded;
import org.viscid.input.TextFile;

/** Loads jars with PF4J, one at a time, so that each failure becomes a message naming its jar and spares the rest. */
public final class PluginLoader implements AutoCloseable {

    /** Class files of Java n have the version n + 44. */
    private static final int CLASS_FILE_OFFSET = 44;

    private static final String CLASS_PATH = "class path";

    private final JarManager manager = new JarManager();

    /** The first jar with each Plugin-Id, in the order in which they were found. */
    private final Map<String, Path> jars = new LinkedHashMap<>();

    /** For each plugin that has been tried, the plugin if it has started. */
    private final Map<String, Optional<PluginWrapper>> started = new HashMap<>();

    private final Set<String> dependedOn = new HashSet<>();

    /** The components that have been made on demand, by plugin and class. */
    private final Map<String, Loaded> made = new HashMap<>();

    private final Registry registry;

    public PluginLoader(String hostVersion, Registry registry) {
        this.registry = registry;
        manager.setSystemVersion(hostVersion);
    }

    public void loadClassPath() {
        for (String name : new TreeSet<>(manager.getExtensionClassNames(null))) {
            instantiate(name, PluginLoader.class.getClassLoader(), "unknown", List.of())
                    .ifPresent(loaded -> registry.add(loaded, CLASS_PATH, CLASS_PATH));
        }
    }

    /**
     * Loads jars, source files, and folders of them. A jar may depend on any other among them.
     *
     * @param indexed whether a jar may wait until it is used, if all these jars have been loaded before without a fault
     */
    public void load(List<Path> places, boolean indexed) {
        List<Path> found =
                places.stream().flatMap(place -> jarsAt(place).stream()).toList();
        Optional<PluginIndex> index = indexed ? PluginIndex.read(found, manager.getSystemVersion()) : Optional.empty();
        if (index.isPresent()) {
            jars.putAll(index.get().jars());
            for (Offer offer : index.get().offers()) {
                registry.add(offer, () -> onDemand(offer, found), String.valueOf(jars.get(offer.plugin())));
            }
            return;
        }
        found.forEach(jar -> guarded(jar, () -> declare(jar)));
        // PF4J reads the extension lists of all jars again after each start, so all are started first.
        List<PluginWrapper> plugins = jars.keySet().stream()
                .flatMap(id -> start(id, List.of()).stream())
                .toList();
        List<Offer> offers = new ArrayList<>();
        plugins.forEach(plugin -> guarded(plugin.getPluginPath(), () -> register(plugin, offers)));
        if (indexed && registry.faults().isEmpty()) {
            new PluginIndex(jars, offers).write(found, manager.getSystemVersion());
        }
    }

    private synchronized Loaded onDemand(Offer offer, List<Path> found) {
        return made.computeIfAbsent(
                offer.plugin() + " " + offer.className(),
                any -> start(offer.plugin(), List.of())
                        .flatMap(plugin -> instantiate(offer.className(), plugin))
                        .filter(loaded -> loaded.info().id().equals(offer.id()))
                        .orElseThrow(() -> {
                            PluginIndex.forget(found);
                            return new InputException(
                                    "",
                                    jars.get(offer.plugin()) + " no longer offers the "
                                            + offer.kind().noun()
                                            + " '" + offer.id() + "'; give the command again"
                                            + registry.faults().stream()
                                                    .map(fault -> "\n" + fault)
                                                    .collect(Collectors.joining()));
                        }));
    }

    private List<Path> jarsAt(Path place) {
        if (Files.isRegularFile(place) || place.toString().endsWith(".java")) {
            return List.of(SourcePlugin.jarOf(place).orElse(place));
        }
        if (!Files.isDirectory(place)) {
            throw new InputException("", "the plugin folder " + place + " does not exist");
        }
        try (Stream<Path> files = Files.list(place)) {
            return Stream.concat(
                            files.filter(file -> file.toString().endsWith(".jar"))
                                    .sorted(),
                            compiled(place).stream())
                    .toList();
        } catch (IOException e) {
            throw new InputException("", "cannot read the plugin folder " + place + ": " + TextFile.cause(e));
        }
    }

    /** Sources that do not compile spare the other plugins, as a damaged jar does. */
    private Optional<Path> compiled(Path folder) {
        try {
            return SourcePlugin.jarOf(folder);
        } catch (InputException e) {
            registry.fault(folder.toString(), "not loaded:\n" + e.reason());
            return Optional.empty();
        }
    }

    private void guarded(Path jar, Runnable action) {
        try {
            action.run();
        } catch (RuntimeException | LinkageError e) {
            registry.fault(jar.toString(), "not loaded: " + explain(e));
        }
    }

    private void declare(Path jar) {
        String id = manager.describe(jar).getPluginId();
        Path first = jars.putIfAbsent(id, jar);
        if (first != null && !first.equals(jar)) {
            registry.fault(
                    jar.toString(),
                    "not loaded: " + first + " has the same Plugin-Id, '" + id + "', and was found first; remove one "
                            + "of them, or give this one another id");
        }
    }

    /**
     * Starts a plugin after those that it depends on. PF4J is given no jar whose needs are unmet: it would drop others.
     */
    private Optional<PluginWrapper> start(String id, List<String> dependents) {
        if (!started.containsKey(id)) {
            Path jar = Objects.requireNonNull(jars.get(id));
            List<String> chain =
                    Stream.concat(dependents.stream(), Stream.of(id)).toList();
            guarded(jar, () -> {
                manager.describe(jar).getDependencies().forEach(dependency -> require(dependency, chain));
                started.put(id, Optional.of(start(jar)));
            });
            started.putIfAbsent(id, Optional.empty());
        }
        return started.getOrDefault(id, Optional.empty());
    }

    private void require(PluginDependency dependency, List<String> chain) {
        String id = dependency.getPluginId();
        dependedOn.add(id);
        Optional<PluginWrapper> plugin =
                jars.containsKey(id) && !chain.contains(id) ? start(id, chain) : Optional.empty();
        if (dependency.isOptional()) {
            return;
        }
        String need = "it needs the plugin '" + id + "'";
        if (chain.contains(id)) {
            throw new Unusable(
                    "plugins depend on one another in a circle: " + String.join(" -> ", chain) + " -> " + id);
        } else if (plugin.isEmpty()) {
            throw new Unusable(need + ", which is not " + (jars.containsKey(id) ? "loaded either" : "installed"));
        }
        String version = plugin.get().getDescriptor().getVersion();
        if (!manager.getVersionManager().checkVersionConstraint(version, dependency.getPluginVersionSupport())) {
            throw new Unusable(need + " in the version " + dependency.getPluginVersionSupport() + ", but "
                    + jars.get(id) + " is " + version);
        }
    }

    private PluginWrapper start(Path jar) {
        PluginWrapper plugin = manager.getPlugin(manager.loadPlugin(jar));
        if (plugin.getPluginState() == PluginState.DISABLED) {
            throw new Unusable("it needs Viscid " + plugin.getDescriptor().getRequires() + ", and this is "
                    + manager.getSystemVersion());
        }
        if (manager.startPlugin(plugin.getPluginId()) != PluginState.STARTED) {
            throw new Unusable("its plugin class failed to start: " + plugin.getFailedException());
        }
        registry.addJar(jar, (URLClassLoader) plugin.getPluginClassLoader());
        return plugin;
    }

    /** Adds the jar of a plugin, and then those of all that it depends on. */
    private Set<Path> addCode(PluginWrapper plugin, Set<Path> code) {
        if (code.add(plugin.getPluginPath())) {
            for (PluginDependency dependency : plugin.getDescriptor().getDependencies()) {
                started.getOrDefault(dependency.getPluginId(), Optional.empty())
                        .ifPresent(other -> addCode(other, code));
            }
        }
        return code;
    }

    private void register(PluginWrapper plugin, List<Offer> offers) {
        Path jar = plugin.getPluginPath();

        Set<String> names = new TreeSet<>(manager.getExtensionClassNames(plugin.getPluginId()));
        if (names.isEmpty() && !dependedOn.contains(plugin.getPluginId())) {
            registry.fault(
                    jar.toString(),
                    "it lists no extensions; compile it with PF4J's annotation processor, "
                            + "which writes META-INF/extensions.idx");
        }
        for (String name : names) {
            instantiate(name, plugin)
                    .ifPresent(loaded -> offers.addAll(registry.add(loaded, plugin.getPluginId(), jar.toString())));
        }
    }

    private Optional<Loaded> instantiate(String name, PluginWrapper plugin) {
        return instantiate(
                name,
                plugin.getPluginClassLoader(),
                plugin.getDescriptor().getVersion(),
                List.copyOf(addCode(plugin, new LinkedHashSet<>())));
    }

    // PF4J would instantiate extensions too, but it only logs those that fail.
    private Optional<Loaded> instantiate(String name, ClassLoader classes, String version, List<Path> code) {
        try {
            Class<?> type = classes.loadClass(name);
            if (Component.class.isAssignableFrom(type)) {
                Component component = (Component) type.getDeclaredConstructor().newInstance();
                return Optional.of(new Loaded(
                        component, Objects.requireNonNull(component.info(), "info() is null"), version, code));
            }
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            registry.fault(
                    code.isEmpty() ? CLASS_PATH : code.get(0).toString(), name + " is not loaded: " + explain(e));
        }
        return Optional.empty();
    }

    private static String explain(Throwable error) {
        Throwable cause = rootCause(error);
        String message = String.valueOf(cause.getMessage());
        Matcher version = Pattern.compile("class file version (\\d+)").matcher(message);
        if (cause instanceof UnsupportedClassVersionError && version.find()) {
            return "it is compiled for Java " + (Integer.parseInt(version.group(1)) - CLASS_FILE_OFFSET)
                    + ", and this is Java " + Runtime.version().feature()
                    + "; use a newer Java, or build it with release 17";
        } else if (cause instanceof Unusable) {
            return message;
        } else if (cause instanceof ZipException) {
            return "the file is damaged, or is not a jar";
        } else if (cause instanceof ClassNotFoundException || cause instanceof IncompatibleClassChangeError) {
            return "it uses " + message
                    + ", which is missing; it needs a newer Viscid, or a library that it does not carry";
        } else if (cause instanceof PluginRuntimeException) {
            return message.matches("(?is).*(manifest|field '(id|version)').*")
                    ? "its manifest has no Plugin-Id and Plugin-Version"
                    : message;
        }
        return cause.toString();
    }

    private static Throwable rootCause(Throwable error) {
        Throwable cause = error.getCause();
        return cause == null ? error : rootCause(cause);
    }

    @Override
    public synchronized void close() {
        manager.unloadPlugins();
    }

    /** Why a jar cannot be used, in words for the user. */
    private static final class Unusable extends RuntimeException {
        private static final long serialVersionUID = 1;

        Unusable(String reason) {
            super(reason);
        }
    }
}
