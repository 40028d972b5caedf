package dev.intermission.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.client.ServiceClient;
import dev.intermission.format.Documents;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.format.TextTable;
import dev.intermission.format.table.Table;
import dev.intermission.imports.ImportResult;
import dev.intermission.imports.SheetLayout;
import dev.intermission.model.InvalidInputException;
import dev.intermission.sheets.ImportKind;
import dev.intermission.store.Stored;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "import",
        header = "Import a spreadsheet into a running service.",
        description =
                "Takes a CSV or xlsx file, all or nothing; a repeat changes nothing. Import the kinds in the order listed, since each refers to those before it.",
        sortOptions = false)
final class ImportCommand implements Runnable {
    @Parameters(
            index = "0",
            paramLabel = "KIND",
            description =
                    "fleet (one sheet that sets up assets, types and services), bays, parts, asset-types, services, crew, assets, service-book, component-states, meter-readings or absences.")
    private String kindName;

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "The sheet, as CSV or xlsx.")
    private @Nullable Path file;

    @Option(names = "--preview", description = "Check the file and say what would change, but change nothing.")
    private boolean preview;

    @Option(names = "--template", description = "Print a CSV file to fill in instead; this needs no service.")
    private boolean template;

    @Option(
            names = "--headings",
            description = "List the file's headings, each with a guess at its column, and change nothing.")
    private boolean headings;

    @Option(names = "--guess", description = "Use those guesses, as is always done for the kind fleet.")
    private boolean guess;

    @Option(
            names = "--map",
            paramLabel = "HEADING=COLUMN",
            description =
                    "What one of the file's headings holds; with no COLUMN, it is not read. An import remembers this for files with the same headings.")
    private List<String> map = new ArrayList<>();

    @Option(
            names = "--set",
            paramLabel = "COLUMN=VALUE",
            description = "A value for each row that has none, such as serviceHours=3.")
    private List<String> set = new ArrayList<>();

    @Option(
            names = "--dates",
            paramLabel = "dayFirst|monthFirst",
            description = "How to read 01/02/2026, where the file's other dates do not show it.")
    private @Nullable String dates;

    @Option(names = "--format", paramLabel = "table|json", description = "How to print the result (default: table).")
    private OutputFormat format = OutputFormat.TABLE;

    @Mixin
    private SheetOptions sheetOptions;

    @Mixin
    private ServiceAddress address;

    @Spec
    private CommandSpec command;

    @Override
    public void run() {
        ImportKind kind = ImportKind.of(kindName);
        PrintWriter out = command.commandLine().getOut();
        if (template == (file != null)) {
            throw new InvalidInputException("", "give either a FILE to import or --template");
        }
        if (file == null) {
            out.print(new String(kind.template(), StandardCharsets.UTF_8));
            out.flush();
            return;
        }
        byte[] bytes = Documents.bytes(file);
        JsonNode result = address.client().send("POST", route(kind), bytes);
        if (format == OutputFormat.JSON) {
            out.println(Json.pretty(result));
        } else {
            out.println(
                    headings
                            ? table(Stored.read(result.toString(), SheetLayout.class))
                            : summary(Stored.read(result.toString(), ImportResult.class)));
        }
    }

    private String route(ImportKind kind) {
        Table.Hints hints = sheetOptions.hints();
        return "/imports/" + kind.slug() + (headings ? "/headings" : "") + "?preview=" + preview + "&guess=" + guess
                + query("sheet", Stream.ofNullable(hints.sheet()))
                + query("decimal", Stream.ofNullable(hints.decimal()).map(Names::of))
                + query("dates", Stream.ofNullable(dates))
                + query("map", map.stream())
                + query("set", set.stream());
    }

    private static String query(String name, Stream<String> values) {
        return values.map(value -> "&" + name + "=" + ServiceClient.escaped(value))
                .collect(Collectors.joining());
    }

    private static String table(SheetLayout layout) {
        TextTable table = new TextTable("Heading", layout.remembered() ? "Last read as" : "Guess", "First values");
        layout.headings()
                .forEach(heading -> table.row(
                        Names.quote(heading.heading()),
                        Objects.toString(heading.column(), "-"),
                        heading.samples().stream().map(Names::quote).collect(Collectors.joining(", "))));
        return table.toString().stripTrailing();
    }

    private static String summary(ImportResult result) {
        List<String> lines = new ArrayList<>();
        result.columns().stream()
                .filter(read -> !read.heading().replaceAll("\\(.*|[\\W_]", "").equalsIgnoreCase(read.column()))
                .forEach(read -> lines.add(Names.quote(read.heading()) + " is read as " + read.column() + "."));
        if (result.preview()) {
            for (ImportResult.Change change : result.changes()) {
                lines.add((change.outcome() == ImportResult.Outcome.ADDED ? "Add " : "Update ") + change.id());
                change.details().forEach(detail -> lines.add("    " + detail));
            }
        }
        SheetOptions.unused(result.ignoredColumns()).ifPresent(words -> lines.add("The " + words + "."));
        lines.addAll(result.warnings());
        lines.add("%s %s, %d %s: %d added, %d updated, %d unchanged.%s"
                .formatted(
                        result.preview() ? "Preview of" : "Imported",
                        result.kind(),
                        result.rows(),
                        result.rows() == 1 ? "row" : "rows",
                        result.added(),
                        result.updated(),
                        result.unchanged(),
                        result.preview() ? " Nothing was changed." : ""));
        return String.join("\n", lines);
    }
}
