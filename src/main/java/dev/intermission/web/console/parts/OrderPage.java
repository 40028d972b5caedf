package dev.intermission.web.console.parts;

import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.work.stock.PartOrders;
import dev.intermission.work.stock.Stock;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Records an order that was placed with a supplier, says when one is expected, or cancels it. */
@Path(Links.HOME)
public class OrderPage {
    /** {@code order} is null for a new one. */
    record View(String partId, PartOrders.@Nullable PartOrder order, Form form) {}

    private final Visit visit;
    private final Stock stock;
    private final PartOrders orders;

    OrderPage(Visit visit, Stock stock, PartOrders orders) {
        this.visit = visit;
        this.stock = stock;
        this.orders = orders;
    }

    @GET
    @Path("part/order")
    @RolesAllowed("planner")
    public Response show() {
        PartOrders.PartOrder order = named();
        return page(
                order != null
                        ? new Form().set("orderId", order.orderId()).set("expectedAt", order.expectedAt(), visit.zone())
                        : new Form()
                                .setFreshId("orderId")
                                .set(
                                        "quantity",
                                        Objects.requireNonNullElse(visit.query().whole("quantity"), 1)));
    }

    @POST
    @Path("part/order")
    @RolesAllowed("planner")
    public Response save(InputStream body) {
        Form form = visit.form(body);
        String orderId = form.required("orderId");
        return form.submit(
                () -> {
                    if (named() == null && !form.has("quantity")) {
                        form.reject("quantity", "required");
                    }
                    orders.put(
                            orderId,
                            form.bind()
                                    .put("partId", visit.id())
                                    .number("quantity")
                                    .time("expectedAt", visit.zone())
                                    .read(PartOrders.OrderNews::read),
                            visit.name());
                    return Reply.done(
                            Links.to("part", visit.id()),
                            "The order is saved."
                                    + (form.has("expectedAt") ? "" : " No plan counts on it until it has a date."));
                },
                () -> page(form));
    }

    @POST
    @Path("part/order/cancel")
    @RolesAllowed("planner")
    public Response cancel() {
        return Reply.attempt(Links.to("part", visit.id()), () -> {
            orders.cancel(visit.query().required("orderId"), visit.name());
            return "The order is cancelled.";
        });
    }

    private PartOrders.@Nullable PartOrder named() {
        return visit.query().has("orderId") ? orders.get(visit.query().required("orderId")) : null;
    }

    private Response page(Form form) {
        return Reply.page(form, Templates.order(new View(stock.get(visit.id()).id(), named(), form)));
    }
}
