package dev.intermission.web.console.breaks;

import dev.intermission.breaks.BreakDefinition;
import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.fleet.Assets;
import dev.intermission.format.Field;
import dev.intermission.store.UnknownException;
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
import org.jspecify.annotations.Nullable;

/** Schedules a break, or changes one. */
@Path(Links.HOME)
public class BreakFormPage {
    /** The page; {@code subject} is null for a new break. */
    record View(@Nullable BreakView subject, Form form, List<String> depots) {}

    private final Visit visit;
    private final Breaks breaks;
    private final Assets assets;

    BreakFormPage(Visit visit, Breaks breaks, Assets assets) {
        this.visit = visit;
        this.breaks = breaks;
        this.assets = assets;
    }

    @GET
    @Path("breaks/new")
    @RolesAllowed("planner")
    public Response blank() {
        return page(null, BreakForm.blank(visit.now(), visit.zone(), assets.pricesFailure()));
    }

    @POST
    @Path("breaks/new")
    @RolesAllowed("planner")
    public Response schedule(InputStream body) {
        Form form = visit.form(body);
        String id = form.check("id", form.string("id"), Field::text).orElse("").strip();
        if (exists(id)) {
            form.reject("id", "there is a break of this name already");
        }
        save(id, form, null);
        return form.refused() ? page(null, form) : Reply.done(Links.to("break", id), "The break is scheduled.");
    }

    @GET
    @Path("break/edit")
    @RolesAllowed("planner")
    public Response edit() {
        BreakView subject = breaks.get(visit.id());
        return page(subject, BreakForm.of(subject.definition(), visit.zone()));
    }

    @POST
    @Path("break/edit")
    @RolesAllowed("planner")
    public Response change(InputStream body) {
        BreakView subject = breaks.get(visit.id());
        Form form = visit.form(body);
        save(subject.id(), form, subject.definition());
        return form.refused()
                ? page(subject, form)
                : Reply.done(Links.to("break", subject.id()), "The break is saved.");
    }

    private void save(String id, Form form, @Nullable BreakDefinition before) {
        form.attempt(() -> BreakForm.read(form, before))
                .filter(read -> !form.refused())
                .ifPresent(definition ->
                        form.reject(breaks.put(id, definition, visit.name()).violations()));
    }

    private boolean exists(String id) {
        try {
            breaks.get(id);
            return true;
        } catch (UnknownException e) {
            return false;
        }
    }

    private Response page(@Nullable BreakView subject, Form form) {
        return Reply.page(form, Templates.breakForm(new View(subject, form, assets.depots())));
    }
}
