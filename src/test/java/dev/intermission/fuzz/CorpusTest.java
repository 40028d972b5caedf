package dev.intermission.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Replays the fuzzer's corpus. A file named {@code good-*} must be read, and any other refused with a reason. */
class CorpusTest {
    static List<Arguments> inputs() throws IOException {
        List<Arguments> inputs = new ArrayList<>();
        for (Reader reader : Reader.values()) {
            try (Stream<Path> files = Files.list(reader.corpus())) {
                files.sorted().forEach(file -> inputs.add(Arguments.of(reader, file)));
            }
        }
        return inputs;
    }

    @ParameterizedTest
    @MethodSource("inputs")
    void anInputIsReadOrRefusedAndNeverBreaksItsReader(Reader reader, Path input) throws IOException {
        boolean good = input.getFileName().toString().startsWith("good-");
        assertThat(reader.read(Files.readAllBytes(input)) > 0).isEqualTo(good);
    }
}
