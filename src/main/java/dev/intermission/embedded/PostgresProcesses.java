package dev.intermission.embedded;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** The processes of one PostgreSQL cluster. pg_ctl detaches them, so they are found by what the system says of them. */
record PostgresProcesses(Path cluster) {
    enum State {
        RUNNING,
        /** Told to stop. After SIGTERM it refuses new clients, and waits for ever for the pool's to leave. */
        STOPPING,
        GONE
    }

    private static final int STATUS_LINE = 7;
    private static final Duration LONGEST_DEATH = Duration.ofSeconds(30);

    State state() throws IOException {
        List<String> lines;
        try {
            lines = Files.readAllLines(pidFile(), StandardCharsets.ISO_8859_1);
        } catch (NoSuchFileException stopped) {
            return State.GONE;
        }
        // After a reboot the number may be some other program's. A zombie keeps its number, but has no command line.
        boolean running = lines.stream()
                .limit(1)
                .filter(line -> line.matches("\\d{1,9}"))
                .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)).stream())
                .flatMap(process -> process.info().commandLine().stream())
                .anyMatch(line -> line.contains(" -D " + cluster + " "));
        if (!running) {
            return State.GONE;
        }
        return lines.size() > STATUS_LINE && lines.get(STATUS_LINE).startsWith("stopping")
                ? State.STOPPING
                : State.RUNNING;
    }

    /**
     * Ends what a dead server left. A busy backend outlives it and holds its shared memory, and no new server starts
     * until that is free. Where there is no /proc they are not found, and end with their statements.
     */
    void clearRemains() throws IOException {
        long deadline = System.nanoTime() + LONGEST_DEATH.toNanos();
        for (List<ProcessHandle> left = all(); !left.isEmpty(); left = all()) {
            if (System.nanoTime() - deadline > 0) {
                throw new IOException("its old processes do not end: " + left);
            }
            left.forEach(ProcessHandle::destroyForcibly);
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        Files.deleteIfExists(pidFile());
    }

    private List<ProcessHandle> all() {
        return ProcessHandle.allProcesses()
                .filter(this::worksInTheCluster)
                .filter(process -> process.info().command().orElse("").contains("/bin/postgres"))
                .toList();
    }

    private boolean worksInTheCluster(ProcessHandle process) {
        try {
            return Files.isSameFile(Path.of("/proc", String.valueOf(process.pid()), "cwd"), cluster);
        } catch (IOException endedOrAnothers) {
            return false;
        }
    }

    private Path pidFile() {
        return cluster.resolve("postmaster.pid");
    }
}
