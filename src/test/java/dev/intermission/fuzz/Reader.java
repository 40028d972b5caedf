package dev.intermission.fuzz;

import dev.intermission.breaks.BreakScheduled;
import dev.intermission.fleet.Defect;
import dev.intermission.fleet.MissionReport;
import dev.intermission.format.Documents;
import dev.intermission.format.Field;
import dev.intermission.format.Json;
import dev.intermission.format.ProblemReader;
import dev.intermission.format.table.Mapping;
import dev.intermission.format.table.Table;
import dev.intermission.messaging.decoding.EventDecoder;
import dev.intermission.model.AssetType;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Problem;
import dev.intermission.outbox.Topic;
import dev.intermission.sheets.AbsenceSheet;
import dev.intermission.sheets.FleetList;
import dev.intermission.sheets.FleetSheet;
import dev.intermission.sheets.HeadingGuesses;
import dev.intermission.sheets.ImportKind;
import dev.intermission.sheets.LifeSheet;
import dev.intermission.sheets.MeterSheets;
import dev.intermission.sheets.StateSheet;
import dev.intermission.spares.SpareStudy;
import dev.intermission.testing.Api;
import dev.intermission.testing.Avro;
import dev.intermission.work.Receipt;
import dev.intermission.work.WorkReport;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Instant;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.avro.Schema;

/** Our readers of users' bytes. Whatever it is given, each must either read it or throw InvalidInputException. */
enum Reader {
    PROBLEM,
    EVENT,
    AVRO_EVENT,
    SPARE_STUDY,
    SHEET;

    private static final Instant NOW = Instant.parse("2030-01-01T00:00:00Z");

    /** The shipped schemas, then one of every other type. The first byte of an {@code AVRO_EVENT} chooses among them. */
    private static final List<Schema> WRITERS = Stream.concat(
                    Topic.inbound().stream().map(Avro::shipped),
                    Stream.of(new Schema.Parser().parse(Api.json("""
     {type: 'record', name: 'Odd', fields: [
         {name: 'receiptId', type: ['int', 'float', {type: 'fixed', name: 'Id', size: 16, logicalType: 'uuid'}]},
         {name: 'partId', type: ['string', 'bytes', {type: 'fixed', name: 'Whole', size: 4, logicalType: 'decimal', precision: 9}]},
         {name: 'quantity', type: ['double', {type: 'bytes', logicalType: 'decimal', precision: 9, scale: 2}]},
         {name: 'receivedAt', type: [{type: 'long', logicalType: 'timestamp-micros'}, {type: 'int', logicalType: 'date'}, 'string', 'double']},
         {name: 'local', type: {type: 'long', logicalType: 'local-timestamp-millis'}},
         {name: 'more', type: ['null', 'Odd', {type: 'array', items: 'null'}, {type: 'map', values: 'Odd'}]}]}""").toString())))
            .toList();

    private static final EventDecoder DECODER = new EventDecoder(
            id -> WRITERS.stream().skip(Long.parseLong(id.value()) - 1).findFirst());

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
            case EVENT -> events(input);
            case AVRO_EVENT ->
                events(
                        input.length == 0
                                ? input
                                : Avro.framed(
                                        1 + Byte.toUnsignedInt(input[0]) % WRITERS.size(),
                                        Arrays.copyOfRange(input, 1, input.length)));
            case SPARE_STUDY ->
                List.of(() -> SpareStudy.read(Documents.parse(input)).checkRunnable());
            case SHEET -> sheets(zippedIfParts(input));
        };
    }

    private static List<Runnable> sheets(byte[] file) {
        return Stream.concat(
                        Stream.<Runnable>of(() -> LifeSheet.read(file, LifeSheet.Mapping.NONE, Table.Hints.NONE)),
                        Arrays.stream(ImportKind.values()).map(kind -> () -> sheet(file, kind)))
                .toList();
    }

    /** A mutation of a zip file seldom unpacks, so a workbook can also be given as its parts, each after {@code == its/name}. */
    private static byte[] zippedIfParts(byte[] input) {
        String text = new String(input, StandardCharsets.ISO_8859_1);
        if (!text.startsWith("== ")) {
            return input;
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Set<String> names = new HashSet<>();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (String part : text.substring(3).split("\n== ", -1)) {
                String[] nameAndContent = part.split("\n", 2);
                if (nameAndContent.length == 2 && names.add(nameAndContent[0])) {
                    zip.putNextEntry(new ZipEntry(nameAndContent[0]));
                    zip.write(nameAndContent[1].getBytes(StandardCharsets.ISO_8859_1));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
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

    private static List<Runnable> events(byte[] input) {
        return Stream.<Function<Field, ?>>of(
                        field -> MissionReport.read(field, NOW),
                        field -> Defect.read(field, NOW),
                        field -> WorkReport.read(field, NOW),
                        field -> Receipt.read(field, NOW),
                        BreakScheduled::read)
                .<Runnable>map(reader -> () -> Field.readIgnoringUnknown(DECODER.decode(input), reader))
                .toList();
    }

    private static void sheet(byte[] input, ImportKind kind) {
        Mapping guesses =
                new Mapping(HeadingGuesses.of(kind, kind.survey(input, Table.Hints.NONE), LocalDate.EPOCH), Map.of());
        Table table = kind.table(input, new Table.Hints(null, null, null, guesses));
        switch (kind) {
            case COMPONENT_STATES -> new StateSheet(table).read(Map.of("truck-01", Set.of("engine", "pump")));
            case METER_READINGS -> MeterSheets.readings(table, Set.of("truck-01"), NOW);
            case SERVICE_BOOK -> MeterSheets.book(table, Map.of("truck-01", Set.of("oil")), NOW);
            case ABSENCES -> AbsenceSheet.read(table, Map.of("fitter", 2));
            case FLEET -> {
                FleetList list = new FleetList(table);
                list.book(
                        list.types(Map.of()).assetTypes().stream()
                                .collect(Collectors.toMap(AssetType::id, type -> type)),
                        NOW);
                list.dailyUse(NOW);
                new FleetSheet(ImportKind.ASSETS, table).read(Map.of());
            }
            default -> new FleetSheet(kind, table).read(Map.of());
        }
    }
}
