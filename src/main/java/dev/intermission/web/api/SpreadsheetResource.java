package dev.intermission.web.api;

import dev.intermission.imports.Exports;
import dev.intermission.imports.ImportResult;
import dev.intermission.imports.Imports;
import dev.intermission.imports.Mappings;
import dev.intermission.imports.SheetLayout;
import dev.intermission.sheets.ImportKind;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.documents.WorkDocuments;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Spreadsheets")
public class SpreadsheetResource {
    static final String CSV = "text/csv";
    static final String XLSX = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
    private static final String KINDS =
            "fleet, bays, parts, asset-types, services, crew, assets, service-book, component-states, meter-readings or absences";

    private final Imports imports;
    private final Mappings mappings;
    private final Exports exports;
    private final Caller caller;

    SpreadsheetResource(Imports imports, Mappings mappings, Exports exports, Caller caller) {
        this.imports = imports;
        this.mappings = mappings;
        this.exports = exports;
        this.caller = caller;
    }

    @POST
    @Path("/imports/{kind}")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(summary = "Import a CSV or xlsx file, all or nothing; with preview, only say what would change")
    @RequestBody(content = {@Content(mediaType = CSV), @Content(mediaType = XLSX)})
    public ImportResult importSheet(
            @PathParam("kind") @Parameter(description = KINDS) String kind,
            @QueryParam("preview") @DefaultValue("false") Boolean preview,
            @QueryParam("guess")
                    @DefaultValue("false")
                    @Parameter(
                            description =
                                    "Guess what the file's own headings mean, as is always done for the kind fleet")
                    Boolean guess,
            @BeanParam MappingQuery mapping,
            InputStream body) {
        return preview
                ? imports.preview(ImportKind.of(kind), caller.bytes(body), mapping.hints(), guess)
                : imports.apply(ImportKind.of(kind), caller.bytes(body), mapping.hints(), guess, caller.name());
    }

    @POST
    @Path("/imports/{kind}/headings")
    @Produces(MediaType.APPLICATION_JSON)
    @Operation(
            summary = "List a file's own headings, each with a guess at the column that it holds; nothing is changed")
    @RequestBody(content = {@Content(mediaType = CSV), @Content(mediaType = XLSX)})
    public SheetLayout headings(
            @PathParam("kind") @Parameter(description = KINDS) String kind,
            @BeanParam MappingQuery mapping,
            InputStream body) {
        return mappings.layout(ImportKind.of(kind), caller.bytes(body), mapping.hints());
    }

    @GET
    @Path("/imports/{kind}/template")
    @Produces(CSV)
    @Operation(summary = "Download a CSV file with every column of an import, and rows to overwrite")
    public RestResponse<byte[]> template(@PathParam("kind") @Parameter(description = KINDS) String kind) {
        return download(kind, ImportKind.of(kind).template());
    }

    @GET
    @Path("/exports/plans/{breakId}")
    @Produces(CSV)
    @Operation(summary = "Download a break's latest plan, or the given revision, as CSV")
    public RestResponse<byte[]> exportPlan(
            @PathParam("breakId") String breakId, @QueryParam("revision") @Nullable Integer revision) {
        return download("plan-" + breakId, exports.plan(breakId, revision));
    }

    @GET
    @Path("/exports/work-orders")
    @Produces(CSV)
    @Operation(summary = "Download work orders as CSV, with a row for each task")
    public RestResponse<byte[]> exportWorkOrders(
            @QueryParam("breakId") @Nullable String breakId,
            @QueryParam("assetId") @Nullable String assetId,
            @QueryParam("status") @Nullable WorkStatus status) {
        return download("work-orders", exports.workOrders(new WorkDocuments.Filter(breakId, assetId, status)));
    }

    static RestResponse<byte[]> download(String name, byte[] csv) {
        return RestResponse.ResponseBuilder.ok(csv, CSV + ";charset=UTF-8")
                .header(
                        HttpHeaders.CONTENT_DISPOSITION,
                        "attachment; filename=\"" + name.replaceAll("[^\\w-]+", "_") + ".csv\"")
                .build();
    }
}
