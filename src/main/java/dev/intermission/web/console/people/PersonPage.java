package dev.intermission.web.console.people;

import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.format.Names;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.ShiftPattern;
import dev.intermission.store.Database;
import dev.intermission.web.console.frame.Binding;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.work.booking.Retirement;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Adds a person, or several who are alike, with their weekly shifts; changes them; or takes them off the list. */
@Path(Links.HOME)
public class PersonPage {
    private static final String SHIFTS = "shiftPattern.shifts";
    private static final String ZONE = "shiftPattern.timeZone";

    /** {@code id} is null for someone new. */
    record View(@Nullable String id, Form form, List<String> depots) {}

    private final Visit visit;
    private final Database database;
    private final Register register;
    private final Assets assets;
    private final Retirement retirement;

    PersonPage(Visit visit, Database database, Register register, Assets assets, Retirement retirement) {
        this.visit = visit;
        this.database = database;
        this.register = register;
        this.assets = assets;
        this.retirement = retirement;
    }

    @GET
    @Path("person")
    @RolesAllowed("planner")
    public Response show() {
        Crew entry = named();
        if (entry == null) {
            return page(new Form().set("count", 1));
        }
        Form form = new Form()
                .set("count", entry.count())
                .set("contractor", entry.contractor())
                .set("skills", String.join("\n", entry.skills()))
                .set("hourlyRate", entry.hourlyRate())
                .set("fixedCost", entry.fixedCost())
                .set("depot", entry.depot());
        ShiftPattern pattern = entry.shiftPattern();
        if (pattern != null) {
            form.set(ZONE, pattern.timeZone());
            for (ShiftPattern.Weekly shift : pattern.shifts()) {
                String row = form.nextRow(SHIFTS);
                form.setAll(row + "days", shift.days().stream().map(Names::of).toList())
                        .set(row + "from", shift.from())
                        .set(row + "until", shift.until());
            }
        }
        return page(form);
    }

    @POST
    @Path("person")
    @RolesAllowed("planner")
    public Response save(InputStream body) {
        Form form = visit.form(body);
        return form.submit(
                () -> database.exclusively(() -> {
                    Crew before = named();
                    Crew entry = read(form, before);
                    if (before == null
                            && register.crew().stream()
                                    .anyMatch(known -> known.id().equals(entry.id()))) {
                        throw new InvalidInputException("id", "there is someone of this name already");
                    }
                    register.put(new Fleet(List.of(), List.of(), List.of(entry), List.of()), visit.name());
                    return Reply.done(Links.HOME + "/people", Names.quote(entry.id()) + " is saved.");
                }),
                () -> page(form));
    }

    @POST
    @Path("person/remove")
    @RolesAllowed("planner")
    public Response remove() {
        return Reply.attempt(Links.HOME + "/people", () -> {
            retirement.retireCrew(visit.id(), visit.name());
            return Names.quote(visit.id()) + " is off the list.";
        });
    }

    private Crew read(Form form, @Nullable Crew before) {
        Binding fields = form.bind()
                .over(before)
                .put("shiftPattern", null)
                .number("count", "hourlyRate", "fixedCost")
                .flag("contractor")
                .lines("skills")
                .text("depot");
        fields.rows(SHIFTS, row -> fields.choices(row + "days").text(row + "from", row + "until"));
        if (!form.rows(SHIFTS, 0).isEmpty()) {
            fields.put("shifts", null)
                    .put(ZONE, form.has(ZONE) ? form.value(ZONE).strip() : visit.zoneOf(form.text("depot")));
        }
        return (before == null ? fields.text("id") : fields).read(ProblemReader::crew);
    }

    private @Nullable Crew named() {
        return visit.query().has("id") ? register.crew(visit.id()) : null;
    }

    private Response page(Form form) {
        return Reply.page(form, Templates.person(new View(visit.query().text("id"), form, assets.depots())));
    }
}
