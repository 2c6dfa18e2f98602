package org.viscid.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.viscid.api.InputException;
import org.viscid.engine.internal.plugin.SourceCompiler;
import org.viscid.engine.internal.plugin.UserCache;
import org.viscid.input.TextFile;

/** A plugin given as Java source, which is compiled to a jar in the user's cache. */
public final class SourcePlugin {
    private static final int DEEPEST_PACKAGE = 12;

    private SourcePlugin() {}

    /**
     * The jar of a source file, or of the sources in a folder; empty if there are none. A folder that has no jar is
     * searched to any depth, except for tests and build output.
     *
     * @throws InputException with the compiler's errors, or if there is no compiler
     */
    public static Optional<Path> jarOf(Path place) {
        try {
            List<Path> sources = sourcesAt(place);
            if (sources.isEmpty()) {
                return Optional.empty();
            }
            String name = place.toAbsolutePath()
                    .normalize()
                    .getFileName()
                    .toString()
                    .replaceFirst("\\.java$", "")
                    .replaceAll("[^\\w-]", "_");
            String id = name + "-"
                    + Integer.toHexString(
                            place.toAbsolutePath().normalize().toString().hashCode());
            Map<Path, String> texts = new LinkedHashMap<>();
            for (Path source : sources) {
                texts.put(source, TextFile.read(source, 16));
            }
            Path jar = cache().resolve(id).resolve(digest(texts) + ".jar");
            if (!Files.isRegularFile(jar)) {
                UserCache.replace(jar, new SourceCompiler(texts).jar(id));
            }
            return Optional.of(jar);
        } catch (IOException e) {
            throw new InputException("", "cannot compile " + place + ": " + TextFile.cause(e));
        } catch (UncheckedIOException e) {
            throw new InputException(
                    "", "cannot compile " + place + ": " + TextFile.cause(Objects.requireNonNull(e.getCause())));
        }
    }

    private static List<Path> sourcesAt(Path place) throws IOException {
        if (!Files.isDirectory(place)) {
            return place.toString().endsWith(".java") ? List.of(place) : List.of();
        }
        int depth;
        try (Stream<Path> files = Files.list(place)) {
            depth = files.anyMatch(file -> file.toString().endsWith(".jar")) ? 1 : DEEPEST_PACKAGE;
        }
        try (Stream<Path> files = Files.walk(place, depth, FileVisitOption.FOLLOW_LINKS)) {
            return files.filter(file -> place.relativize(file)
                            .toString()
                            .replace('\\', '/')
                            .matches("(?!(.*/)?(\\.|test/|target/)).*\\.java"))
                    .sorted()
                    .toList();
        }
    }

    /** Of all that the jar depends on. */
    private static String digest(Map<Path, String> texts) {
        StringBuilder all = new StringBuilder(Viscid.version()).append(Runtime.version());
        SourceCompiler.libraries()
                .forEach(library -> all.append(library.toFile().length()).append(' '));
        texts.forEach((file, text) ->
                all.append(file.getFileName()).append(text.length()).append(text));
        return UUID.nameUUIDFromBytes(all.toString().getBytes(StandardCharsets.UTF_8))
                .toString();
    }

    /** The user's cache or, if that cannot be written, a folder of this process. */
    private static Path cache() throws IOException {
        Path cache = UserCache.folder();
        cache.toFile().mkdirs();
        return Files.isDirectory(cache) && Files.isWritable(cache) ? cache : Files.createTempDirectory("viscid");
    }
}
