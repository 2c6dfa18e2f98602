package org.viscid.app.command;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.viscid.api.InputException;
import org.viscid.app.console.Console;
import org.viscid.engine.Viscid;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that works with the plugins. Whatever goes wrong in it becomes a message and an exit status. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class HostCommand implements Callable<Integer> {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    @Option(names = "--plugins", paramLabel = "DIR", description = "A folder of further plugin jars; repeatable.")
    private List<Path> pluginFolders = new ArrayList<>();

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    @Option(names = "--verbose", description = "Log the loading of plugins, and show where an internal error arose.")
    private boolean verbose;

    @Spec
    private CommandSpec spec;

    abstract int execute(Viscid viscid, Console console);

    @Override
    public final Integer call() {
        Console console =
                new Console(spec.commandLine().getOut(), spec.commandLine().getErr(), quiet);
        if (verbose) {
            System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "debug");
        }
        try (Viscid viscid = Viscid.open(folders())) {
            viscid.faults().forEach(console::warn);
            return execute(viscid, console);
        } catch (InputException e) {
            console.error(e.getMessage());
            return BAD_INPUT;
        } catch (UncheckedIOException e) {
            console.error(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            console.error(
                    "out of memory with a heap of " + (Runtime.getRuntime().maxMemory() >> 20)
                            + " MB; use fewer unknowns or output times, or a larger heap, as in JAVA_OPTS=-Xmx8g");
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            console.error("a fault in Viscid or a plugin: " + e + (verbose ? "" : "; --verbose shows where"));
            if (verbose) {
                e.printStackTrace(spec.commandLine().getErr());
            }
        }
        return FAILED;
    }

    List<Path> pluginFolders() {
        return pluginFolders;
    }

    /** The bundled plugins, whose folder the launcher names, and then the user's. */
    private Path[] folders() {
        Stream<Path> bundled =
                Stream.ofNullable(System.getProperty("viscid.home")).map(home -> Path.of(home, "plugins"));
        return Stream.concat(bundled, pluginFolders.stream()).distinct().toArray(Path[]::new);
    }
}
