package dev.intermission.web.console.parts;

import dev.intermission.studies.Study;
import dev.intermission.studies.StudyLog;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import dev.intermission.work.Receipt;
import dev.intermission.work.stock.PartOrders;
import dev.intermission.work.stock.Stock;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;

/** One part: its stock, its orders and deliveries, and its spare studies. */
@Path(Links.HOME)
public class PartPage {
    private static final int ROWS = 10;

    record View(
            Stock.PartView part,
            Form form,
            Listing<PartOrders.PartOrder> orders,

            Listing<Receipt> receipts,
            Listing<Study> studies) {}

    private final Visit visit;
    private final Stock stock;
    private final PartOrders orders;
    private final StudyLog studies;

    PartPage(Visit visit, Stock stock, PartOrders orders, StudyLog studies) {
        this.visit = visit;
        this.stock = stock;
        this.orders = orders;
        this.studies = studies;
    }

    @GET
    @Path("part")
    public Response show() {
        return page(new Form());
    }

    @POST
    @Path("part")
    @RolesAllowed("planner")
    public Response count(InputStream body) {
        Form form = visit.form(body);
        return form.submit(
                () -> {
                    int counted = form.bind()
                            .number("stock")
                            .read(given -> given.get("stock").integer(0, Integer.MAX_VALUE));
                    stock.count(visit.id(), counted, visit.name());
                    return Reply.done(
                            Links.to("part", visit.id()), "The stock is set to " + Words.figure(counted) + ".");
                },
                () -> page(form));
    }

    private Response page(Form form) {
        String id = visit.id();
        return Reply.page(
                form,
                Templates.part(new View(
                        stock.get(id),
                        form,
                        visit.searchable(
                                "orders",
                                ROWS,
                                range -> orders.list(id, false, range),
                                order -> visit.when(order.orderedAt()) + " " + order.orderId() + " "
                                        + Words.label(order.status())),
                        visit.searchable(
                                "deliveries",
                                ROWS,
                                range -> stock.receipts(id, range),
                                receipt -> visit.when(receipt.receivedAt()) + " " + receipt.receiptId()),
                        visit.listing("studies", ROWS, range -> studies.list(Study.Kind.SPARES, id, range)))));
    }
}
