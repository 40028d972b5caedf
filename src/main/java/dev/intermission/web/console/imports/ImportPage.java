package dev.intermission.web.console.imports;

import dev.intermission.format.table.DecimalMark;
import dev.intermission.format.table.Table;
import dev.intermission.imports.ImportResult;
import dev.intermission.imports.Imports;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.InvalidInputException.Violation;
import dev.intermission.sheets.ImportKind;
import dev.intermission.web.api.Caller;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Previews a spreadsheet, and imports it. The file is sent for each, so the service holds nothing between the two. */
@Path(Links.HOME)
public class ImportPage {
    /** The way through a first set-up passes these by. */
    private static final Set<ImportKind> EXTRAS =
            Set.of(ImportKind.SERVICES, ImportKind.SERVICE_BOOK, ImportKind.METER_READINGS);

    /** The page; {@code faults} are the file's, by row and column. */
    record View(
            ImportKind kind,
            List<ImportKind> kinds,
            Form form,
            @Nullable ImportResult result,
            List<Violation> faults) {
        /** How many changes there are beyond those that the result lists. */
        public int unlisted() {
            return result == null
                    ? 0
                    : result.added() + result.updated() - result.changes().size();
        }

        /** The kind to import after this one, if there is one. */
        public @Nullable ImportKind next() {
            return kinds.stream()
                    .dropWhile(other -> other != kind)
                    .skip(1)
                    .filter(other -> !EXTRAS.contains(other))
                    .findFirst()
                    .orElse(null);
        }
    }

    private final Visit visit;
    private final Imports imports;
    private final Caller caller;

    ImportPage(Visit visit, Imports imports, Caller caller) {
        this.visit = visit;
        this.imports = imports;
        this.caller = caller;
    }

    @GET
    @Path("import")
    public Response show() {
        return page(new Form(), null, List.of());
    }

    @POST
    @Path("import")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed("planner")
    public Response take(
            @RestForm @Nullable FileUpload file,
            @RestForm @Nullable String sheet,
            @RestForm @Nullable String decimal,
            @RestForm @Nullable String apply)
            throws IOException {
        Form form = new Form().set("sheet", sheet).set("decimal", decimal);
        if (file == null || Objects.toString(file.fileName(), "").isEmpty()) {
            form.reject("file", "choose a CSV or xlsx file");
            return page(form, null, List.of());
        }
        Table.Hints hints = new Table.Hints(form.text("sheet"), form.choice("decimal", DecimalMark.class));
        try (InputStream content = Files.newInputStream(file.uploadedFile())) {
            byte[] bytes = caller.bytes(content);
            return page(
                    form,
                    apply == null
                            ? imports.preview(kind(), bytes, hints, visit.name())
                            : imports.apply(kind(), bytes, hints, visit.name()),
                    List.of());
        } catch (InvalidInputException e) {
            form.reject(
                    "file",
                    "the file has " + Words.counted(e.violations().size(), "fault") + ", so nothing was imported");
            return page(form, null, e.violations());
        }
    }

    private ImportKind kind() {
        return visit.query().has("id") ? ImportKind.of(visit.id()) : ImportKind.PARTS;
    }

    private Response page(Form form, @Nullable ImportResult result, List<Violation> faults) {
        return Reply.page(
                form, Templates.importSheet(new View(kind(), List.of(ImportKind.values()), form, result, faults)));
    }
}
