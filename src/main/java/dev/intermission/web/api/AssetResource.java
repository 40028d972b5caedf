package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Counter;
import dev.intermission.fleet.History;
import dev.intermission.fleet.Ruling;
import dev.intermission.fleet.Step;
import dev.intermission.format.Field;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Asset;
import dev.intermission.model.Fleet;
import dev.intermission.store.Page;
import dev.intermission.work.booking.Retirement;
import dev.intermission.work.tasks.UnplannedRepairs;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.io.InputStream;
import java.time.Clock;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/assets")
@Tag(name = "Assets")
@Produces(APPLICATION_JSON)
public class AssetResource {
    /**
     * A person's word on one reading of a report: that of the asset's own meter, unless it names another or a component.
     *
     * @param missionId the report's
     */
    @Schema(requiredProperties = {"missionId", "verdict"})
    public record ReadingRuling(
            String missionId,
            @Nullable String meter,
            @Nullable String component,
            Ruling.Outcome verdict) {
        static ReadingRuling read(Field ruling) {
            ReadingRuling read = new ReadingRuling(
                    ruling.get("missionId").text(),
                    ruling.get("meter").optional(Field::text),
                    ruling.get("component").optional(Field::text),
                    ruling.get("verdict").choice(Ruling.Outcome.class));
            if (read.meter() != null && read.component() != null) {
                ruling.get("meter").reject("give either a meter or a component, not both");
            }
            return read;
        }
    }

    private final Assets assets;
    private final UnplannedRepairs repairs;
    private final History history;
    private final Retirement retirement;
    private final Entries entries;
    private final Caller caller;
    private final Clock clock;

    AssetResource(
            Assets assets,
            UnplannedRepairs repairs,
            History history,
            Retirement retirement,
            Entries entries,
            Caller caller,
            Clock clock) {
        this.assets = assets;
        this.repairs = repairs;
        this.history = history;
        this.retirement = retirement;
        this.entries = entries;
        this.caller = caller;
        this.clock = clock;
    }

    @GET
    @Operation(summary = "List assets with their state and reliability")
    public Page<AssetView> list(
            @QueryParam("search") @Nullable String search,
            @QueryParam("type") @Nullable String type,
            @QueryParam("depot") @Nullable String depot,
            @QueryParam("underTarget") @DefaultValue("false") Boolean underTarget,
            @QueryParam("retired") @DefaultValue("false") Boolean retired,
            @QueryParam("order") @DefaultValue("id") Assets.Order order,
            @BeanParam Paging paging) {
        return assets.list(new Assets.Filter(search, type, depot, underTarget, retired, order), paging.range());
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read an asset's state and reliability")
    public AssetView get(@PathParam("id") String id) {
        return assets.get(id);
    }

    @PUT
    @Path("/{id}")
    @Operation(summary = "Add or update an asset")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Asset.class)))
    public AssetView put(@PathParam("id") String id, InputStream body) {
        entries.put(id, body, ProblemReader::asset, given -> new Fleet(List.of(), List.of(), List.of(), given));
        return assets.get(id);
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Retire an asset, keeping its history")
    public void retire(@PathParam("id") String id) {
        retirement.retireAsset(id, caller.name());
    }

    @GET
    @Path("/{id}/history")
    @Operation(summary = "Read why each component has the age that it has, newest first")
    public Page<Step> history(
            @PathParam("id") String id, @QueryParam("component") @Nullable String component, @BeanParam Paging paging) {
        return assets.history(id, component, paging.range());
    }

    @POST
    @Path("/{id}/repairs")
    @Operation(summary = "Record an unplanned repair")
    @RequestBody(
            content =
                    @Content(
                            mediaType = APPLICATION_JSON,
                            schema = @Schema(implementation = UnplannedRepairs.RepairReport.class)))
    public AssetView repair(@PathParam("id") String id, InputStream body) {
        repairs.record(
                id,
                caller.read(body, repair -> UnplannedRepairs.RepairReport.read(repair, clock.instant())),
                caller.name());
        return assets.get(id);
    }

    @DELETE
    @Path("/{id}/repairs/{repairId}")
    @Operation(summary = "Take back an unplanned repair that was recorded by mistake")
    public void deleteRepair(@PathParam("id") String id, @PathParam("repairId") String repairId) {
        repairs.delete(id, repairId, caller.name());
    }

    @POST
    @Path("/{id}/rulings")
    @Operation(summary = "Confirm a reading, or strike it out")
    @RequestBody(
            content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = ReadingRuling.class)))
    public AssetView rule(@PathParam("id") String id, InputStream body) {
        ReadingRuling ruling = caller.read(body, ReadingRuling::read);
        history.rule(
                id,
                ruling.missionId(),
                ruling.meter() == null && ruling.component() == null
                        ? Counter.OWN_METER
                        : new Counter(ruling.meter(), ruling.component()),
                ruling.verdict(),
                caller.name());
        return assets.get(id);
    }
}
