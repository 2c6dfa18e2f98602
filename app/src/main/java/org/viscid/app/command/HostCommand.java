package org.viscid.app.command;

import java.io.File;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.api.InputException;
import org.viscid.app.console.Console;
import org.viscid.app.result.FolderLock;
import org.viscid.app.result.ResultFolder;
import org.viscid.engine.PluginFault;
import org.viscid.engine.Viscid;
import org.viscid.engine.internal.run.Capacity;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** A command that works with the plugins. Whatever goes wrong in it becomes a message and an exit status. */
@SuppressWarnings("NullAway.Init") // picocli fills the fields
abstract class HostCommand implements Callable<Integer> {
    static final int DONE = 0;
    static final int FAILED = 1;
    static final int BAD_INPUT = 2;

    @Option(
            names = "--plugins",
            paramLabel = "DIR",
            description = "A further plugin jar, or a folder of them; repeatable.")
    private List<Path> pluginFolders = new ArrayList<>();

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    @Option(names = "--verbose", description = "Log the loading of plugins, and show where an internal error arose.")
    private boolean verbose;

    @Spec
    private CommandSpec spec;

    private @Nullable FolderLock lock;

    abstract int execute(Viscid viscid, Console console);

    @Override
    public final Integer call() {
        Console console =
                new Console(spec.commandLine().getOut(), spec.commandLine().getErr(), quiet);
        if (verbose) {
            System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "debug");
        }
        try (Viscid viscid = open()) {
            viscid.faults().forEach(console::warn);
            return execute(viscid, console);
        } catch (InputException e) {
            console.error(e.getMessage());
            return BAD_INPUT;
        } catch (UncheckedIOException e) {
            console.error(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            console.error(Capacity.shortage("out of memory: the run needs more", "fewer unknowns or output times"));
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            console.error((e instanceof PluginFault ? e.getMessage() : "a fault in Viscid or a plugin: " + e)
                    + (verbose ? "" : "; --verbose shows the whole trace"));
            trace(e);
        } finally {
            if (lock != null) {
                lock.close();
            }
        }
        return FAILED;
    }

    /** Opens a folder for results, which no other process can take until the command ends. */
    ResultFolder own(Path path) {
        ResultFolder folder = ResultFolder.open(path);
        lock = folder.lock();
        return folder;
    }

    List<Path> pluginFolders() {
        return pluginFolders;
    }

    /** With {@code --verbose}, shows where an error arose. */
    void trace(Throwable error) {
        if (verbose) {
            error.printStackTrace(spec.commandLine().getErr());
        }
    }

    /** Loads the bundled plugins, whose folder the launcher names, and then the user's. */
    Viscid open() {
        Stream<Path> bundled =
                Stream.ofNullable(System.getProperty("viscid.home")).map(home -> Path.of(home, "plugins"));
        Stream<Path> listed = Stream.ofNullable(System.getenv("VISCID_PLUGINS"))
                .flatMap(paths -> Stream.of(paths.split(File.pathSeparator, -1)))
                .filter(path -> !path.isEmpty())
                .map(Path::of);
        String userHome = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        Stream<Path> personal =
                Stream.of(Path.of(userHome, ".viscid", "plugins")).filter(Files::isDirectory);
        return Viscid.open(Stream.of(bundled, pluginFolders.stream(), listed, personal)
                .flatMap(paths -> paths.map(path -> path.toAbsolutePath().normalize()))
                .distinct()
                .toArray(Path[]::new));
    }
}
