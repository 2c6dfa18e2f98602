package org.viscid.app.command;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.IntSupplier;
import org.jspecify.annotations.Nullable;
import org.viscid.api.InputException;
import org.viscid.app.console.Console;
import org.viscid.app.result.FolderLock;
import org.viscid.app.result.ResultFolder;
import org.viscid.engine.PluginFault;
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

    @Option(
            names = "--plugins",
            paramLabel = "PATH",
            description = "A further plugin: a jar, a Java source file, or a folder of them; repeatable.")
    private List<Path> pluginFolders = new ArrayList<>();

    @Option(names = "--quiet", description = "Print only warnings and errors.")
    private boolean quiet;

    @Option(names = "--verbose", description = "Log the loading of plugins, and show where an internal error arose.")
    private boolean verbose;

    @Spec
    private CommandSpec spec;

    private @Nullable FolderLock lock;

    /** Reads whatever needs no plugins, while those may still be loading. */
    void read() {}

    abstract int execute(Viscid viscid, Console console);

    @Override
    public final Integer call() {
        Console console =
                new Console(spec.commandLine().getOut(), spec.commandLine().getErr(), quiet);

        return guarded(console, () -> {
            read();
            try (Viscid viscid = open()) {
                faults(viscid).forEach(console::warn);
                return execute(viscid, console);
            }
        });
    }

    final int guarded(Console console, IntSupplier work) {
        try {
            return work.getAsInt();
        } catch (InputException e) {
            console.error(e.getMessage());
            return BAD_INPUT;
        } catch (UncheckedIOException e) {
            console.error(String.valueOf(e.getMessage()));
        } catch (OutOfMemoryError e) {
            console.error(Viscid.outOfMemoryReason());
        } catch (RuntimeException | LinkageError | StackOverflowError e) {
            console.error((e instanceof PluginFault ? e.getMessage() : "a fault in Viscid or a plugin: " + e)
                    + (verbose ? "" : "; --verbose shows the whole trace"));
            trace(e);
        } finally {
            if (lock != null) {
                lock.close();
                lock = null;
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

    /** The faults of plugins that concern this command. */
    List<String> faults(Viscid viscid) {
        return viscid.faults();
    }

    Viscid open() {
        return Host.open(pluginFolders);
    }
}
