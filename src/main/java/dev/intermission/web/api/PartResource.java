package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.format.ProblemReader;
import dev.intermission.model.Fleet;
import dev.intermission.model.Part;
import dev.intermission.store.Page;
import dev.intermission.work.Receipt;
import dev.intermission.work.booking.Retirement;
import dev.intermission.work.stock.PartOrders;
import dev.intermission.work.stock.Stock;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import java.io.InputStream;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1")
@Tag(name = "Parts")
@Produces(APPLICATION_JSON)
public class PartResource {
    /** What a count found on the shelf. */
    @Schema(requiredProperties = {"stock"})
    public record StockCount(int stock) {}

    private final Stock stock;
    private final PartOrders orders;
    private final Retirement retirement;
    private final Entries entries;
    private final Caller caller;

    PartResource(Stock stock, PartOrders orders, Retirement retirement, Entries entries, Caller caller) {
        this.stock = stock;
        this.orders = orders;
        this.retirement = retirement;
        this.entries = entries;
        this.caller = caller;
    }

    @GET
    @Path("/parts")
    @Operation(summary = "List parts with their stock, reservations and orders")
    public Page<Stock.PartView> list(@BeanParam Paging paging) {
        return stock.list(paging.range());
    }

    @GET
    @Path("/parts/{id}")
    @Operation(summary = "Read a part and its stock")
    public Stock.PartView get(@PathParam("id") String id) {
        return stock.get(id);
    }

    @PUT
    @Path("/parts/{id}")
    @Operation(summary = "Add or update a part")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Part.class)))
    public Stock.PartView put(@PathParam("id") String id, InputStream body) {
        entries.put(id, body, ProblemReader::part, given -> new Fleet(List.of(), given, List.of(), List.of()));
        stock.review(List.of(id));
        return stock.get(id);
    }

    @DELETE
    @Path("/parts/{id}")
    @Operation(summary = "Retire a part that no asset type uses")
    public void retire(@PathParam("id") String id) {
        retirement.retirePart(id, caller.name());
    }

    @PUT
    @Path("/parts/{id}/stock")
    @Operation(summary = "Set what is on the shelf, after a count")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = StockCount.class)))
    public Stock.PartView count(@PathParam("id") String id, InputStream body) {
        StockCount count =
                caller.read(body, given -> new StockCount(given.get("stock").integer(0, Integer.MAX_VALUE)));
        stock.count(id, count.stock(), caller.name());
        return stock.get(id);
    }

    @GET
    @Path("/parts/{id}/receipts")
    @Operation(summary = "List a part's deliveries, newest first")
    public Page<Receipt> receipts(@PathParam("id") String id, @BeanParam Paging paging) {
        return stock.receipts(id, paging.range());
    }

    @GET
    @Path("/part-orders")
    @Operation(summary = "List part orders, newest first")
    public Page<PartOrders.PartOrder> orders(
            @QueryParam("partId") @Nullable String partId,
            @QueryParam("open") @DefaultValue("false") Boolean openOnly,
            @BeanParam Paging paging) {
        return orders.list(partId, openOnly, paging.range());
    }

    @GET
    @Path("/part-orders/{id}")
    @Operation(summary = "Read a part order")
    public PartOrders.PartOrder order(@PathParam("id") String id) {
        return orders.get(id);
    }

    @PUT
    @Path("/part-orders/{id}")
    @Operation(summary = "Say when an order is expected, or record one that was placed elsewhere")
    @RequestBody(
            content =
                    @Content(
                            mediaType = APPLICATION_JSON,
                            schema = @Schema(implementation = PartOrders.OrderNews.class)))
    public PartOrders.PartOrder putOrder(@PathParam("id") String id, InputStream body) {
        PartOrders.OrderNews news = caller.read(body, given -> {
            PathIds.checked(id, given, "id", "orderId");
            return PartOrders.OrderNews.read(given);
        });
        orders.put(id, news, caller.name());
        return orders.get(id);
    }

    @POST
    @Path("/part-orders/{id}/cancel")
    @Operation(summary = "Call an order off, and publish that; if the stock is still low, another is placed")
    public PartOrders.PartOrder cancelOrder(@PathParam("id") String id) {
        orders.cancel(id, caller.name());
        stock.review(List.of(orders.get(id).partId()));
        return orders.get(id);
    }
}
