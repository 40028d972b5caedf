package dev.intermission.testing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the main process of the embedded PostgreSQL in a data folder. */
public final class Postmaster {
    private Postmaster() {}

    public static ProcessHandle of(Path data) throws IOException {
        String pid = Files.readAllLines(data.resolve("postgres/cluster/postmaster.pid"))
                .get(0);
        return ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
    }
}
