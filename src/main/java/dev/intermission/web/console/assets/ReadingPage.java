package dev.intermission.web.console.assets;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Counter;
import dev.intermission.fleet.History;
import dev.intermission.fleet.MissionReport;
import dev.intermission.fleet.Ruling;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.model.InvalidInputException;
import dev.intermission.web.console.frame.Binding;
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
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/** Enters a reading by hand, and rules on one that is in doubt. */
@Path(Links.HOME)
public class ReadingPage {
    private static final String TITLE = "Enter a reading";
    private static final String OTHER = "otherMeter:";

    record View(AssetView asset, Form form, List<String> otherMeters, List<String> components) {
        public Form.Input other(String meter) {
            return form.field(OTHER + meter);
        }

        public String unit() {
            return Objects.toString(asset.unit(), "");
        }
    }

    private final Visit visit;
    private final WhichAsset which;
    private final Assets assets;
    private final AssetTypes types;
    private final History history;

    ReadingPage(Visit visit, WhichAsset which, Assets assets, AssetTypes types, History history) {
        this.visit = visit;
        this.which = which;
        this.assets = assets;
        this.types = types;
        this.history = history;
    }

    @GET
    @Path("asset/reading")
    @RolesAllowed("reporter")
    public Response show() {
        return which.then(TITLE, asset -> page(asset, new Form().setFreshId("missionId")));
    }

    @POST
    @Path("asset/reading")
    @RolesAllowed("reporter")
    public Response enter(InputStream body) {
        Form form = visit.form(body);
        return which.then(
                TITLE,
                asset -> form.submit(
                        () -> {
                            MissionReport report = read(asset, form);
                            history.record(List.of(report), visit.name()).get(0).throwUnlessKept("completedAt");
                            String next = Links.to("asset", asset.id());
                            return assets.get(asset.id()).doubts().stream()
                                            .anyMatch(doubt -> doubt.missionId().equals(report.missionId()))
                                    ? Reply.warn(
                                            next,
                                            "The reading is entered, but it looks wrong. If it is, strike it out below, or enter the right one.")
                                    : Reply.done(next, "The reading is entered.");
                        },
                        () -> page(asset, form)));
    }

    @POST
    @Path("asset/rule")
    @RolesAllowed("planner")
    public Response rule(InputStream body) {
        Form form = visit.form(body);
        return rule(
                form,
                form.required("missionId"),
                form.has("component")
                        ? new Counter(null, form.required("component"))
                        : new Counter(form.required("meter"), null),
                form.supplied("verdict", field -> field.choice(Ruling.Outcome.class)));
    }

    /** For a slip that raised no doubt. */
    @POST
    @Path("asset/reading/strike")
    @RolesAllowed("planner")
    public Response strike(InputStream body) {
        return rule(visit.form(body), visit.query().required("missionId"), Counter.OWN_METER, Ruling.Outcome.STRUCK);
    }

    private Response rule(Form button, String missionId, Counter counter, Ruling.Outcome verdict) {
        return Reply.attempt(button, () -> {
            history.rule(visit.id(), missionId, counter, verdict, visit.name());
            return "The reading is " + (verdict == Ruling.Outcome.STRUCK ? "struck out" : Names.of(verdict)) + ".";
        });
    }

    /** It is taken as an inspection, since a mission would lapse the tasks of a break that is under way. */
    private MissionReport read(AssetView asset, Form form) {
        Map<String, Double> others = new HashMap<>();
        otherMeters(asset).stream()
                .filter(meter -> form.has(OTHER + meter))
                .forEach(meter -> form.check(OTHER + meter, form.number(OTHER + meter), Field::nonNegative)
                        .ifPresent(reading -> others.put(meter, reading)));
        Binding fields = form.bind()
                .put("assetId", asset.id())
                .put("inspection", true)
                .put("otherMeters", others)
                .text("missionId")
                .number("meter")
                .flag("meterReplaced")
                .happened("completedAt", visit.zone(), visit.now());
        if (form.has("components[0].id") || form.has("components[0].age")) {
            fields.text("components[0].id", "components[0].status").number("components[0].age");
        } else if (!form.has("meter") && others.isEmpty()) {
            throw new InvalidInputException("meter", "required");
        }
        return fields.read(report -> MissionReport.read(report, visit.now()));
    }

    private List<String> otherMeters(AssetView asset) {
        return Stream.concat(
                        asset.otherMeters().keySet().stream(),
                        types.get(asset.type()).services().stream()
                                .flatMap(service -> service.everyMeter().keySet().stream()))
                .distinct()
                .sorted()
                .toList();
    }

    private Response page(AssetView asset, Form form) {
        return Reply.page(
                form,
                Templates.reading(new View(
                        asset,
                        form,
                        otherMeters(asset),
                        asset.components().stream()
                                .map(AssetView.ComponentView::id)
                                .toList())));
    }
}
