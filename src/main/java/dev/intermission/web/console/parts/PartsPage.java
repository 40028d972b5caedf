package dev.intermission.web.console.parts;

import dev.intermission.format.Names;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.Verdict;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.work.Receipt;
import dev.intermission.work.stock.PartOrders;
import dev.intermission.work.stock.Stock;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;

/** The stock of every part, and the orders that are awaited. */
@Path(Links.HOME)
public class PartsPage {
    private static final int ROWS = 50;

    record View(Listing<Stock.PartView> parts, Listing<PartOrders.PartOrder> orders) {}

    private final Visit visit;
    private final Stock stock;
    private final PartOrders orders;
    private final Database database;

    PartsPage(Visit visit, Stock stock, PartOrders orders, Database database) {
        this.visit = visit;
        this.stock = stock;
        this.orders = orders;
        this.database = database;
    }

    @GET
    @Path("parts")
    public Response show() {
        return Reply.page(Templates.parts(new View(
                visit.listing("page", ROWS, stock::list),
                visit.listing("orders", ROWS, range -> orders.list(null, true, range)))));
    }

    /** Books all that is still to come of an order as one delivery. */
    @POST
    @Path("part-order/receive")
    @RolesAllowed("reporter")
    public Response receive(InputStream body) {
        return Reply.attempt(
                Links.back(visit.form(body)),
                () -> database.exclusively(() -> {
                    PartOrders.PartOrder order = orders.get(visit.id());
                    if (order.status() != PartOrders.Status.OPEN) {
                        throw new ConflictException("the order is " + Names.of(order.status()) + " already");
                    }
                    int rest = Math.toIntExact(order.outstanding());
                    Receipt receipt =
                            new Receipt("order-" + order.orderId(), order.partId(), rest, visit.now(), order.orderId());
                    stock.receive(List.of(receipt), visit.name()).forEach(Verdict::throwIfRefused);
                    return "Received " + rest + " × " + order.partId() + ".";
                }));
    }
}
