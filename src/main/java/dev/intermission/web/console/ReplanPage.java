package dev.intermission.web.console;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.fleet.Register;
import dev.intermission.format.Field;
import dev.intermission.format.Json;
import dev.intermission.model.Crew;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;

/** Plans a break now, or again, from the fleet as it stands. */
@Path(Links.HOME)
public class ReplanPage {
    record View(BreakView subject, Form form, List<Crew> crew) {}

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
        ObjectNode request = JsonNodeFactory.instance.objectNode();
        request.set("reason", form.string("reason"));
        Stream.of("withoutCrew", "withCrew").forEach(list -> request.set(list, Json.tree(form.all(list))));
        return form.attempt(
                        () -> breaks.replan(visit.id(), Field.read(request, Breaks.ReplanRequest::read), visit.name()))
                .map(subject -> Reply.done(Links.to("break", subject.id()), "A new plan was asked for."))
                .orElseGet(() -> page(form));
    }

    private Response page(Form form) {
        BreakView subject = breaks.get(visit.id());
        List<String> named = subject.definition().terms().crew();
        List<Crew> crew = register.crew().stream()
                .filter(entry -> (named == null || named.contains(entry.id()))
                        && !subject.declinedCrew().contains(entry.id()))
                .toList();
        return Reply.page(form, Templates.replan(new View(subject, form, crew)));
    }
}
