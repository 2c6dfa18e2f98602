package org.viscid.app.result;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import org.viscid.api.InputException;
import org.viscid.engine.internal.input.TextFile;

/** A folder of results. A file appears in it whole or not at all, and other files are left alone. */
public final class ResultFolder {
    /** Writes the content of a file. */
    public interface Content<T> {
        void writeTo(T out) throws IOException;
    }

    /** Tells this process from others that write to the folder, also on other nodes of a cluster. */
    private static final String PROCESS = Long.toHexString(
            new SplittableRandom().nextLong() ^ ProcessHandle.current().pid());

    private static final AtomicInteger TEMPORARIES = new AtomicInteger();

    private final Path path;

    private ResultFolder(Path path) {
        this.path = path;
    }

    /** Creates the folder if need be and proves it writable, so that a long run does not end in vain. */
    public static ResultFolder open(Path path) {
        try {
            if (!Files.isDirectory(path)) {
                Files.createDirectories(path);
            }
            Path probe = temporary(path, "probe");
            Files.newOutputStream(probe).close();
            Files.delete(probe);
        } catch (IOException e) {
            throw new InputException("", "cannot write to the folder " + path + ": " + TextFile.cause(e));
        }
        return new ResultFolder(path);
    }

    private static Path temporary(Path folder, String name) {
        return folder.resolve("." + name + "." + PROCESS + "-" + TEMPORARIES.incrementAndGet() + ".tmp");
    }

    public Path path() {
        return path;
    }

    public void write(String name, Content<Writer> content) {
        writeBytes(name, out -> {
            try (Writer writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8))) {
                content.writeTo(writer);
            }
        });
    }

    public void writeBytes(String name, Content<OutputStream> content) {
        Path temporary = temporary(path, name);
        try {
            try {
                try (OutputStream out = Files.newOutputStream(temporary)) {
                    content.writeTo(out);
                }
                Files.move(temporary, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            } finally {
                Files.deleteIfExists(temporary);
            }
        } catch (IOException e) {
            throw failure(name, e);
        } catch (UncheckedIOException e) {
            throw failure(name, Objects.requireNonNull(e.getCause()));
        }
    }

    /** The text of a file of an earlier run, if it is there and can be read. */
    public Optional<String> read(String name) {
        try {
            return Optional.of(Files.readString(path.resolve(name)));
        } catch (IOException notOurs) {
            return Optional.empty();
        }
    }

    public void remove(String name) {
        try {
            Files.deleteIfExists(path.resolve(name));
        } catch (IOException e) {
            throw failure(name, e);
        }
    }

    private UncheckedIOException failure(String name, IOException cause) {
        return new UncheckedIOException("cannot write " + path.resolve(name) + ": " + TextFile.cause(cause), cause);
    }
}
