package org.viscid.engine.internal.run;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.viscid.api.SolveFailure;
import org.viscid.api.space.Snapshot;

/**
 * The states of a run at its output times. The first are kept in memory and the others in a temporary file, so that
 * memory does not grow with their number. Thread-safe.
 */
final class OutputStates {
    private static final long MOST_BYTES =
            Math.min(64 << 20, Runtime.getRuntime().maxMemory() / 16);
    private static final int CHUNK = 1 << 13;

    private final int size;
    private final List<double[]> kept = new ArrayList<>();
    private @Nullable RandomAccessFile file;
    private int count;

    /** The snapshot that was last made from the file, and its number. */
    private @Nullable Snapshot recent;

    private int recentIndex;

    OutputStates(int size) {
        this.size = size;
    }

    /** The bytes that so many states take in the file. */
    static double bytesInFile(double states, int size) {
        return Math.max(0, (states - 1) * size * Double.BYTES - MOST_BYTES);
    }

    static File folder() {
        return new File(System.getProperty("java.io.tmpdir"));
    }

    synchronized int count() {
        return count;
    }

    /** It may keep the array. */
    synchronized void add(double[] state) {
        if (bytesInFile(count + 1, size) == 0) {
            kept.add(state);
        } else {
            transfer(count, state, true);
        }
        count++;
    }

    synchronized double[] get(int index) {
        return index < kept.size() ? kept.get(index) : transfer(index, new double[size], false);
    }

    /** That of a state in the file is made again whenever another has been asked for in between. */
    synchronized Supplier<Snapshot> snapshot(int index, Function<double[], Snapshot> of) {
        if (index < kept.size()) {
            Snapshot snapshot = of.apply(kept.get(index));
            return () -> snapshot;
        }
        return () -> recent(index, of);
    }

    private synchronized Snapshot recent(int index, Function<double[], Snapshot> of) {
        if (recent == null || recentIndex != index) {
            recent = of.apply(get(index));
            recentIndex = index;
        }
        return recent;
    }

    private double[] transfer(int index, double[] state, boolean writes) {
        ByteBuffer bytes = ByteBuffer.allocate(CHUNK * Double.BYTES).order(ByteOrder.nativeOrder());
        try {
            file = file == null ? open() : file;
            file.seek((long) (index - kept.size()) * size * Double.BYTES);
            for (int from = 0; from < size; from += CHUNK) {
                int length = Math.min(CHUNK, size - from);
                if (writes) {
                    bytes.asDoubleBuffer().put(state, from, length);
                    file.write(bytes.array(), 0, length * Double.BYTES);
                } else {
                    file.readFully(bytes.array(), 0, length * Double.BYTES);
                    bytes.asDoubleBuffer().get(state, from, length);
                }
            }
            return state;
        } catch (IOException e) {
            throw new SolveFailure(
                    "the outputs cannot be kept in " + folder() + ": " + e.getMessage(),
                    "use fewer output times, or another folder, as in JAVA_OPTS=-Djava.io.tmpdir=/scratch");
        }
    }

    /** Where the system allows, the file has no name, and goes with the last reference to it or with the process. */
    private static RandomAccessFile open() throws IOException {
        File name = Files.createTempFile("viscid", ".states").toFile();
        RandomAccessFile opened = new RandomAccessFile(name, "rw");
        if (!name.delete()) {
            name.deleteOnExit();
        }
        return opened;
    }
}
