package dev.intermission.web.console.studies;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.reliability.fitting.Family;
import dev.intermission.studies.Learning;
import dev.intermission.studies.Studies;
import dev.intermission.studies.Study;
import dev.intermission.studies.StudyLog;
import dev.intermission.web.access.Redirects;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The lifetimes that an asset type's components are given, and the fits of them to the fleet's history. */
@Path(Links.HOME)
public class LifetimesPage {
    private static final int ROWS = 50;
    private static final int STUDIES = 10;

    /** The page; {@code type} is null where none is registered. */
    record View(
            List<String> types,
            @Nullable String type,
            @Nullable String unit,
            Listing<Component> components,
            Listing<Study> studies,
            Listing<Learning.Suggestion> suggestions) {}

    private final Visit visit;
    private final AssetTypes types;
    private final Studies studies;
    private final StudyLog log;
    private final Learning learning;

    LifetimesPage(Visit visit, AssetTypes types, Studies studies, StudyLog log, Learning learning) {
        this.learning = learning;
        this.visit = visit;
        this.types = types;
        this.studies = studies;
        this.log = log;
    }

    @GET
    @Path("lifetimes")
    public Response show() {
        List<String> ids = types.all().stream().map(AssetType::id).toList();
        String id =
                visit.query().has("id") ? visit.id() : ids.stream().findFirst().orElse(null);
        AssetType type = id == null ? null : types.get(id);
        return Reply.page(Templates.lifetimes(new View(
                ids,
                id,
                type == null ? null : type.unit(),
                visit.listing(
                        "page",
                        ROWS,
                        type == null ? List.<Component>of() : visit.found(type.components(), Component::id)),
                visit.listing("studies", STUDIES, range -> log.list(Study.Kind.LIFETIMES, id, range)),
                visit.listing("suggestions", STUDIES, learning.suggestions()))));
    }

    @POST
    @Path("lifetimes")
    @RolesAllowed("planner")
    public Response fit(InputStream body) {
        Study started =
                studies.lifetimes(visit.id(), visit.form(body).choice("distribution", Family.class), visit.name());
        return Redirects.to(Links.to("study", started.id())).build();
    }
}
