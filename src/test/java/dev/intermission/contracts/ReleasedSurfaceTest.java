package dev.intermission.contracts;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A program written against any release still compiles, and still finds its flags and routes. */
class ReleasedSurfaceTest {
    @ParameterizedTest
    @EnumSource
    void nothingThatWasReleasedHasGone(Surface surface) throws IOException {
        Set<String> today = surface.lines();

        for (Path release : EarlierReleasesIT.releases()) {
            List<String> promised = Files.readAllLines(surface.fileIn(release));

            assertThat(promised).isNotEmpty();
            assertThat(promised.stream().filter(line -> !today.contains(line)))
                    .as("what %s promised and is gone; put it back beside the new", surface.fileIn(release))
                    .isEmpty();
        }
    }
}
