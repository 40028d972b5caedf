package dev.intermission.web.console.assets;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Defect;
import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Option;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.work.tasks.UnplannedRepairs;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Comparator;
import java.util.List;

/** Records work that no plan asked for, such as a repair at the roadside or a service done elsewhere. */
@Path(Links.HOME)
public class RepairPage {
    private static final String TITLE = "Record a repair";

    record View(AssetView asset, Form form, List<Option> work) {}

    private final Visit visit;
    private final WhichAsset which;
    private final Assets assets;
    private final AssetTypes types;
    private final UnplannedRepairs repairs;

    RepairPage(Visit visit, WhichAsset which, Assets assets, AssetTypes types, UnplannedRepairs repairs) {
        this.visit = visit;
        this.which = which;
        this.assets = assets;
        this.types = types;
        this.repairs = repairs;
    }

    @GET
    @Path("asset/repair")
    @RolesAllowed("reporter")
    public Response show() {
        return which.then(TITLE, asset -> {
            Form form = new Form().setFreshId("repairId");
            workable(asset)
                    .component(visit.query().value("component"))
                    .ifPresent(component -> component.actions().stream()
                            .max(Comparator.comparing(
                                            (Action action) -> action.id().equals(Defect.ACTION))
                                    .thenComparing(Action::replaces))
                            .ifPresent(action -> form.set("work", Option.joined(component.id(), action.id()))));
            return page(asset, form);
        });
    }

    @POST
    @Path("asset/repair")
    @RolesAllowed("reporter")
    public Response record(InputStream body) {
        Form form = visit.form(body);
        return which.then(
                TITLE,
                asset -> form.submit(
                        () -> {
                            repairs.record(
                                    asset.id(),
                                    form.bind()
                                            .text("repairId", "partCondition")
                                            .number("actualCost")
                                            .pair("work", "component", "action")
                                            .happened("occurredAt", visit.zone(), visit.now())
                                            .read(repair -> UnplannedRepairs.RepairReport.read(repair, visit.now())),
                                    visit.name());
                            return Reply.done(Links.to("asset", asset.id()), "The work is recorded.");
                        },
                        () -> page(asset, form)));
    }

    @POST
    @Path("asset/repair/delete")
    @RolesAllowed("planner")
    public Response takeBack() {
        return Reply.attempt(Links.to("asset", visit.id()), () -> {
            repairs.delete(visit.id(), visit.query().required("repairId"), visit.name());
            return "The work is taken back, and any part is in stock again.";
        });
    }

    private AssetType workable(AssetView asset) {
        return assets.withIds(List.of(asset.id())).get(0).workable(types.get(asset.type()));
    }

    private Response page(AssetView asset, Form form) {
        return Reply.page(form, Templates.repair(new View(asset, form, Option.work(workable(asset), asset.defects()))));
    }
}
