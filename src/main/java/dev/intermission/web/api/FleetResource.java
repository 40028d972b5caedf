package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.format.ProblemReader;
import dev.intermission.imports.Imports;
import dev.intermission.model.AssetType;
import dev.intermission.model.Fleet;
import dev.intermission.store.Changes;
import dev.intermission.store.Page;
import dev.intermission.work.booking.Retirement;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Fleet")
@Produces(APPLICATION_JSON)
public class FleetResource {
    private final AssetTypes types;
    private final Assets assets;
    private final Retirement retirement;
    private final Imports imports;
    private final Changes changes;
    private final Entries entries;
    private final Caller caller;

    FleetResource(
            AssetTypes types,
            Assets assets,
            Retirement retirement,
            Imports imports,
            Changes changes,
            Entries entries,
            Caller caller) {
        this.types = types;
        this.assets = assets;
        this.retirement = retirement;
        this.imports = imports;
        this.changes = changes;
        this.entries = entries;
        this.caller = caller;
    }

    @PUT
    @Path("/fleet")
    @Operation(summary = "Add or update asset types, parts, crew, bays and assets, all or nothing")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Fleet.class)))
    public Register.Registration putFleet(InputStream body) {
        Fleet fleet = caller.read(body, file -> {
            // Asked for and not read, so that a whole problem file is accepted.
            file.get("break");
            file.get("replan");
            return ProblemReader.fleet(file);
        });
        return imports.register(fleet, caller.name());
    }

    @GET
    @Path("/fleet")
    @Operation(summary = "Count the assets in service, and those under their target")
    public Assets.Totals totals() {
        return assets.totals();
    }

    @GET
    @Path("/asset-types")
    @Operation(summary = "List the asset types")
    public Page<AssetType> assetTypes(@BeanParam Paging paging) {
        return types.list(paging.range());
    }

    @GET
    @Path("/asset-types/{id}")
    @Operation(summary = "Read an asset type")
    public AssetType assetType(@PathParam("id") String id) {
        return types.get(id);
    }

    @PUT
    @Path("/asset-types/{id}")
    @Operation(summary = "Add or update an asset type")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = AssetType.class)))
    public AssetType putAssetType(@PathParam("id") String id, InputStream body) {
        entries.put(id, body, ProblemReader::assetType, given -> new Fleet(given, List.of(), List.of(), List.of()));
        return types.get(id);
    }

    @DELETE
    @Path("/asset-types/{id}")
    @Operation(summary = "Retire an asset type that no asset in service has")
    public void retireAssetType(@PathParam("id") String id) {
        retirement.retireType(id, caller.name());
    }

    @GET
    @Path("/changes")
    @Operation(summary = "List who changed what, newest first")
    public Page<Changes.Change> changes(
            @QueryParam("actor") @Nullable String actor,
            @QueryParam("subject") @Nullable String subject,
            @BeanParam Paging paging) {
        return changes.list(actor, subject, paging.range());
    }
}
