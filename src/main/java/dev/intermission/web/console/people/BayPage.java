package dev.intermission.web.console.people;

import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.format.WorkshopReader;
import dev.intermission.model.Bay;
import dev.intermission.model.Fleet;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.Database;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.work.booking.Retirement;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The pits, lifts and other places that some work needs. */
@Path(Links.HOME)
public class BayPage {
    private static final int ROWS = 50;
    private static final String LIST = Links.HOME + "/bays";

    record Index(Listing<Bay> bays) {}

    /** {@code bay} is null for a new kind. */
    record View(@Nullable Bay bay, Form form, List<String> depots) {}

    private final Visit visit;
    private final Database database;
    private final Register register;
    private final Assets assets;
    private final Retirement retirement;

    BayPage(Visit visit, Database database, Register register, Assets assets, Retirement retirement) {
        this.visit = visit;
        this.database = database;
        this.register = register;
        this.assets = assets;
        this.retirement = retirement;
    }

    @GET
    @Path("bays")
    public Response list() {
        return Reply.page(
                Templates.bays(new Index(visit.listing("page", ROWS, visit.found(register.bays(), Bay::key)))));
    }

    @GET
    @Path("bay")
    @RolesAllowed("planner")
    public Response show() {
        Bay bay = named();
        return page(new Form().set("count", bay == null ? 1 : bay.count()));
    }

    @POST
    @Path("bay")
    @RolesAllowed("planner")
    public Response save(InputStream body) {
        Form form = visit.form(body);
        return form.submit(
                () -> database.exclusively(() -> {
                    Bay before = named();
                    Bay bay = (before == null
                                    ? form.bind().text("id", "depot")
                                    : form.bind().over(before))
                            .number("count")
                            .read(WorkshopReader::bay);
                    if (before == null
                            && register.bays().stream()
                                    .anyMatch(known -> known.key().equals(bay.key()))) {
                        throw new InvalidInputException(
                                "id", "these bays are listed already; change how many there are instead");
                    }
                    register.put(new Fleet(List.of(), List.of(), List.of(), List.of(), List.of(bay)), visit.name());
                    return Reply.done(LIST, "The bays are saved.");
                }),
                () -> page(form));
    }

    @POST
    @Path("bay/remove")
    @RolesAllowed("planner")
    public Response remove() {
        return Reply.attempt(LIST, () -> {
            retirement.retireBay(visit.id(), visit.query().text("depot"), visit.name());
            return "The bays are removed.";
        });
    }

    private @Nullable Bay named() {
        return visit.query().has("id") ? register.bay(visit.id(), visit.query().text("depot")) : null;
    }

    private Response page(Form form) {
        return Reply.page(form, Templates.bay(new View(named(), form, assets.depots())));
    }
}
