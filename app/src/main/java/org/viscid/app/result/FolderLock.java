package org.viscid.app.result;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.viscid.api.InputException;

/** Keeps a second process from writing to a folder. The system releases the lock however its holder ends. */
public final class FolderLock implements AutoCloseable {
    /** The file stays: were it deleted, two processes could each lock a file of that name. */
    private static final String NAME = ".lock";

    private final FileChannel channel;

    private FolderLock(FileChannel channel) {
        this.channel = channel;
    }

    static FolderLock acquire(Path folder) throws IOException {
        FileChannel channel =
                FileChannel.open(folder.resolve(NAME), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
        if (isTaken(channel)) {
            channel.close();
            throw new InputException(
                    "",
                    "another Viscid is writing to " + folder + "; wait for it, or choose another folder with --out");
        }
        return new FolderLock(channel);
    }

    private static boolean isTaken(FileChannel channel) {
        try {
            return channel.tryLock() == null;
        } catch (OverlappingFileLockException byThisProcess) {
            return true;
        } catch (IOException fileSystemWithoutLocks) {
            return false;
        }
    }

    @Override
    public void close() {
        try {
            channel.close();
        } catch (IOException e) {
            throw new UncheckedIOException("cannot release the lock on the results: " + e.getMessage(), e);
        }
    }
}
