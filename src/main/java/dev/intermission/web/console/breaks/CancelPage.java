package dev.intermission.web.console.breaks;

import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.format.Field;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Optional;

/** Calls a break off. */
@Path(Links.HOME)
public class CancelPage {
    record View(BreakView subject, Form form) {}

    private final Visit visit;
    private final Breaks breaks;

    CancelPage(Visit visit, Breaks breaks) {
        this.visit = visit;
        this.breaks = breaks;
    }

    @GET
    @Path("break/cancel")
    @RolesAllowed("planner")
    public Response show() {
        return page(new Form());
    }

    @POST
    @Path("break/cancel")
    @RolesAllowed("planner")
    public Response cancel(InputStream body) {
        Form form = visit.form(body);
        return form.submit(
                () -> {
                    breaks.cancel(
                            visit.id(),
                            form.bind()
                                    .text("reason")
                                    .read(given -> Optional.ofNullable(
                                            given.get("reason").optional(Field::text)))
                                    .orElse(null),
                            visit.name());
                    return Reply.done(Links.to("break", visit.id()), "The break is cancelled.");
                },
                () -> page(form));
    }

    private Response page(Form form) {
        return Reply.page(form, Templates.cancel(new View(breaks.get(visit.id()), form)));
    }
}
