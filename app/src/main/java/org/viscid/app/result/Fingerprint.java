package org.viscid.app.result;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.CodeSource;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.viscid.api.Case;
import org.viscid.engine.Installed;
import org.viscid.engine.Kind;
import org.viscid.engine.Simulation;
import org.viscid.engine.Viscid;
import org.viscid.engine.internal.input.TextFile;

/**
 * A digest of all that a run's result depends on: its resolved case, the files that it names, and the code. The jars
 * count by content, since a scheme under development changes without a new version.
 */
public final class Fingerprint {
    private static final int LENGTH = 32;

    private final String version = Viscid.version();
    private final Viscid viscid;
    private final Path folder;
    private final Map<Object, String> digests = new ConcurrentHashMap<>();

    public Fingerprint(Viscid viscid, Path folder) {
        this.viscid = viscid;
        this.folder = folder;
    }

    public String of(Simulation simulation) {
        // A strategy may use any plugin.
        boolean adaptive = simulation.components().stream().anyMatch(entry -> entry.kind() == Kind.STRATEGY);
        return of(simulation.resolvedCase(), adaptive ? viscid.components() : simulation.components());
    }

    /** Of a case that was refused, which any change of the plugins might mend. */
    public String ofRefused(Case content) {
        return of(content, viscid.components());
    }

    /** Keeps the input apart from the code, so that a checkpoint outlives an upgrade. */
    public CheckpointFile.Origin origin(Case content, Simulation simulation) {
        StringBuilder input = new StringBuilder(Json.compact(content.tree()));
        addFiles(content.tree(), input);
        return new CheckpointFile.Origin(
                digest(input.toString().getBytes(StandardCharsets.UTF_8)), of(Case.empty(), simulation.components()));
    }

    private String of(Case content, List<Installed> components) {
        StringBuilder text = new StringBuilder(version).append(Json.compact(content.tree()));
        Stream.of(Viscid.class, Case.class).forEach(type -> text.append(code(type)));
        components.forEach(entry ->
                text.append(entry.version()).append(code(entry.component().getClass())));
        addFiles(content.tree(), text);
        return digest(text.toString().getBytes(StandardCharsets.UTF_8));
    }

    private String code(Class<?> type) {
        return digests.computeIfAbsent(type, any -> {
            CodeSource source = type.getProtectionDomain().getCodeSource();
            try (InputStream jar = source.getLocation().openStream()) {
                return digest(jar.readAllBytes());
            } catch (IOException e) {
                throw new UncheckedIOException("cannot read " + source.getLocation() + ": " + TextFile.cause(e), e);
            }
        });
    }

    /** Any text in a case that is the name of a file may be read as one. */
    private void addFiles(Object value, StringBuilder text) {
        if (value instanceof Map<?, ?> table) {
            table.values().forEach(entry -> addFiles(entry, text));
        } else if (value instanceof String name) {
            text.append(digests.computeIfAbsent(name, any -> {
                try {
                    return Files.isRegularFile(folder.resolve(name))
                            ? digest(Files.readAllBytes(folder.resolve(name)))
                            : "";
                } catch (IOException | InvalidPathException unreadable) {
                    return "";
                }
            }));
        }
    }

    private static String digest(byte[] bytes) {
        try {
            return HexFormat.of()
                    .formatHex(MessageDigest.getInstance("SHA-256").digest(bytes))
                    .substring(0, LENGTH);
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException("every JVM has SHA-256", e);
        }
    }
}
