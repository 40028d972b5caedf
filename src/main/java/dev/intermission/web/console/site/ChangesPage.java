package dev.intermission.web.console.site;

import dev.intermission.store.Changes;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.util.Locale;

/** Who changed what, and when. */
@Path(Links.HOME)
public class ChangesPage {
    private static final int ROWS = 50;

    record View(Listing<Row> changes) {}

    record Row(Changes.Change change) {
        /** {@code partOrder.cancelled} is "Part order cancelled". */
        public String what() {
            return Words.worded(Words.capitalised(
                    change.action().replaceAll("\\.|(?=[A-Z])", " ").toLowerCase(Locale.ROOT)));
        }

        public String subject() {
            return change.action().matches("(asset|repair)\\..*")
                    ? Words.assetName(change.subject())
                    : Words.breakName(change.subject());
        }
    }

    private final Visit visit;
    private final Changes changes;

    ChangesPage(Visit visit, Changes changes) {
        this.visit = visit;
        this.changes = changes;
    }

    @GET
    @Path("changes")
    public Response show() {
        return Reply.page(Templates.changes(new View(
                visit.listing("page", ROWS, range -> changes.search(visit.search(), range))
                        .map(Row::new))));
    }
}
