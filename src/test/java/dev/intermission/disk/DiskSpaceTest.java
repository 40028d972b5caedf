package dev.intermission.disk;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DiskSpaceTest {
    @ParameterizedTest(name = "{0} MB free of {1}: low {2}, full {3}")
    @CsvSource({
        "2100, 20000, false, false",
        "1900, 20000, true, false",
        "19, 20000, true, true",
        "50, 200, true, false",
        "50000, 2000000, false, false",
        "0, 0, false, false"
    })
    void aDiskOfAnySizeIsLowWellBeforeItIsFull(long free, long total, boolean low, boolean full) {
        DiskSpace space = new DiskSpace(Path.of("data"), free << 20, total << 20);
        assertThat(space.isLow()).isEqualTo(low);
        assertThat(space.isFull()).isEqualTo(full);
    }

    @Test
    void aFolderThatIsYetToBeMadeIsOnItsParentsDisk(@TempDir Path parent) {
        assertThat(DiskSpace.of(parent.resolve("new/data")).total())
                .isPositive()
                .isEqualTo(DiskSpace.of(parent).total());
    }
}
