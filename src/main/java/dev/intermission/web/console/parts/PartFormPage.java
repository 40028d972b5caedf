package dev.intermission.web.console.parts;

import dev.intermission.fleet.Register;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Fleet;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Part;
import dev.intermission.store.Database;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.work.booking.Retirement;
import dev.intermission.work.stock.Stock;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds a part, changes its price and its reorder rule, or removes it. */
@Path(Links.HOME)
public class PartFormPage {
    /** {@code id} is null for a new part. */
    record View(@Nullable String id, Form form) {}

    private final Visit visit;
    private final Database database;
    private final Register register;
    private final Stock stock;
    private final Retirement retirement;

    PartFormPage(Visit visit, Database database, Register register, Stock stock, Retirement retirement) {
        this.visit = visit;
        this.database = database;
        this.register = register;
        this.stock = stock;
        this.retirement = retirement;
    }

    @GET
    @Path("part/edit")
    @RolesAllowed("planner")
    public Response show() {
        Part part = named();
        return page(
                part == null
                        ? new Form()
                        : new Form()
                                .set("price", part.price())
                                .set("reorderPoint", part.reorderPoint())
                                .set("orderQuantity", part.orderQuantity()));
    }

    @POST
    @Path("part/edit")
    @RolesAllowed("planner")
    public Response save(InputStream body) {
        Form form = visit.form(body);
        return form.submit(
                () -> database.exclusively(() -> {
                    Part before = named();
                    Part part = (before == null
                                    ? form.bind().text("id").number("stock")
                                    : form.bind().over(before))
                            .number("price", "reorderPoint", "orderQuantity")
                            .read(ProblemReader::part);
                    if (before == null && !register.parts(List.of(part.id())).isEmpty()) {
                        throw new InvalidInputException("id", "there is a part of this name already");
                    }
                    register.put(new Fleet(List.of(), List.of(part), List.of(), List.of()), visit.name());
                    stock.review(List.of(part.id()));
                    return Reply.done(Links.to("part", part.id()), "The part is saved.");
                }),
                () -> page(form));
    }

    @POST
    @Path("part/remove")
    @RolesAllowed("planner")
    public Response remove() {
        return Reply.attempt(Links.HOME + "/parts", () -> {
            retirement.retirePart(visit.id(), visit.name());
            return "The part is removed.";
        });
    }

    private @Nullable Part named() {
        return visit.query().has("id") ? register.part(visit.id()) : null;
    }

    private Response page(Form form) {
        return Reply.page(form, Templates.partForm(new View(visit.query().text("id"), form)));
    }
}
