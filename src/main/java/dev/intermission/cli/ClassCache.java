package dev.intermission.cli;

import dev.intermission.disk.DiskSpace;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Builds the archive of parsed classes (class-data sharing) that halves the service's next start. Where the launcher
 * finds none, it names one here and has the JVM list the classes that it loads. The archive is then made from that list
 * by a child process at the lowest priority, which ends when the service does.
 */
final class ClassCache {
    private static final Logger LOG = Logger.getLogger(ClassCache.class);

    /** The archive takes about 150 MB, and must not be what fills a disk that the data may share. */
    private static final long LEAST_ROOM = 500 << 20;

    private ClassCache() {}

    static void buildIfWanted(Service service) {
        String archive = System.getProperty("intermission.class-cache");
        if (archive == null || DiskSpace.of(Path.of(archive)).free() < LEAST_ROOM) {
            return;
        }
        String own = archive + "." + ProcessHandle.current().pid();
        Path loaded = Path.of(own + ".loaded");
        Path list = Path.of(own + ".list");
        Path partial = Path.of(own + ".partial");
        try {
            // The JVM is still writing the list, so its last line may be cut short.
            String classes = Files.readString(loaded, StandardCharsets.ISO_8859_1);
            Files.writeString(list, classes.substring(0, classes.lastIndexOf('\n') + 1), StandardCharsets.ISO_8859_1);
            Process dump = dump(list, partial);
            CompletableFuture<?> finished = dump.onExit().thenRun(() -> {
                if (dump.exitValue() == 0) {
                    publish(partial, Path.of(archive));
                }
                Stream.of(loaded, list, partial).forEach(file -> file.toFile().delete());
            });
            service.onAnyExit(() -> {
                dump.destroyForcibly();
                finished.join();
            });
        } catch (IOException e) {
            LOG.debug("No class cache", e);
        }
    }

    private static Process dump(Path list, Path archive) throws IOException {
        return new ProcessBuilder(
                        "nice",
                        "-n",
                        "19",
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xshare:dump",
                        "-XX:SharedClassListFile=" + list,
                        "-XX:SharedArchiveFile=" + archive,
                        "-cp",
                        System.getProperty("java.class.path"))
                .redirectErrorStream(true)
                .redirectOutput(Redirect.DISCARD)
                .start();
    }

    private static void publish(Path partial, Path archive) {
        try {
            Files.move(partial, archive, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            LOG.debug("No class cache", e);
        }
    }
}
