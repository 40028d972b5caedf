package dev.intermission.web.console.assets;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Due;
import dev.intermission.fleet.DueList;
import dev.intermission.store.Page;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Objects;

/** The services and replacements that fall due, soonest first. */
@Path(Links.HOME)
public class DuePage {
    private static final int ROWS = 50;
    private static final int USUAL_DAYS = 28;

    record View(Form filter, String days, List<String> depots, Listing<Due> due) {}

    private final Visit visit;
    private final Assets assets;
    private final DueList due;

    DuePage(Visit visit, Assets assets, DueList due) {
        this.visit = visit;
        this.assets = assets;
        this.due = due;
    }

    @GET
    @Path("due")
    public Response show() {
        Form query = visit.query();
        visit.at(query.text("depot"));
        int days = requireNonNullElse(query.whole("withinDays"), USUAL_DAYS);
        return Reply.page(Templates.due(new View(
                query,
                String.valueOf(days),
                assets.depots(),
                visit.listing(
                        "page",
                        ROWS,
                        visit.found(
                                due.within(days, null, query.text("depot"), Page.Range.ALL)
                                        .items(),
                                item -> String.join(
                                        " ",
                                        item.assetId(),
                                        Objects.toString(item.assetName(), ""),
                                        item.component()))))));
    }
}
