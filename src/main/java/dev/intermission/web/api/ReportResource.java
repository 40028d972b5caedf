package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.model.InvalidInputException;
import dev.intermission.reports.ComingWork;
import dev.intermission.reports.PartsToBuy;
import dev.intermission.reports.Punctuality;
import dev.intermission.reports.Report;
import dev.intermission.reports.ReportKind;
import dev.intermission.reports.ReportQuery;
import dev.intermission.reports.ReportTables;
import dev.intermission.reports.ServiceRecords;
import dev.intermission.reports.Spend;
import dev.intermission.reports.Uptime;
import dev.intermission.reports.Worst;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestResponse;

@Path("/api/v1")
@Tag(name = "Reports")
public class ReportResource {
    private final ComingWork coming;
    private final Spend spend;
    private final Uptime uptime;
    private final Worst worst;
    private final PartsToBuy parts;
    private final Punctuality punctuality;
    private final ServiceRecords records;
    private final ReportTables tables;

    ReportResource(
            ComingWork coming,
            Spend spend,
            Uptime uptime,
            Worst worst,
            PartsToBuy parts,
            Punctuality punctuality,
            ServiceRecords records,
            ReportTables tables) {
        this.coming = coming;
        this.spend = spend;
        this.uptime = uptime;
        this.worst = worst;
        this.parts = parts;
        this.punctuality = punctuality;
        this.records = records;
        this.tables = tables;
    }

    @GET
    @Path("/reports/due")
    @Produces(APPLICATION_JSON)
    @Operation(summary = "List the work that falls due, with its hours, parts and cost")
    public Report<ComingWork.DueRow> due(@BeanParam ReportParameters parameters, @BeanParam Paging paging) {
        return coming.of(parameters.query()).page(paging.range());
    }

    @GET
    @Path("/reports/spend")
    @Produces(APPLICATION_JSON)
    @Operation(summary = "Sum the spend by month, asset, component or type, planned beside actual")
    public Report<Spend.SpendRow> spend(@BeanParam ReportParameters parameters, @BeanParam Paging paging) {
        return spend.of(parameters.query()).page(paging.range());
    }

    @GET
    @Path("/reports/availability")
    @Produces(APPLICATION_JSON)
    @Operation(summary = "Sum the hours down and the lost missions by month, asset or type")
    public Report<Uptime.UptimeRow> availability(@BeanParam ReportParameters parameters, @BeanParam Paging paging) {
        return uptime.of(parameters.query()).page(paging.range());
    }

    @GET
    @Path("/reports/worst")
    @Produces(APPLICATION_JSON)
    @Operation(summary = "Rank the assets, components or types by breakdowns, spend or hours down")
    public Report<Worst.WorstRow> worst(@BeanParam ReportParameters parameters, @BeanParam Paging paging) {
        return worst.of(parameters.query()).page(paging.range());
    }

    @GET
    @Path("/reports/parts-to-buy")
    @Produces(APPLICATION_JSON)
    @Operation(summary = "List the parts that the coming work needs beyond the stock and the open orders")
    public Report<PartsToBuy.PartRow> partsToBuy(@BeanParam ReportParameters parameters, @BeanParam Paging paging) {
        return parts.of(parameters.query()).page(paging.range());
    }

    @GET
    @Path("/reports/services-on-time")
    @Produces(APPLICATION_JSON)
    @Operation(summary = "Count the services done on time and late, by month, asset, service or type")
    public Report<Punctuality.PunctualityRow> servicesOnTime(
            @BeanParam ReportParameters parameters, @BeanParam Paging paging) {
        return punctuality.of(parameters.query()).page(paging.range());
    }

    @GET
    @Path("/reports/service-record/{asset}")
    @Produces(APPLICATION_JSON)
    @Operation(summary = "Read an asset's services, repairs, failures and defects, newest first")
    public ServiceRecords.AssetRecord serviceRecord(
            @PathParam("asset") String asset, @BeanParam ReportParameters parameters, @BeanParam Paging paging) {
        return records.of(asset, parameters.query(), paging.range());
    }

    @GET
    @Path("/exports/reports/{report}")
    @Produces(SpreadsheetResource.CSV)
    @Operation(summary = "Download all the rows of a report as CSV")
    public RestResponse<byte[]> csv(
            @PathParam("report")
                    @Parameter(
                            description =
                                    "due, spend, availability, worst, parts-to-buy, services-on-time, or service-record with an assetId")
                    String report,
            @BeanParam ReportParameters parameters) {
        ReportQuery query = parameters.query();
        if (!report.equals("service-record")) {
            return SpreadsheetResource.download(
                    report, tables.of(ReportKind.of(report), query).csv());
        }
        if (query.assetId() == null) {
            throw new InvalidInputException("assetId", "is missing; a service record is of one asset");
        }
        return SpreadsheetResource.download(
                report + "-" + query.assetId(), tables.serviceRecord(query.assetId(), query));
    }
}
