package org.viscid.engine.internal.plugin;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.pf4j.DefaultPluginManager;
import org.pf4j.JarPluginLoader;
import org.pf4j.ManifestPluginDescriptorFinder;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginDescriptorFinder;
import org.pf4j.PluginRuntimeException;
import org.pf4j.PluginState;
import org.pf4j.PluginWrapper;
import org.viscid.api.Component;
import org.viscid.api.InputException;
import org.viscid.engine.internal.input.TextFile;

/** Loads jars with PF4J, one at a time, so that each failure becomes a message naming its jar and spares the rest. */
public final class PluginLoader implements AutoCloseable {
    /** Types that cross between host and plugin must be the host's, even if a jar carries a copy. */
    private static final List<String> SHARED_PACKAGES =
            List.of("org.viscid.api.", "org.viscid.numerics.", "org.ejml.", "org.slf4j.");

    /** Class files of Java n have the version n + 44. */
    private static final int CLASS_FILE_OFFSET = 44;

    private final Manager manager = new Manager();
    private final Registry registry;

    public PluginLoader(String hostVersion, Registry registry) {
        this.registry = registry;
        manager.setSystemVersion(hostVersion);
    }

    public void loadClassPath() {
        for (String name : new TreeSet<>(manager.getExtensionClassNames(null))) {
            instantiate(name, PluginLoader.class.getClassLoader(), "class path", "unknown", "class path");
        }
    }

    /** Loads a jar, or all the jars in a folder. */
    public void load(Path folder) {
        if (Files.isRegularFile(folder)) {
            loadJars(List.of(folder));
            return;
        }
        if (!Files.isDirectory(folder)) {
            throw new InputException("", "the plugin folder " + folder + " does not exist");
        }
        try (Stream<Path> files = Files.list(folder)) {
            loadJars(files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList());
        } catch (IOException e) {
            throw new InputException("", "cannot read the plugin folder " + folder + ": " + TextFile.cause(e));
        }
    }

    /** PF4J reads the extension lists of all jars again after each start, so all are started first. */
    private void loadJars(List<Path> jars) {
        List<PluginWrapper> started = new ArrayList<>();
        for (Path jar : jars) {
            guarded(jar, () -> start(jar).ifPresent(started::add));
        }
        for (PluginWrapper plugin : started) {
            guarded(plugin.getPluginPath(), () -> register(plugin));
        }
    }

    private void guarded(Path jar, Runnable action) {
        try {
            action.run();
        } catch (RuntimeException | LinkageError e) {
            registry.fault(jar.toString(), "not loaded: " + explain(e));
        }
    }

    private Optional<PluginWrapper> start(Path jar) {
        try {
            new ZipFile(jar.toFile()).close(); // PF4J would take a damaged jar for one with no manifest
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        PluginWrapper plugin = manager.getPlugin(manager.loadPlugin(jar));
        if (plugin.getPluginState() == PluginState.DISABLED) {
            registry.fault(
                    jar.toString(),
                    "it needs Viscid " + plugin.getDescriptor().getRequires() + ", and this is "
                            + manager.getSystemVersion());
            return Optional.empty();
        }
        if (manager.startPlugin(plugin.getPluginId()) != PluginState.STARTED) {
            registry.fault(
                    jar.toString(), "not loaded: its plugin class failed to start: " + plugin.getFailedException());
            return Optional.empty();
        }
        return Optional.of(plugin);
    }

    private void register(PluginWrapper plugin) {
        Path jar = plugin.getPluginPath();
        registry.addJar(jar, (URLClassLoader) plugin.getPluginClassLoader());
        Set<String> names = new TreeSet<>(manager.getExtensionClassNames(plugin.getPluginId()));
        if (names.isEmpty()) {
            registry.fault(
                    jar.toString(),
                    "it lists no extensions; compile it with PF4J's annotation processor, "
                            + "which writes META-INF/extensions.idx");
        }
        for (String name : names) {
            instantiate(
                    name,
                    plugin.getPluginClassLoader(),
                    plugin.getPluginId(),
                    plugin.getDescriptor().getVersion(),
                    jar.toString());
        }
    }

    // PF4J would instantiate extensions too, but it only logs those that fail.
    private void instantiate(String name, ClassLoader classes, String plugin, String version, String origin) {
        try {
            Class<?> type = classes.loadClass(name);
            if (Component.class.isAssignableFrom(type)) {
                registry.add((Component) type.getDeclaredConstructor().newInstance(), plugin, version, origin);
            }
        } catch (ReflectiveOperationException | RuntimeException | LinkageError e) {
            registry.fault(origin, name + " is not loaded: " + explain(e));
        }
    }

    private static String explain(Throwable error) {
        Throwable cause = rootCause(error);
        String message = String.valueOf(cause.getMessage());
        Matcher version = Pattern.compile("class file version (\\d+)").matcher(message);
        if (cause instanceof UnsupportedClassVersionError && version.find()) {
            return "it is compiled for Java " + (Integer.parseInt(version.group(1)) - CLASS_FILE_OFFSET)
                    + ", and this is Java " + Runtime.version().feature()
                    + "; use a newer Java, or build it with release 17";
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
    public void close() {
        manager.unloadPlugins();
    }

    private static final class Manager extends DefaultPluginManager {
        @Override
        protected PluginDescriptorFinder createPluginDescriptorFinder() {
            return new ManifestPluginDescriptorFinder();
        }

        /** PF4J would read enabled.txt and disabled.txt from a folder "plugins" in the working directory. */
        @Override
        protected boolean isPluginDisabled(String pluginId) {
            return false;
        }

        @Override
        protected org.pf4j.PluginLoader createPluginLoader() {
            return new JarPluginLoader(this) {
                @Override
                public ClassLoader loadPlugin(Path jar, PluginDescriptor descriptor) {
                    PluginClassLoader classes =
                            new PluginClassLoader(pluginManager, descriptor, PluginLoader.class.getClassLoader()) {
                                @Override
                                protected boolean shouldDelegateToParent(String name) {
                                    return super.shouldDelegateToParent(name)
                                            || SHARED_PACKAGES.stream().anyMatch(name::startsWith);
                                }
                            };
                    classes.addFile(jar.toFile());
                    return classes;
                }
            };
        }
    }
}
