package dev.intermission.embedded;

import dev.intermission.disk.DiskSpace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;

/** The room that the embedded servers have. */
public record DataDisk(Path folder) {
    /** Names the folder to {@link DiskHealth}. It is derived at start-up, and is not for users to set. */
    public static final String SETTING = "intermission.embedded.folder";

    /** A server's own folder may be a link to another disk, so this is the one with the least room. */
    DiskSpace space() {
        Stream<Path> servers = Stream.of(EmbeddedPostgres.FOLDER, EmbeddedKafka.FOLDER)
                .map(folder::resolve)
                .filter(Files::isDirectory);
        DiskSpace own = DiskSpace.of(folder);
        return servers.map(DiskSpace::of)
                .filter(other -> other.total() > 0 && other.total() != own.total() && other.free() < own.free())
                .min(Comparator.comparingLong(DiskSpace::free))
                .orElse(own);
    }

    /** Why the servers cannot run here, if the disk is full. */
    public Optional<String> shortage() {
        return Optional.of(space()).filter(DiskSpace::isFull).map(DataDisk::noRoom);
    }

    /** The reason for a failure, led by the disk if that is to blame. */
    public String explain(String failure) {
        return shortage()
                .or(() -> refusesAFile() ? Optional.of(noRoom(space())) : Optional.empty())
                .map(disk -> disk + " (" + failure + ")")
                .orElse(failure);
    }

    /** A disk with free bytes may still be out of inodes, or over a quota. */
    private boolean refusesAFile() {
        try {
            Path probe = Files.createTempFile(folder, "probe", null);
            try {
                Files.write(probe, new byte[8192]);
            } finally {
                Files.delete(probe);
            }
            return false;
        } catch (IOException e) {
            return String.valueOf(e.getMessage()).matches("(?is).*(no space left|quota exceeded).*");
        }
    }

    private static String noRoom(DiskSpace space) {
        return "the data folder's disk is full: " + space.describe() + "; make room, and start again";
    }
}
