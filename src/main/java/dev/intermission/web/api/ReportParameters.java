package dev.intermission.web.api;

import dev.intermission.reports.ReportQuery;
import jakarta.ws.rs.QueryParam;
import java.util.Arrays;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The query parameters of the reports. Each report reads those that bear on it. */
public class ReportParameters {
    @QueryParam("from")
    @Parameter(description = "The first day, such as 2026-01-01; by default a year of whole months is covered")
    @Nullable
    String from;

    @QueryParam("to")
    @Parameter(description = "The last day; by default the end of this month")
    @Nullable
    String to;

    @QueryParam("withinDays")
    @Parameter(description = "How far a report of what is to come looks ahead; 28 by default")
    @Nullable
    String withinDays;

    @QueryParam("by")
    @Parameter(description = "What each row is of: month, asset, component or type")
    @Nullable
    String by;

    @QueryParam("order")
    @Parameter(description = "What ranks the worst: breakdowns, spend or hoursDown")
    @Nullable
    String order;

    @QueryParam("depot")
    @Parameter(description = "Only the assets that are now at this depot, and by its clock")
    @Nullable
    String depot;

    @QueryParam("type")
    @Parameter(description = "Only the assets of this type")
    @Nullable
    String type;

    @QueryParam("assetId")
    @Parameter(description = "Only this asset")
    @Nullable
    String assetId;

    @QueryParam("search")
    @Parameter(description = "Found anywhere in an asset's id or name, or in the component or part")
    @Nullable
    String search;

    ReportQuery query() {
        List<@Nullable String> given = Arrays.asList(from, to, withinDays, by, order, depot, type, assetId, search);
        return ReportQuery.read(name -> given.get(ReportQuery.PARAMETERS.indexOf(name)));
    }
}
