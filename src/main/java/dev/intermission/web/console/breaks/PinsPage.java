package dev.intermission.web.console.breaks;

import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.breaks.Pinning;
import dev.intermission.breaks.Pins;
import dev.intermission.breaks.Solves;
import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.Names;
import dev.intermission.model.Member;
import dev.intermission.planning.Search;
import dev.intermission.web.console.frame.Binding;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Option;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import dev.intermission.work.tasks.AssetComponent;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Adds a task to a break, says who does one or when, or drops one; and says what that costs. The API calls these pins. */
@Path(Links.HOME)
public class PinsPage {
    private static final Search SEARCH = Solves.search(10.0, null);
    private static final int ROWS = 25;

    /**
     * The page.
     *
     * @param assetId null until the asset is chosen
     * @param tried null unless a choice was tried and not saved
     */
    record View(
            BreakView subject,
            Listing<Choice> choices,
            Form form,
            @Nullable String assetId,
            List<Option> work,
            List<Option> people,
            @Nullable Trial tried) {}

    /** Work that must be done or, with no {@code pin}, that is dropped. */
    record Choice(
            String assetId, String component, @Nullable String action, Pins.@Nullable PinnedTask pin) {
        static List<Choice> of(Pins pins) {
            return Stream.concat(
                            pins.pinned().stream()
                                    .map(pin -> new Choice(pin.assetId(), pin.component(), pin.action(), pin)),
                            pins.forbidden().stream()
                                    .map(ban -> new Choice(ban.assetId(), ban.component(), ban.action(), null)))
                    .toList();
        }

        public String job() {
            return action == null ? component : Words.job(component, action);
        }

        public String who() {
            if (pin == null) {
                return "";
            }
            return pin.crew() == null
                    ? "Anyone"
                    : pin.member() == null ? pin.crew() : Words.called(new Member(pin.crew(), pin.member()));
        }

        String text() {
            return String.join(" ", assetId, Words.assetName(assetId), job(), who());
        }
    }

    record Trial(String effect, List<String> warnings) {}

    private final Visit visit;
    private final Breaks breaks;
    private final Pinning pinning;
    private final Register register;
    private final Assets assets;
    private final AssetTypes types;

    PinsPage(Visit visit, Breaks breaks, Pinning pinning, Register register, Assets assets, AssetTypes types) {
        this.visit = visit;
        this.breaks = breaks;
        this.pinning = pinning;
        this.register = register;
        this.assets = assets;
        this.types = types;
    }

    /** The address may fill in the asset and the work. A choice that was made about that work fills in the rest. */
    @GET
    @Path("break/pins")
    @RolesAllowed("planner")
    public Response show() {
        BreakView subject = subject();
        Form form = visit.query();
        subject.pinsOrNone().pinned().stream()
                .filter(pin -> new AssetComponent(pin.assetId(), pin.component()).equals(chosen(form)))
                .forEach(pin -> form.set("who", pin.crew() == null ? null : Option.joined(pin.crew(), pin.member()))
                        .set("startsAt", pin.startsAt(), visit.zone()));
        return page(subject, form, null);
    }

    @POST
    @Path("break/pins")
    @RolesAllowed("planner")
    public Response choose(InputStream body) {
        BreakView subject = subject();
        Form form = visit.form(body);
        return form.submit(
                () -> form.has("preview")
                        ? page(
                                subject,
                                form,
                                trial(subject, pinning.preview(subject.id(), wanted(subject, form), SEARCH)))
                        : Reply.done(Links.to("break", subject.id()), save(subject, wanted(subject, form))),
                () -> page(subject, form, null));
    }

    @POST
    @Path("break/unpin")
    @RolesAllowed("planner")
    public Response remove(InputStream body) {
        BreakView subject = subject();
        Form form = visit.form(body);
        AssetComponent work = new AssetComponent(form.required("assetId"), form.required("component"));
        return Reply.attempt(
                Links.to("break/pins", subject.id()),
                () -> save(subject, subject.pinsOrNone().without(work)));
    }

    private BreakView subject() {
        BreakView subject = breaks.get(visit.id());
        visit.at(subject);
        return subject;
    }

    private String save(BreakView subject, Pins pins) {
        String effect = trial(subject, pinning.put(subject.id(), pins, SEARCH, visit.name()))
                .effect();
        return "A new plan was asked for." + (pins.isEmpty() ? "" : " " + effect);
    }

    private static Trial trial(BreakView subject, Pinning.PinsTried tried) {
        return new Trial(
                PlanReading.priceOfPins(
                        tried.pinned(),
                        tried.unpinned(),
                        subject.definition().terms().window().objective()),
                tried.warnings());
    }

    private static AssetComponent chosen(Form form) {
        return new AssetComponent(
                form.assetId(form.value("assetId")),
                Option.parts(form.value("work")).stream().findFirst().orElse(""));
    }

    /** The form's choice takes the place of any other about its component. A drop leaves it no other action to fall back on. */
    private Pins wanted(BreakView subject, Form form) {
        Binding choice = form.bind().asset("assetId").pair("work", "component", "action");
        Pins others = subject.pinsOrNone().without(chosen(form));
        return form.has("forbid")
                ? others.with(choice.put("action", null).read(Pins.ForbiddenTask::read))
                : others.with(
                        choice.person("who").time("startsAt", visit.zone()).read(Pins.PinnedTask::read));
    }

    private Response page(BreakView subject, Form form, @Nullable Trial tried) {
        Optional<TrackedAsset> asset = form.has("assetId")
                ? assets.withIds(List.of(form.assetId(form.required("assetId")))).stream()
                        .findFirst()
                : Optional.empty();
        if (form.has("assetId") && asset.isEmpty()) {
            form.reject("assetId", Names.unknown("asset", form.value("assetId"), visit.assetNames()));
        }
        return Reply.page(
                form,
                Templates.pins(new View(
                        subject,
                        visit.listing("pins", ROWS, visit.found(Choice.of(subject.pinsOrNone()), Choice::text)),
                        form,
                        asset.map(TrackedAsset::id).orElse(null),
                        asset.map(found -> Option.work(found.workable(types.get(found.type())), found.defects()))
                                .orElse(List.of()),
                        Option.people(
                                register.crew().stream()
                                        .filter(subject.definition().terms()::invites)
                                        .toList(),
                                "any"),
                        tried)));
    }
}
