package dev.intermission.web.console.studies;

import dev.intermission.format.table.DecimalMark;
import dev.intermission.format.table.Table;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.InvalidInputException.Violation;
import dev.intermission.sheets.LifeSheet;
import dev.intermission.studies.Studies;
import dev.intermission.studies.Study;
import dev.intermission.studies.StudyLog;
import dev.intermission.web.access.Redirects;
import dev.intermission.web.api.Caller;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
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
import java.util.stream.Stream;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** Fits a lifetime to a table of failures that was kept elsewhere. */
@Path(Links.HOME)
public class FailureDataPage {
    private static final int STUDIES = 10;

    /** {@code faults} are the file's, by row and column. */
    record View(Form form, List<Violation> faults, Listing<Study> studies) {}

    private final Visit visit;
    private final Caller caller;
    private final Studies studies;
    private final StudyLog log;

    FailureDataPage(Visit visit, Caller caller, Studies studies, StudyLog log) {
        this.visit = visit;
        this.caller = caller;
        this.studies = studies;
        this.log = log;
    }

    @GET
    @Path("lifetimes/upload")
    @RolesAllowed("planner")
    public Response show() {
        return page(new Form(), List.of());
    }

    @POST
    @Path("lifetimes/upload")
    @Consumes(MediaType.MULTIPART_FORM_DATA)
    @RolesAllowed("planner")
    public Response fit(
            @RestForm @Nullable FileUpload file,
            @RestForm @Nullable String ageColumn,
            @RestForm @Nullable String failedColumn,
            @RestForm @Nullable String failedWords,
            @RestForm @Nullable String survivedWords,
            @RestForm @Nullable String sheet,
            @RestForm @Nullable String decimal)
            throws IOException {
        Form form = new Form()
                .set("ageColumn", ageColumn)
                .set("failedColumn", failedColumn)
                .set("failedWords", failedWords)
                .set("survivedWords", survivedWords)
                .set("sheet", sheet)
                .set("decimal", decimal);
        if (file == null || Objects.toString(file.fileName(), "").isEmpty()) {
            form.reject("file", "choose a CSV or xlsx file");
            return page(form, List.of());
        }
        LifeSheet lives;
        try (InputStream content = Files.newInputStream(file.uploadedFile())) {
            lives = LifeSheet.read(
                    caller.bytes(content),
                    new LifeSheet.Mapping(
                            form.text("ageColumn"),
                            form.text("failedColumn"),
                            null,
                            null,
                            words(form, "failedWords"),
                            words(form, "survivedWords")),
                    new Table.Hints(form.text("sheet"), form.choice("decimal", DecimalMark.class)));
        } catch (InvalidInputException e) {
            form.reject(
                    "file",
                    "the file has " + Words.counted(e.violations().size(), "fault")
                            + ", listed above; mend that and choose it again");
            return page(form, e.violations());
        }
        return form.submit(
                () -> Redirects.to(Links.to(
                                "study", studies.fit(lives, null, visit.name()).id()))
                        .build(),
                () -> page(form, List.of()));
    }

    private static List<String> words(Form form, String name) {
        return Stream.of(form.value(name).split(",", -1))
                .map(String::strip)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private Response page(Form form, List<Violation> faults) {
        return Reply.page(
                form,
                Templates.failureData(new View(
                        form,
                        faults,
                        visit.listing("studies", STUDIES, range -> log.list(Study.Kind.FIT, null, range)))));
    }
}
