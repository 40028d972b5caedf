package dev.intermission.web.console.breaks;

import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.breaks.Pinning;
import dev.intermission.breaks.Pins;
import dev.intermission.breaks.Solves;
import dev.intermission.fleet.Register;
import dev.intermission.model.Crew;
import dev.intermission.planning.Search;
import dev.intermission.web.console.frame.Binding;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.work.tasks.AssetComponent;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Pins work in a break or forbids it, one component at a time, and says what that costs. */
@Path(Links.HOME)
public class PinsPage {
    private static final Search SEARCH = Solves.search(10.0, null);

    /** {@code tried} is null unless a choice was tried and not saved. */
    record View(BreakView subject, Pins pins, Form form, List<String> crew, Pinning.@Nullable PinsTried tried) {}

    private final Visit visit;
    private final Breaks breaks;
    private final Pinning pinning;
    private final Register register;

    PinsPage(Visit visit, Breaks breaks, Pinning pinning, Register register) {
        this.visit = visit;
        this.breaks = breaks;
        this.pinning = pinning;
        this.register = register;
    }

    @GET
    @Path("break/pins")
    @RolesAllowed("planner")
    public Response show() {
        return page(visit.query(), null);
    }

    @POST
    @Path("break/pins")
    @RolesAllowed("planner")
    public Response choose(InputStream body) {
        Form form = visit.form(body);
        Optional<Pins> wanted = form.attempt(() -> wanted(form)).filter(read -> !form.refused());
        if (form.has("preview")) {
            return page(
                    form,
                    wanted.flatMap(pins -> form.attempt(() -> pinning.preview(visit.id(), pins, SEARCH)))
                            .orElse(null));
        }
        return wanted.flatMap(pins -> form.attempt(() -> put(pins)))
                .map(tried -> Reply.done(Links.to("break", visit.id()), outcome(tried)))
                .orElseGet(() -> page(form, null));
    }

    @POST
    @Path("break/unpin")
    @RolesAllowed("planner")
    public Response remove(InputStream body) {
        Form form = visit.form(body);
        AssetComponent subject = new AssetComponent(form.required("assetId"), form.required("component"));
        return Reply.attempt(
                Links.to("break/pins", visit.id()),
                () -> outcome(put(breaks.get(visit.id()).pinsOrNone().without(subject))));
    }

    private Pinning.PinsTried put(Pins pins) {
        return pinning.put(visit.id(), pins, SEARCH, visit.name());
    }

    private static String outcome(Pinning.PinsTried tried) {
        return "A new plan was asked for. " + tried.effect();
    }

    /** The form's choice takes the place of any other about its component. */
    private Pins wanted(Form form) {
        Binding choice = form.bind().text("assetId", "component", "action");
        Pins others = breaks.get(visit.id())
                .pinsOrNone()
                .without(new AssetComponent(form.value("assetId"), form.value("component")));
        if (form.has("forbid")) {
            return others.with(choice.read(Pins.ForbiddenTask::read));
        }
        return others.with(choice.text("crew")
                .number("member")
                .time("startsAt", visit.zone())
                .read(Pins.PinnedTask::read));
    }

    private Response page(Form form, Pinning.@Nullable PinsTried tried) {
        BreakView subject = breaks.get(visit.id());
        List<String> crew = register.crew().stream()
                .filter(subject.definition().terms()::invites)
                .map(Crew::id)
                .toList();
        return Reply.page(form, Templates.pins(new View(subject, subject.pinsOrNone(), form, crew, tried)));
    }
}
