package dev.intermission.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.testing.Api;
import dev.intermission.testing.Depot;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

@QuarkusTest
class ImportCommandTest {
    private final String name = new Depot(0).name();

    @Test
    void aMappingAndAValueReachTheServiceAsTheyWereTypedAndTheMappingIsRemembered() throws IOException {
        Path file = Files.createTempFile("parts", ".csv");
        try {
            Files.writeString(file, "Ref %1$s,P&P = 5%% + VAT\n%1$s-a,12".formatted(name));

            assertThat(importParts(
                            file, "--map", "Ref " + name + "=id", "--map", "P&P = 5% + VAT=price", "--set", "stock=7"))
                    .contains("\"P&P = 5% + VAT\" is read as price.", "1 added");

            assertThat(Api.get("/parts/" + name + "-a").get("stock").asInt()).isEqualTo(7);
            assertThat(importParts(file, "--headings")).containsPattern("(?s)Last read as.*VAT\" +price +\"12\"");
        } finally {
            Files.delete(file);
        }
    }

    private static String importParts(Path file, String... options) {
        StringWriter out = new StringWriter();
        Main.commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(out, true))
                .execute(Stream.concat(
                                Stream.of(
                                        "import",
                                        "parts",
                                        file.toString(),
                                        "--url",
                                        "http://127.0.0.1:" + RestAssured.port),
                                Stream.of(options))
                        .toArray(String[]::new));
        return out.toString();
    }
}
