package dev.intermission.web.console.assets;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Fleet;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.UsualStay;
import dev.intermission.store.Database;
import dev.intermission.store.UnknownException;
import dev.intermission.web.console.frame.Binding;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.work.booking.Retirement;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds an asset, changes or renames one, or retires it. */
@Path(Links.HOME)
public class AssetFormPage {
    /** {@code subject} is null for a new asset. */
    record View(@Nullable AssetView subject, Form form, List<String> types, List<String> depots) {
        public String unit() {
            return subject == null ? "" : Objects.toString(subject.unit(), "");
        }
    }

    private final Visit visit;
    private final Database database;
    private final Assets assets;
    private final AssetTypes types;
    private final Register register;
    private final Retirement retirement;

    AssetFormPage(
            Visit visit, Database database, Assets assets, AssetTypes types, Register register, Retirement retirement) {
        this.visit = visit;
        this.database = database;
        this.assets = assets;
        this.types = types;
        this.register = register;
        this.retirement = retirement;
    }

    @GET
    @Path("asset/edit")
    @RolesAllowed("planner")
    public Response show() {
        Asset asset = registered();
        if (asset == null) {
            return page(new Form().set("type", visit.query().text("type")));
        }
        UsualStay stay = asset.usualStay();
        return page(new Form()
                .set("name", asset.name())
                .set("type", asset.type())
                .set("depot", asset.depot())
                .set("missionDuration", asset.missionEstimated() ? null : asset.missionDuration())
                .setPercent("minReliability", asset.minReliability() == 0 ? null : asset.minReliability())
                .set("weight", asset.weight())
                .set("lostMissionCost", asset.lostMissionCost())
                .set("missionsLeft", asset.missionsLeft())
                .set("usualStay.arrives", stay == null ? null : stay.arrives())
                .set("usualStay.leaves", stay == null ? null : stay.leaves()));
    }

    @POST
    @Path("asset/edit")
    @RolesAllowed("planner")
    public Response save(InputStream body) {
        Form form = visit.form(body);
        return form.submit(
                () -> database.exclusively(() -> {
                    Asset before = registered();
                    Asset asset = read(form, before);
                    if (before == null && !register.assets(List.of(asset.id())).isEmpty()) {
                        throw new InvalidInputException(
                                "id", "there is an asset of this id already, in service or retired");
                    }
                    register.put(new Fleet(List.of(), List.of(), List.of(), List.of(asset)), visit.name());
                    return Reply.done(Links.to("asset", asset.id()), "The asset is saved.");
                }),
                () -> page(form));
    }

    @POST
    @Path("asset/retire")
    @RolesAllowed("planner")
    public Response retire() {
        return Reply.attempt(Links.to("asset", visit.id()), () -> {
            retirement.retireAsset(visit.id(), visit.name());
            return "The asset is retired. Its history stays.";
        });
    }

    private Asset read(Form form, @Nullable Asset before) {
        Binding fields = form.bind()
                .over(before)
                .put("usualStay", null)
                .text("name", "type", "depot")
                .percent("minReliability")
                .number("weight", "lostMissionCost", "missionsLeft");
        // One that is estimated may have a first guess, which the form does not show.
        if (before == null || !before.missionEstimated() || form.has("missionDuration")) {
            fields.number("missionDuration").put("missionEstimated", null);
        }
        if (before == null) {
            fields.text("id").number("meter").put("statesAt", visit.now());
        }
        if (form.has("usualStay.arrives") || form.has("usualStay.leaves")) {
            ZoneId zone = before == null || before.usualStay() == null
                    ? visit.zoneOf(form.text("depot"))
                    : before.usualStay().timeZone();
            fields.text("usualStay.arrives", "usualStay.leaves")
                    .put("usualStay.timeZone", zone)
                    .put("arrives", null)
                    .put("leaves", null);
        }
        return fields.read(ProblemReader::asset);
    }

    private @Nullable Asset registered() {
        return visit.query().has("id")
                ? Optional.ofNullable(register.assets(List.of(visit.id())).get(visit.id()))
                        .orElseThrow(() -> new UnknownException("asset", visit.id()))
                : null;
    }

    private Response page(Form form) {
        return Reply.page(
                form,
                Templates.assetForm(new View(
                        visit.query().has("id") ? assets.get(visit.id()) : null,
                        form,
                        types.all().stream().map(AssetType::id).toList(),
                        assets.depots())));
    }
}
