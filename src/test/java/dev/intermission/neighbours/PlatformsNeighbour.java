package dev.intermission.neighbours;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Maven resolves the build as it would on each platform, and finds that platform's native programs. None is run. */
class PlatformsNeighbour {
    private static final List<String> PROFILES = List.of("linux-x86-64", "linux-arm", "macos-x86-64", "macos-arm");

    @ParameterizedTest
    @CsvSource(textBlock = """
            linux-x86-64, postgres-linux-x86_64.txz,  ortools-linux-x86-64/libjniortools.so
            linux-arm,    postgres-linux-arm_64.txz,  ortools-linux-aarch64/libjniortools.so
            macos-x86-64, postgres-darwin-x86_64.txz, ortools-darwin-x86-64/libjniortools.dylib
            macos-arm,    postgres-darwin-arm_64.txz, ortools-darwin-aarch64/libjniortools.dylib
            """)
    void theBuildResolves(String platform, String postgres, String solver, @TempDir Path folder) throws IOException {
        Path classPath = folder.resolve("class-path");
        Path log = folder.resolve("maven.log");
        Process maven = new ProcessBuilder(
                        "mvn",
                        "--batch-mode",
                        "dependency:build-classpath",
                        "-DincludeGroupIds=io.zonky.test.postgres,com.google.ortools",
                        "-Dmdep.outputFile=" + classPath,
                        PROFILES.stream()
                                .map(profile -> profile.equals(platform) ? profile : "!" + profile)
                                .collect(Collectors.joining(",", "-P", "")))
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();

        assertThat(maven.onExit().join().exitValue())
                .as("%s", Files.readString(log))
                .isZero();
        List<String> files = new ArrayList<>();
        for (String path : Files.readString(classPath).split(File.pathSeparator, -1)) {
            try (ZipFile jar = new ZipFile(path)) {
                jar.stream().map(ZipEntry::getName).forEach(files::add);
            }
        }
        assertThat(files)
                .filteredOn(file -> file.endsWith(".txz") || file.contains("libjniortools"))
                .containsExactlyInAnyOrder(postgres, solver);
    }
}
