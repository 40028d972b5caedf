package dev.intermission.web.console.assets;

import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Units;
import dev.intermission.format.Field;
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
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Moves a unit that has a serial number between assets and the shelf, with its age and its history. */
@Path(Links.HOME)
public class MovePage {
    private static final String TITLE = "Move a unit";

    record View(AssetView asset, Form form, List<String> components, List<String> serials) {}

    private final Visit visit;
    private final WhichAsset which;
    private final Units units;

    MovePage(Visit visit, WhichAsset which, Units units) {
        this.visit = visit;
        this.which = which;
        this.units = units;
    }

    @GET
    @Path("asset/move")
    @RolesAllowed("reporter")
    public Response show() {
        return which.then(
                TITLE,
                asset -> page(asset, new Form().setFreshId("moveId").set("from.assetId", visit.typed(asset.id()))));
    }

    @POST
    @Path("asset/move")
    @RolesAllowed("reporter")
    public Response move(InputStream body) {
        Form form = visit.form(body);
        String serial = form.check("serial", form.string("serial"), Field::text)
                .orElse("")
                .strip();
        Binding fields = form.bind().text("moveId").number("age");
        Stream.of("from.", "to.")
                .filter(end -> form.has(end + "assetId"))
                .forEach(end -> fields.asset(end + "assetId").text(end + "component"));
        return which.then(
                TITLE,
                asset -> form.submit(
                        () -> {
                            units.move(
                                    fields.happened("occurredAt", visit.zone(), visit.now())
                                            .read(move -> Units.Move.read(move, serial, visit.now())),
                                    visit.name());
                            return Reply.done(Links.to("asset", asset.id()), "The unit is moved.");
                        },
                        () -> page(asset, form)));
    }

    @POST
    @Path("asset/move/delete")
    @RolesAllowed("planner")
    public Response takeBack() {
        return Reply.attempt(Links.to("asset", visit.id()), () -> {
            units.delete(visit.query().required("serial"), visit.query().required("moveId"), visit.name());
            return "The move is taken back.";
        });
    }

    private Response page(AssetView asset, Form form) {
        return Reply.page(
                form,
                Templates.move(new View(
                        asset,
                        form,
                        asset.components().stream()
                                .map(AssetView.ComponentView::id)
                                .toList(),
                        asset.components().stream()
                                .map(AssetView.ComponentView::serial)
                                .filter(Objects::nonNull)
                                .toList())));
    }
}
