package org.viscid.app.command;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.viscid.engine.Viscid;
import org.viscid.input.CaseFile;

/** Opens the host with the plugins of this installation and this user. */
public final class Host {
    private static final AtomicReference<@Nullable FutureTask<Viscid>> EARLY = new AtomicReference<>();

    private Host() {}

    /** While the command line is read, another core readies the TOML parser and the plugins. */
    public static void openEarly(String[] args) {

        for (String arg : args) {
            if (arg.startsWith("--plugins")) {
                return;
            }
        }
        FutureTask<Viscid> task = new FutureTask<>(() -> load(List.of()));
        EARLY.set(task);
        Thread thread = new Thread(
                () -> {
                    CaseFile.value("key", "{ a = [1, 0.5], b = \"text\" }");
                    task.run();
                },
                "start-up");
        thread.setDaemon(true);
        thread.start();
    }

    static Viscid open(List<Path> given) {
        FutureTask<Viscid> early = EARLY.getAndSet(null);
        if (early == null || !given.isEmpty()) {
            return load(given);
        }
        try {
            return early.get();
        } catch (ExecutionException | InterruptedException e) {
            // Here the failure is thrown as it is.
            return load(given);
        }
    }

    /** Loads the bundled plugins, whose folder the launcher names, and then the user's. */
    private static Viscid load(List<Path> given) {
        return load(List.of(), given);
    }

    /** The same, after some jars that take precedence. */
    static Viscid load(List<Path> first, List<Path> given) {
        Stream<Path> bundled =
                Stream.ofNullable(System.getProperty("viscid.home")).map(home -> Path.of(home, "plugins"));
        Stream<Path> listed = Stream.ofNullable(System.getenv("VISCID_PLUGINS"))
                .flatMap(paths -> Stream.of(paths.split(File.pathSeparator, -1)))
                .filter(path -> !path.isEmpty())
                .map(Path::of);
        String userHome = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        Stream<Path> personal =
                Stream.of(Path.of(userHome, ".viscid", "plugins")).filter(Files::isDirectory);
        return Viscid.open(Stream.of(first.stream(), bundled, given.stream(), listed, personal)
                .flatMap(paths -> paths.map(path -> path.toAbsolutePath().normalize()))
                .distinct()
                .toArray(Path[]::new));
    }
}
