package dev.intermission.web.console.parts;

import dev.intermission.store.Page;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.work.stock.PartOrders;
import dev.intermission.work.stock.Stock;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** The stock of every part, and the orders that are awaited. */
@Path(Links.HOME)
public class PartsPage {
    private static final int ROWS = 50;

    record View(Listing<Stock.PartView> parts, Listing<PartOrders.PartOrder> orders) {}

    private final Visit visit;
    private final Stock stock;
    private final PartOrders orders;

    PartsPage(Visit visit, Stock stock, PartOrders orders) {
        this.visit = visit;
        this.stock = stock;
        this.orders = orders;
    }

    @GET
    @Path("parts")
    public Response show() {
        return Reply.page(Templates.parts(new View(
                visit.listing("page", ROWS, range -> stock.search(visit.search(), range)),
                visit.listing(
                        "orders",
                        ROWS,
                        visit.found(orders.list(null, true, Page.Range.ALL).items(), PartOrders.PartOrder::partId)))));
    }
}
