package dev.intermission.embedded;

import dev.intermission.disk.Folders;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;

/** The folder that the embedded servers keep their data in, held by one process at a time. */
public final class DataDirectory implements AutoCloseable {
    private final Path path;
    private final FileChannel lock;

    private DataDirectory(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    /** Creates the folder if need be, and locks it. The system frees the lock when the process ends, however it ends. */
    public static DataDirectory open(Path path) {
        try {
            if (!Files.isDirectory(path)) {
                Folders.createPrivate(path);
            }
            FileChannel lock =
                    FileChannel.open(path.resolve("lock"), StandardOpenOption.CREATE, StandardOpenOption.WRITE);
            if (!acquire(lock)) {
                lock.close();
                throw new StartupException("another Intermission is using the data in " + path
                        + "; stop it, or choose another folder with --data");
            }
            return new DataDirectory(path.toRealPath(), lock);
        } catch (IOException e) {
            throw new StartupException("cannot keep data in " + path, e);
        }
    }

    private static boolean acquire(FileChannel lock) throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    /** One server's folder, which only its owner can enter. */
    Path folder(String name) throws IOException {
        return Folders.createPrivate(path.resolve(name));
    }

    @Override
    public void close() {
        try {
            lock.close();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
