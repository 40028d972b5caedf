package dev.intermission.web.console.imports;

import dev.intermission.format.table.Table;
import dev.intermission.imports.ImportResult;
import dev.intermission.imports.Imports;
import dev.intermission.imports.Mappings;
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
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jboss.resteasy.reactive.server.multipart.FormValue;
import org.jboss.resteasy.reactive.server.multipart.MultipartFormDataInput;
import org.jspecify.annotations.Nullable;

/** Maps a spreadsheet, previews it, and imports it. The file is sent for each, so the service holds nothing between them. */
@Path(Links.HOME)
public class ImportPage {
    /** The way through a first set-up from several sheets. */
    private static final List<ImportKind> FIRST_STEPS = List.of(
            ImportKind.BAYS,
            ImportKind.PARTS,
            ImportKind.ASSET_TYPES,
            ImportKind.CREW,
            ImportKind.ASSETS,
            ImportKind.COMPONENT_STATES);

    /** The page; {@code faults} are the file's, by row and column. */
    record View(
            ImportKind kind,
            List<ImportKind> kinds,
            Form form,
            @Nullable MappingStep mapping,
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
            return FIRST_STEPS.stream()
                    .dropWhile(other -> other != kind)
                    .skip(1)
                    .findFirst()
                    .orElse(null);
        }

        public String label(String column) {
            return MappingStep.label(column);
        }

        /** A line of the preview, without the names that files give to fields. */
        public String plain(String detail) {
            String column = detail.replaceFirst("(?s):.*", "");
            return kind.columns().stream().anyMatch(field -> field.name().equals(column))
                            || column.equals("missionEstimated")
                    ? Words.worded(label(column))
                            + detail.substring(column.length()).replaceFirst("^: true$", "")
                    : detail;
        }
    }

    private final Visit visit;
    private final Imports imports;
    private final Mappings mappings;
    private final Caller caller;

    ImportPage(Visit visit, Imports imports, Mappings mappings, Caller caller) {
        this.visit = visit;
        this.imports = imports;
        this.mappings = mappings;
        this.caller = caller;
    }

    @GET
    @Path("import")
    public Response show() {
        return page(new Form(), null, null, List.of());
    }

    @POST
    @Path("import")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed("planner")
    public Response take(MultipartFormDataInput posted) throws IOException {
        Form form = new Form();
        byte[] file = null;
        for (Map.Entry<String, Collection<FormValue>> field : posted.getValues().entrySet()) {
            FormValue value = field.getValue().iterator().next();
            if (!value.isFileItem()) {
                form.set(field.getKey(), value.getValue());
            } else if (field.getKey().equals("file")
                    && !Objects.toString(value.getFileName(), "").isEmpty()) {
                try (InputStream content = value.getFileItem().getInputStream()) {
                    file = caller.bytes(content);
                }
            }
        }
        if (file == null) {
            form.reject("file", "choose a CSV or xlsx file");
            return page(form, null, null, List.of());
        }
        return take(form, file);
    }

    private Response take(Form form, byte[] file) {
        MappingStep step = null;
        try {
            step = new MappingStep(
                    kind(), form, mappings.layout(kind(), file, new Table.Hints(form.text("sheet"), null)));
            if (!step.hasRequiredColumns()) {
                return page(form, step, null, List.of());
            }
            return form.has("apply")
                    ? page(form, null, imports.apply(kind(), file, step.hints(), false, visit.name()), List.of())
                    : page(form, step, imports.preview(kind(), file, step.hints(), false), List.of());
        } catch (InvalidInputException e) {
            List<Violation> faults = step == null ? e.violations() : step.takeQuestions(e.violations());
            if (!faults.isEmpty()) {
                form.reject(
                        "file", "the file has " + Words.counted(faults.size(), "fault") + ", so nothing was imported");
            }
            return page(form, step, null, faults);
        }
    }

    private ImportKind kind() {
        return visit.query().has("id") ? ImportKind.of(visit.id()) : ImportKind.FLEET;
    }

    private Response page(
            Form form, @Nullable MappingStep step, @Nullable ImportResult result, List<Violation> faults) {
        return Reply.page(
                form,
                Templates.importSheet(new View(kind(), List.of(ImportKind.values()), form, step, result, faults)));
    }
}
