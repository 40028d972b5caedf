package dev.intermission.fuzz;

import dev.intermission.breaks.BreakScheduled;
import dev.intermission.fleet.MissionReport;
import dev.intermission.format.Documents;
import dev.intermission.format.Field;
import dev.intermission.format.Json;
import dev.intermission.format.ProblemReader;
import dev.intermission.format.table.Table;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Problem;
import dev.intermission.sheets.FleetSheet;
import dev.intermission.sheets.ImportKind;
import dev.intermission.sheets.LifeSheet;
import dev.intermission.sheets.StateSheet;
import dev.intermission.spares.SpareStudy;
import dev.intermission.work.Receipt;
import dev.intermission.work.WorkReport;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;

/** Our readers of users' bytes. Whatever it is given, each must either read it or throw InvalidInputException. */
enum Reader {
    PROBLEM,
    EVENT,
    SPARE_STUDY,
    SHEET;

    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    /** Inputs to start from, and those that once broke a reader. */
    Path corpus() {
        return Path.of(
                "src/test/resources/fuzz", name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    /** How many of the ways to read such an input took it. */
    long read(byte[] input) {
        return ways(input).stream().filter(Reader::takes).count();
    }

    private List<Runnable> ways(byte[] input) {
        return switch (this) {
            case PROBLEM -> List.of(() -> readsBackAsItself(ProblemReader.read(Documents.parse(input))));
            case EVENT ->
                List.of(
                        () -> event(input, field -> MissionReport.read(field, NOW)),
                        () -> event(input, field -> WorkReport.read(field, NOW)),
                        () -> event(input, field -> Receipt.read(field, NOW)),
                        () -> event(input, BreakScheduled::read));
            case SPARE_STUDY ->
                List.of(() -> SpareStudy.read(Documents.parse(input)).checkRunnable());
            case SHEET ->
                Stream.concat(
                                Stream.<Runnable>of(
                                        () -> LifeSheet.read(input, LifeSheet.Mapping.NONE, Table.Hints.NONE)),
                                Arrays.stream(ImportKind.values()).map(kind -> () -> sheet(input, kind)))
                        .toList();
        };
    }

    private static boolean takes(Runnable reading) {
        try {
            reading.run();
            return true;
        } catch (InvalidInputException refused) {
            if (refused.violations().isEmpty()) {
                throw new AssertionError("refused with no reason", refused);
            }
            return false;
        }
    }

    private static void readsBackAsItself(Problem problem) {
        String written = Json.write(problem);
        try {
            Problem again = ProblemReader.read(Documents.parseJson(written.getBytes(StandardCharsets.UTF_8)));
            if (!again.equals(problem)) {
                throw new AssertionError("read back as another problem: " + written);
            }
        } catch (InvalidInputException e) {
            throw new AssertionError("refused its own writing: " + written, e);
        }
    }

    private static void event(byte[] input, Function<Field, ?> reader) {
        Field.readIgnoringUnknown(Documents.parseJson(input), reader);
    }

    private static void sheet(byte[] input, ImportKind kind) {
        Table table = kind.table(input, Table.Hints.NONE);
        if (kind == ImportKind.COMPONENT_STATES) {
            new StateSheet(table).read(Map.of("truck-01", Set.of("engine", "pump")));
        } else {
            new FleetSheet(kind, table).read(Map.of());
        }
    }
}
