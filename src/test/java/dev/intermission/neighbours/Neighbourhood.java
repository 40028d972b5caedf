package dev.intermission.neighbours;

import dev.intermission.disk.Folders;
import dev.intermission.embedded.DataDirectory;
import dev.intermission.embedded.EmbeddedKafka;
import dev.intermission.testing.ServiceProcess;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** What a test has started, to be stopped in the reverse order. The logs stay in {@code target/neighbours/}. */
final class Neighbourhood implements AutoCloseable {
    final Path folder;
    final DataDirectory data;

    private final Deque<AutoCloseable> started = new ArrayDeque<>();
    private EmbeddedKafka broker;

    Neighbourhood(String name) {
        folder = Path.of("target", "neighbours", name).toAbsolutePath();
        Folders.delete(folder);
        data = keep(DataDirectory.open(folder));
    }

    <T extends AutoCloseable> T keep(T server) {
        started.push(server);
        return server;
    }

    /** An instance of the release, not yet started, on a plain broker that all of them share. */
    ServiceProcess instance(String name, Map<String, String> settings) {
        if (broker == null) {
            broker = keep(EmbeddedKafka.start(data, 0));
        }
        Map<String, String> all = new HashMap<>(settings);
        all.putAll(broker.settings());
        return keep(new ServiceProcess(folder.resolve(name + ".log"), all));
    }

    @Override
    public void close() throws Exception {
        AutoCloseable last = started.poll();
        if (last != null) {
            try {
                last.close();
            } finally {
                close();
            }
        }
    }
}
