package dev.intermission.disk;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Optional;

/** A folder into which things are unpacked once, whole or not at all. Several processes can share it. */
public record Cache(Path folder) {
    @FunctionalInterface
    public interface Unpacker {
        void unpackInto(Path folder) throws IOException;
    }

    /** Empty for a user who has no cache to write to. */
    public static Optional<Cache> ofUser() {
        String configured = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        Path caches = configured.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(configured);
        try {
            return caches.isAbsolute()
                    ? Optional.of(new Cache(Folders.createPrivate(caches.resolve("intermission"))))
                    : Optional.empty();
        } catch (IOException notWritable) {
            return Optional.empty();
        }
    }

    /** The folder of this name, unpacked first if it is not there yet. */
    public Path install(String name, Unpacker unpacker) throws IOException {
        Path home = folder.resolve(name);
        if (!Files.isDirectory(home)) {
            Path partial = Files.createTempDirectory(folder, "unpacking");
            try {
                unpacker.unpackInto(partial);
                Files.move(partial, home, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                Folders.delete(partial);
                if (!Files.isDirectory(home)) { // Otherwise another process got there first.
                    throw e;
                }
            }
        }
        return home;
    }
}
