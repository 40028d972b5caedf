package dev.intermission.web.console.breaks;

import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.format.Field;
import dev.intermission.model.Crew;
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
    record View(@Nullable BreakView subject, Form form, List<String> depots, List<String> crew) {}

    private final Visit visit;
    private final Breaks breaks;
    private final Assets assets;
    private final Register register;

    BreakFormPage(Visit visit, Breaks breaks, Assets assets, Register register) {
        this.visit = visit;
        this.breaks = breaks;
        this.assets = assets;
        this.register = register;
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
        return save(id, form, null);
    }

    @GET
    @Path("break/edit")
    @RolesAllowed("planner")
    public Response edit() {
        BreakView subject = breaks.get(visit.id());
        visit.at(subject);
        return page(subject, BreakForm.of(subject.definition(), visit.zone(), visit::typed));
    }

    @POST
    @Path("break/edit")
    @RolesAllowed("planner")
    public Response change(InputStream body) {
        BreakView subject = breaks.get(visit.id());
        visit.at(subject);
        return save(subject.id(), visit.form(body), subject);
    }

    private Response save(String id, Form form, @Nullable BreakView before) {
        return form.submit(
                () -> {
                    breaks.put(id, BreakForm.read(form, before == null ? null : before.definition()), visit.name())
                            .throwIfRefused();
                    return Reply.done(
                            Links.to("break", id), before == null ? "The break is scheduled." : "The break is saved.");
                },
                () -> page(before, form));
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
        return Reply.page(
                form,
                Templates.breakForm(new View(
                        subject,
                        form,
                        assets.depots(),
                        register.crew().stream().map(Crew::id).toList())));
    }
}
