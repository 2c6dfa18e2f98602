package org.viscid.engine.internal.plugin;

import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.Component;
import org.viscid.api.Info;
import org.viscid.api.InputException;
import org.viscid.api.SolveFailure;
import org.viscid.api.accuracy.Strategy;
import org.viscid.api.solver.NonlinearSolver;
import org.viscid.engine.Installed;
import org.viscid.engine.Kind;
import org.viscid.engine.internal.plugin.PluginIndex.Offer;
import org.viscid.input.Spelling;

/** The installed components, by kind and id. Its list is complete once the host has opened. */
public final class Registry {
    /** A component that has been made, with the version of its plugin and the jars that hold its code. */
    record Loaded(Component component, Info info, String version, List<Path> jars) {}

    /** A component whose jar is opened when more than its offer is asked for. */
    private static final class Entry implements Installed {
        private final Offer offer;
        private final Supplier<Loaded> load;
        private volatile @Nullable Loaded loaded;

        Entry(Offer offer, Supplier<Loaded> load) {
            this.offer = offer;
            this.load = load;
        }

        private Loaded loaded() {
            Loaded known = loaded;
            if (known == null) {
                known = load.get();
                loaded = known;
            }
            return known;
        }

        @Override
        public Kind kind() {
            return offer.kind();
        }

        @Override
        public Info info() {
            return loaded().info();
        }

        @Override
        public Component component() {
            return loaded().component();
        }

        @Override
        public String plugin() {
            return offer.plugin();
        }

        @Override
        public String version() {
            return loaded().version();
        }

        @Override
        public List<Path> jars() {
            return loaded().jars();
        }
    }

    /** By kind, and then by id in any letter case. */
    private final Map<Kind, Map<String, Entry>> entries = new EnumMap<>(Kind.class);

    private final Map<Path, URLClassLoader> jars = new ConcurrentHashMap<>();
    private final List<String> faults = new CopyOnWriteArrayList<>();

    /** A registry of one component that has no jar. */
    public static Registry of(Component component, String origin) {
        Registry registry = new Registry();
        registry.add(new Loaded(component, component.info(), "", List.of()), origin, origin);
        return registry;
    }

    /** Registers a component under each extension point that it implements; origin names its jar in messages. */
    List<Offer> add(Loaded loaded, String plugin, String origin) {
        Component component = loaded.component();
        boolean isDefault = (component instanceof NonlinearSolver solver && solver.isDefault())
                || (component instanceof Strategy strategy && strategy.isDefault());
        List<Offer> offers = Stream.of(Kind.values())
                .filter(kind -> kind.type().isInstance(component))
                .map(kind -> new Offer(
                        kind,
                        loaded.info().id(),
                        isDefault,
                        plugin,
                        component.getClass().getName()))
                .toList();
        offers.forEach(offer -> add(offer, () -> loaded, origin));
        return offers;
    }

    /** Registers a component that is made on demand. The supplier must give the same one each time. */
    void add(Offer offer, Supplier<Loaded> load, String origin) {
        Entry rival = entries.computeIfAbsent(offer.kind(), any -> new TreeMap<>(String.CASE_INSENSITIVE_ORDER))
                .putIfAbsent(offer.id(), new Entry(offer, load));
        if (rival != null) {
            fault(
                    origin,
                    "its " + offer.kind().noun() + " '" + offer.id() + "' is ignored, because the plugin "
                            + rival.plugin() + " has one with that id");
        }
    }

    void addJar(Path jar, URLClassLoader classes) {
        jars.put(jar, classes);
    }

    /** A message for an unexpected error that names the jar whose code ran last before it, if any. */
    public String blame(Throwable error) {
        for (StackTraceElement frame : error.getStackTrace()) {
            String resource = frame.getClassName().replace('.', '/') + ".class";
            for (Map.Entry<Path, URLClassLoader> jar : jars.entrySet()) {
                if (jar.getValue().findResource(resource) != null
                        && !frame.getClassName().matches("org\\.viscid\\.(api|numerics)\\..*")) {
                    return "a fault in the plugin " + jar.getKey() + ": " + error + " at " + frame;
                }
            }
        }
        return "a fault in Viscid or a plugin: " + error;
    }

    /** Like {@link #blame}, as the reason for which a run ends. */
    public SolveFailure failure(Throwable error) {
        SolveFailure failure = new SolveFailure(
                blame(error), "test the plugin with 'viscid plugin check'; --verbose shows the whole trace");
        failure.initCause(error);
        return failure;
    }

    void fault(String origin, String reason) {
        faults.add(origin + ": " + reason);
    }

    public List<Installed> all() {
        return entries.keySet().stream().flatMap(kind -> of(kind).stream()).toList();
    }

    public List<String> faults() {
        return List.copyOf(faults);
    }

    public List<Installed> of(Kind kind) {
        return List.copyOf(byId(kind).values());
    }

    /** Those that a case gets if it names none. */
    public List<Installed> defaults(Kind kind) {
        return byId(kind).values().stream()
                .filter(entry -> entry.offer.isDefault())
                .map(Installed.class::cast)
                .toList();
    }

    private Map<String, Entry> byId(Kind kind) {
        return entries.getOrDefault(kind, Map.of());
    }

    private Optional<Installed> find(Kind kind, String id) {
        return Optional.ofNullable(byId(kind).get(id));
    }

    public List<String> ids(Kind kind) {
        return List.copyOf(byId(kind).keySet());
    }

    /** The component with this id, or an error about the key that named it. */
    public Installed require(Kind kind, String id, String key) {
        return find(kind, id).orElseThrow(() -> {
            for (Kind other : Kind.values()) {
                if (other != Kind.PAPER && find(other, id).isPresent()) {
                    return new InputException(
                            key,
                            "'" + id + "' belongs under [" + other.table() + "]; here use one of: "
                                    + String.join(", ", ids(kind)));
                }
            }
            return new InputException(
                    key,
                    "no " + kind.noun() + " '" + id + "' is installed" + Spelling.advice(id, ids(kind))
                            + (kind == Kind.SPACE || kind == Kind.TIME
                                    ? " (your own plugin needs --plugins or VISCID_PLUGINS)"
                                    : ""));
        });
    }
}
