package dev.intermission.web.console.people;

import dev.intermission.fleet.Register;
import dev.intermission.model.Member;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Option;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import dev.intermission.work.availability.Absence;
import dev.intermission.work.availability.Absences;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Who is away and when, and the form that says so. */
@Path(Links.HOME)
public class AbsencePage {
    private static final int ROWS = 50;
    private static final String LIST = Links.HOME + "/absences";

    record Index(Listing<Absence> absences) {
        public String who(Absence absence) {
            return absence.member() == null
                    ? absence.crew()
                    : Words.called(new Member(absence.crew(), absence.member()));
        }
    }

    record View(Form form, List<Option> people) {}

    private final Visit visit;
    private final Absences absences;
    private final Register register;

    AbsencePage(Visit visit, Absences absences, Register register) {
        this.visit = visit;
        this.absences = absences;
        this.register = register;
    }

    @GET
    @Path("absences")
    public Response list() {
        return Reply.page(Templates.absences(
                new Index(visit.listing("page", ROWS, range -> absences.search(visit.search(), range)))));
    }

    @GET
    @Path("absence")
    @RolesAllowed("planner")
    public Response show() {
        if (visit.query().has("id")) {
            Absence absence = absences.get(visit.id());
            ZoneId zone = zoneOf(absence.crew());
            return page(new Form()
                    .set("id", absence.id())
                    .set("who", who(absence.crew(), absence.member()))
                    .set("from", absence.from(), zone)
                    .set("until", absence.until(), zone)
                    .set("reason", absence.reason()));
        }
        String crew = visit.query().text("crew");
        ZoneId zone = crew == null ? visit.zone() : zoneOf(crew);
        // A break that starts this evening runs into tomorrow.
        Instant tomorrowNoon = LocalDate.ofInstant(visit.now(), zone)
                .plusDays(1)
                .atTime(LocalTime.NOON)
                .atZone(zone)
                .toInstant();
        return page(new Form()
                .setFreshId("id")
                .set("who", crew == null ? null : who(crew, null))
                .set("from", visit.now(), zone)
                .set("until", tomorrowNoon, zone));
    }

    @POST
    @Path("absence")
    @RolesAllowed("planner")
    public Response save(InputStream body) {
        Form form = visit.form(body);
        String id = form.required("id");
        return form.submit(
                () -> {
                    ZoneId zone = Option.parts(form.value("who")).stream()
                            .findFirst()
                            .map(this::zoneOf)
                            .orElse(visit.zone());
                    absences.put(
                            form.bind()
                                    .person("who")
                                    .time("from", zone)
                                    .time("until", zone)
                                    .text("reason")
                                    .read(absence -> Absence.read(absence, id)),
                            visit.name());
                    return Reply.done(
                            LIST, "The absence is recorded. Any plan that has work for them then is now outdated.");
                },
                () -> page(form));
    }

    @POST
    @Path("absence/remove")
    @RolesAllowed("planner")
    public Response remove() {
        return Reply.attempt(LIST, () -> {
            absences.delete(visit.id(), visit.name());
            return "The absence is removed.";
        });
    }

    private String who(String crew, @Nullable Integer member) {
        return Option.person(register.crew(crew), member);
    }

    private ZoneId zoneOf(String crew) {
        return visit.zoneOf(register.crew(crew).depot());
    }

    private Response page(Form form) {
        return Reply.page(form, Templates.absence(new View(form, Option.people(register.crew(), "all"))));
    }
}
