package org.viscid.engine.internal.plugin;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.stream.Stream;

/** The folder for files that Viscid can make again. */
public final class UserCache {
    /** A file that has been superseded is kept this long, since a running process may use it. */
    private static final Duration KEPT = Duration.ofDays(7);

    private UserCache() {}

    /** It may not exist yet, and may not be writable. */
    public static Path folder() {
        String given = Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
        String home = Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home"));
        return (given.isEmpty() ? Path.of(home, ".cache") : Path.of(given))
                .resolve("viscid")
                .toAbsolutePath();
    }

    /** Writes a file in one step, so that no other process reads half of it, and removes its old neighbours. */
    public static void replace(Path file, byte[] content) throws IOException {
        Path folder = Files.createDirectories(Objects.requireNonNull(file.getParent()));
        long limit = Instant.now().minus(KEPT).toEpochMilli();
        try (Stream<Path> files = Files.list(folder)) {
            files.map(Path::toFile).filter(old -> old.lastModified() < limit).forEach(File::delete);
        }
        Path written = Files.write(Files.createTempFile(folder, "new", ".tmp"), content);
        Files.move(written, file, StandardCopyOption.ATOMIC_MOVE);
    }
}
