package dev.intermission.fuzz;

import com.code_intelligence.jazzer.Jazzer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Runs Jazzer on each reader in turn, for the seconds given (default 60), or on the readers named after that. An input
 * that breaks one is saved in its corpus, where {@link CorpusTest} replays it from then on.
 */
public final class Fuzz {
    private static Reader target;

    private Fuzz() {}

    public static void main(String[] arguments) throws IOException, InterruptedException {
        int seconds = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 60;
        List<Reader> readers = arguments.length > 1
                ? Arrays.stream(arguments).skip(1).map(Reader::valueOf).toList()
                : List.of(Reader.values());
        boolean clean = true;
        for (Reader reader : readers) {
            clean &= fuzz(reader, seconds);
        }
        System.exit(clean ? 0 : 1);
    }

    /** In a JVM of its own, since Jazzer ends the one that it runs in. */
    private static boolean fuzz(Reader reader, int seconds) throws IOException, InterruptedException {
        Path grown = Files.createDirectories(Path.of("target", "fuzz", reader.name()));
        Path log = Path.of(grown + ".log");
        int status = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Xmx512m",
                        "-cp",
                        System.getProperty("java.class.path"),
                        Jazzer.class.getName(),
                        "--target_class=" + Fuzz.class.getName(),
                        "--target_args=" + reader,
                        "--instrumentation_includes=dev.intermission.**:org.yaml.**:org.apache.avro.io.**:org.apache.commons.csv.**",
                        "--reproducer_path=" + grown.getParent(),
                        "-artifact_prefix=" + reader.corpus() + "/",
                        "-max_total_time=" + seconds,
                        "-max_len=8192",
                        "-timeout=60",
                        grown.toString(),
                        reader.corpus().toString())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start()
                .waitFor();
        List<String> lines = new String(Files.readAllBytes(log), StandardCharsets.ISO_8859_1)
                .lines()
                .toList();
        System.out.println(reader + ": " + (status == 0 ? lines.get(lines.size() - 1) : "a finding, see " + log));
        return status == 0;
    }

    public static void fuzzerInitialize(String[] arguments) {
        target = Reader.valueOf(arguments[0]);
    }

    public static void fuzzerTestOneInput(byte[] input) {
        target.read(input);
    }
}
