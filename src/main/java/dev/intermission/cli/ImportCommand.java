package dev.intermission.cli;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.client.ServiceClient;
import dev.intermission.format.Documents;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.format.table.Table;
import dev.intermission.imports.ImportResult;
import dev.intermission.model.InvalidInputException;
import dev.intermission.sheets.ImportKind;
import dev.intermission.store.Stored;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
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
                    "bays, parts, asset-types, services, crew, assets, service-book, component-states or meter-readings.")
    private String kindName;

    @Parameters(index = "1", arity = "0..1", paramLabel = "FILE", description = "The sheet, as CSV or xlsx.")
    private @Nullable Path file;

    @Option(names = "--preview", description = "Check the file and say what would change, but change nothing.")
    private boolean preview;

    @Option(names = "--template", description = "Print a CSV file to fill in instead; this needs no service.")
    private boolean template;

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
        out.println(
                format == OutputFormat.JSON
                        ? Json.pretty(result)
                        : summary(Stored.read(result.toString(), ImportResult.class)));
    }

    private String route(ImportKind kind) {
        Table.Hints hints = sheetOptions.hints();
        return "/imports/" + kind.slug() + "?preview=" + preview
                + Optional.ofNullable(hints.sheet())
                        .map(sheet -> "&sheet=" + ServiceClient.escaped(sheet))
                        .orElse("")
                + Optional.ofNullable(hints.decimal())
                        .map(mark -> "&decimal=" + Names.of(mark))
                        .orElse("");
    }

    private static String summary(ImportResult result) {
        List<String> lines = new ArrayList<>();
        if (result.preview()) {
            for (ImportResult.Change change : result.changes()) {
                lines.add((change.outcome() == ImportResult.Outcome.ADDED ? "Add " : "Update ") + change.id());
                change.details().forEach(detail -> lines.add("    " + detail));
            }
        }
        result.ignoredColumns().forEach(heading -> lines.add("The column " + Names.quote(heading) + " is not used."));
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
