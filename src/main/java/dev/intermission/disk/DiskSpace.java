package dev.intermission.disk;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;

/** The bytes that are free on a folder's disk, and its size. A disk that does not tell has the size 0. */
public record DiskSpace(Path folder, long free, long total) {
    private static final long MB = 1 << 20;
    private static final long GB = 1 << 30;

    /** PostgreSQL takes 16 MB at a time for its write-ahead log, and crashes if it cannot. */
    private static final long LEAST = 20 * MB;

    /** For a folder that is yet to be made, the disk that it would be on. */
    public static DiskSpace of(Path folder) {
        File existing = nearestExisting(folder).toFile();
        return new DiskSpace(folder, existing.getUsableSpace(), existing.getTotalSpace());
    }

    /** Under a tenth is free, taken as no less than 64 MB and no more than 10 GB. */
    public boolean isLow() {
        return total > 0 && free < Math.max(64 * MB, Math.min(total / 10, 10 * GB));
    }

    public boolean isFull() {
        return total > 0 && free < LEAST;
    }

    /** As in "the disk /var (/dev/sda2), which holds /var/data, has 12 MB free of 20.0 GB". */
    public String describe() {
        return "the disk %s, which holds %s, has %s free of %s".formatted(disk(), folder, size(free), size(total));
    }

    private String disk() {
        Path existing = nearestExisting(folder);
        try {
            return Files.getFileStore(existing).toString();
        } catch (IOException notInTheMountTable) {
            return "under " + existing;
        }
    }

    private static Path nearestExisting(Path folder) {
        Path path = folder.toAbsolutePath();
        Path parent = path.getParent();
        return parent == null || Files.exists(path) ? path : nearestExisting(parent);
    }

    private static String size(long bytes) {
        return bytes < GB ? bytes / MB + " MB" : String.format(Locale.ROOT, "%.1f GB", (double) bytes / GB);
    }
}
