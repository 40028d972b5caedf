package dev.intermission.web.console.reports;

import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.reports.ReportQuery;
import dev.intermission.reports.ServiceRecords;
import dev.intermission.store.Page;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;

/** One asset's service record, laid out for paper as well. */
@Path(Links.HOME)
public class ServiceRecordPage {
    /** So many that one page is nearly always the whole record. */
    private static final int ENTRIES = 500;

    private static final int ASSETS = 50;

    record View(AssetView asset, Form form, String csv, Listing<ServiceRecords.RecordEntry> entries) {
        public String what(ServiceRecords.RecordEntry entry) {
            String place = Objects.toString(entry.component(), "");
            return switch (entry.kind()) {
                case SERVICE, REPAIR -> Words.capitalised(Words.job(place, Objects.toString(entry.action(), "")));
                case FAILURE, DEFECT, GROUNDING_DEFECT ->
                    Words.label(entry.kind()) + (place.isEmpty() ? "" : ": " + place);
            };
        }
    }

    record Choice(List<ReportsPage.Entry> entries, Form form, Listing<AssetView> assets) {}

    private final Visit visit;
    private final ServiceRecords records;
    private final Assets assets;

    ServiceRecordPage(Visit visit, ServiceRecords records, Assets assets) {
        this.visit = visit;
        this.records = records;
        this.assets = assets;
    }

    @GET
    @Path("reports/service-record")
    public Response show() {
        Form form = visit.query();
        if (!form.has("id")) {
            Assets.Filter filter =
                    new Assets.Filter(visit.search(), null, null, false, form.has("retired"), Assets.Order.ID);
            return Reply.page(Templates.chooseAsset(new Choice(
                    ReportsPage.ENTRIES, form, visit.listing("page", ASSETS, range -> assets.list(filter, range)))));
        }
        ReportQuery query =
                form.attempt(() -> ReportQuery.read(form::text)).orElseGet(() -> ReportQuery.read(name -> null));
        ServiceRecords.AssetRecord found = records.of(visit.id(), query, Page.Range.ALL);
        visit.at(found.asset().depot());
        String csv = new Form()
                .set("assetId", visit.id())
                .set("from", query.from())
                .set("to", query.to())
                .set("search", query.search())
                .link("/api/v1/exports/reports/service-record");
        return Reply.page(
                form,
                Templates.serviceRecord(new View(
                        found.asset(),
                        form,
                        csv,
                        visit.listing("page", ENTRIES, found.entries().items()))));
    }
}
