package dev.intermission.web.console.parts;

import dev.intermission.store.ConflictException;
import dev.intermission.store.Verdict;
import dev.intermission.web.console.frame.Binding;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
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
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Books a delivery, corrects one, or takes it back. */
@Path(Links.HOME)
public class DeliveryPage {
    record View(String partId, boolean correction, Form form) {}

    private final Visit visit;
    private final Stock stock;
    private final PartOrders orders;

    DeliveryPage(Visit visit, Stock stock, PartOrders orders) {
        this.visit = visit;
        this.stock = stock;
        this.orders = orders;
    }

    /** The address may name the order that it is of, or the delivery to correct. */
    @GET
    @Path("part/delivery")
    @RolesAllowed("reporter")
    public Response show() {
        Receipt before = named();
        if (before != null) {
            return page(new Form()
                    .set("receiptId", before.receiptId())
                    .set("revision", before.revision() + 1)
                    .set("quantity", before.quantity())
                    .set("receivedAt", before.receivedAt(), visit.zone()));
        }
        String orderId = visit.query().text("orderId");
        return page(new Form()
                .setFreshId("receiptId")
                .set("quantity", orderId == null ? null : orders.get(orderId).outstanding()));
    }

    @POST
    @Path("part/delivery")
    @RolesAllowed("reporter")
    public Response book(InputStream body) {
        Form form = visit.form(body);
        return form.submit(
                () -> {
                    Receipt before = named();
                    Binding fields = before == null
                            ? form.bind()
                                    .put("partId", visit.id())
                                    .put("orderId", visit.query().text("orderId"))
                            : form.bind().over(before);
                    Receipt receipt = fields.text("receiptId")
                            .number("quantity", "revision")
                            .flag("withdrawn")
                            .happened("receivedAt", visit.zone(), visit.now())
                            .read(given -> Receipt.read(given, visit.now()));
                    Verdict verdict =
                            stock.receive(List.of(receipt), visit.name()).get(0);
                    if (verdict.kind() != Verdict.Kind.TAKEN
                            && !stock.receipt(visit.id(), receipt.receiptId()).equals(receipt)) {
                        throw new ConflictException(
                                "this delivery is on record already, with other figures; see the part's page");
                    }
                    return Reply.done(
                            Links.to("part", visit.id()),
                            receipt.withdrawn()
                                    ? "The delivery is taken back."
                                    : (before == null ? "Received " : "Corrected to ")
                                            + Words.figure(receipt.quantity()) + ".");
                },
                () -> page(form));
    }

    private @Nullable Receipt named() {
        return visit.query().has("receiptId")
                ? stock.receipt(visit.id(), visit.query().required("receiptId"))
                : null;
    }

    private Response page(Form form) {
        return Reply.page(
                form,
                Templates.delivery(
                        new View(stock.get(visit.id()).id(), visit.query().has("receiptId"), form)));
    }
}
