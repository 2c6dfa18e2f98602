package org.viscid.engine;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import org.viscid.api.Case;
import org.viscid.api.InputException;
import org.viscid.api.publication.Publication;
import org.viscid.engine.internal.plugin.PluginLoader;
import org.viscid.engine.internal.plugin.Registry;
import org.viscid.engine.internal.publication.Reproduction;
import org.viscid.engine.internal.run.Capacity;
import org.viscid.engine.internal.run.PreparedCase;

/**
 * The host, with its plugins loaded. Thread-safe.
 *
 * <pre>{@code
 * try (Viscid viscid = Viscid.open(pluginFolder)) {
 *     double u = viscid.prepare(myCase).run().at(1).profile("u").at(0.5);
 * }
 * }</pre>
 */
public final class Viscid implements AutoCloseable {
    private final PluginLoader loader;
    private final Registry registry;

    private Viscid(List<Path> folders) {
        registry = new Registry();
        loader = new PluginLoader(version(), registry);
        loader.loadClassPath();
        // The launcher sets this. A program gets all its plugins at once, and may then move or delete their jars.
        loader.load(folders, Boolean.getBoolean("viscid.index"));
    }

    /** Loads the components on the class path and those in these jars, Java source files, or folders of them. */
    public static Viscid open(Path... pluginFolders) {
        return new Viscid(List.of(pluginFolders));
    }

    public static String version() {
        try (InputStream in = Objects.requireNonNull(Viscid.class.getResourceAsStream("version.txt"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).strip();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Everything that can be selected, by kind and then by id. */
    public List<Installed> components() {
        return registry.all();
    }

    /** A message for each jar or component that could not be loaded. */
    public List<String> faults() {
        return registry.faults();
    }

    /** Like {@link #prepare(Case, Path)}, with paths relative to the working directory. */
    public Simulation prepare(Case given) {
        return prepare(given, Path.of(""));
    }

    /**
     * Validates a case and composes its method, without taking a step.
     *
     * @param folder where relative paths in the case start from
     * @throws InputException if the case is wrong, or its parts cannot work together
     * @throws PluginFault if a plugin throws anything else
     */
    public Simulation prepare(Case given, Path folder) {
        return prepare(given, folder, parameter -> false);
    }

    /** The same for one of several cases with common parameters. One that another case uses need not be used here. */
    public Simulation prepare(Case given, Path folder, Predicate<String> usedElsewhere) {
        try {
            return new PreparedCase(given, folder, registry, usedElsewhere);
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError | StackOverflowError | AssertionError e) {
            throw new PluginFault(registry.blame(e), e);
        }
    }

    /** Recomputes rows of a publication on all cores. The fraction done is reported from any of their threads. */
    public List<Reproduced> reproduce(Publication publication, List<PublishedRow> rows, DoubleConsumer progress) {
        return new Reproduction(publication, given -> prepare(given).run()).of(rows, progress);
    }

    /** Releases the plugin jars; simulations and results must not be used afterwards. */
    @Override
    public void close() {
        loader.close();
    }

    /** What to say of a run that has filled the heap. */
    public static String outOfMemoryReason() {
        return Capacity.exhausted();
    }
}
