package dev.intermission.web.console;

import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.breaks.Pinning;
import dev.intermission.breaks.Pins;
import dev.intermission.breaks.Solves;
import dev.intermission.fleet.Register;
import dev.intermission.format.Field;
import dev.intermission.model.Crew;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.InvalidInputException.Violation;
import dev.intermission.planning.Search;
import dev.intermission.work.tasks.AssetComponent;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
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
                    wanted.flatMap(pins -> tried(form, () -> pinning.preview(visit.id(), pins, SEARCH)))
                            .orElse(null));
        }
        return wanted.flatMap(pins -> tried(form, () -> put(pins)))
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
        ObjectNode choice = JsonNodeFactory.instance.objectNode();
        Stream.of("assetId", "component", "action").forEach(name -> choice.set(name, form.string(name)));
        Pins others = breaks.get(visit.id())
                .pinsOrNone()
                .without(new AssetComponent(form.value("assetId"), form.value("component")));
        if (form.has("forbid")) {
            return others.with(Field.read(choice, Pins.ForbiddenTask::read));
        }
        choice.set("crew", form.string("crew"));
        choice.set("member", form.number("member"));
        if (form.has("startsAt")) {
            choice.put("startsAt", BreakForm.time(form, "startsAt", visit.zone(), null));
        }
        return others.with(Field.read(choice, Pins.PinnedTask::read));
    }

    /** Only the form's own choice is new, so a fault in a list of pins is a fault of the form. */
    private static Optional<Pinning.PinsTried> tried(Form form, Supplier<Pinning.PinsTried> trial) {
        return form.attempt(() -> {
            try {
                return trial.get();
            } catch (InvalidInputException e) {
                throw new InvalidInputException(e.violations().stream()
                        .map(fault -> new Violation(
                                fault.path().replaceFirst("^(pinned|forbidden)\\[\\d+]\\.?", ""), fault.message()))
                        .toList());
            }
        });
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
