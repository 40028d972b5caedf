package dev.intermission.web.console.breaks;

import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.fleet.Register;
import dev.intermission.model.Crew;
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
import java.util.List;

/** Plans a break now, or again, from the fleet as it stands. */
@Path(Links.HOME)
public class ReplanPage {
    record View(BreakView subject, Form form, List<String> crew) {}

    private final Visit visit;
    private final Breaks breaks;
    private final Register register;

    ReplanPage(Visit visit, Breaks breaks, Register register) {
        this.visit = visit;
        this.breaks = breaks;
        this.register = register;
    }

    @GET
    @Path("break/replan")
    @RolesAllowed("planner")
    public Response show() {
        return page(new Form());
    }

    @POST
    @Path("break/replan")
    @RolesAllowed("planner")
    public Response replan(InputStream body) {
        Form form = visit.form(body);
        return form.submit(
                () -> {
                    breaks.replan(
                            visit.id(),
                            form.bind()
                                    .text("reason")
                                    .choices("withoutCrew", "withCrew")
                                    .read(Breaks.ReplanRequest::read),
                            visit.name());
                    return Reply.done(Links.to("break", visit.id()), "A new plan was asked for.");
                },
                () -> page(form));
    }

    private Response page(Form form) {
        BreakView subject = breaks.get(visit.id());
        List<String> named = subject.definition().terms().crew();
        List<String> crew = register.crew().stream()
                .filter(entry -> (named == null || named.contains(entry.id()))
                        && !subject.declinedCrew().contains(entry.id()))
                .map(Crew::id)
                .toList();
        return Reply.page(form, Templates.replan(new View(subject, form, crew)));
    }
}
