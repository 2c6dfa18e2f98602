package org.viscid.engine.internal.plugin;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.pf4j.DefaultPluginManager;
import org.pf4j.JarPluginLoader;
import org.pf4j.ManifestPluginDescriptorFinder;
import org.pf4j.PluginClassLoader;
import org.pf4j.PluginDescriptor;
import org.pf4j.PluginDescriptorFinder;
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

    public void loadFolder(Path folder) {
        if (!Files.isDirectory(folder)) {
            throw new InputException(
                    "",
                    "the plugin folder " + folder
                            + (Files.exists(folder)
                                    ? " is a file; name the folder that holds the jars"
                                    : " does not exist"));
        }
        try (Stream<Path> files = Files.list(folder)) {
            files.filter(file -> file.toString().endsWith(".jar")).sorted().forEach(this::loadJar);
        } catch (IOException e) {
            throw new InputException("", "cannot read the plugin folder " + folder + ": " + TextFile.cause(e));
        }
    }

    private void loadJar(Path jar) {
        try {
            PluginWrapper plugin = manager.getPlugin(manager.loadPlugin(jar));
            PluginDescriptor descriptor = plugin.getDescriptor();
            if (plugin.getPluginState() == PluginState.DISABLED) {
                registry.fault(
                        jar.toString(),
                        "it needs Viscid " + descriptor.getRequires() + ", and this is " + manager.getSystemVersion());
                return;
            }
            manager.startPlugin(plugin.getPluginId());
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
                        descriptor.getVersion(),
                        jar.toString());
            }
        } catch (RuntimeException | LinkageError e) {
            registry.fault(jar.toString(), "not loaded: " + rootCause(e).getMessage());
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
            registry.fault(origin, name + " is not loaded: " + rootCause(e));
        }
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
