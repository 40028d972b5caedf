package dev.intermission.web.console.breaks;

import dev.intermission.breaks.Schedule;
import dev.intermission.breaks.Schedules;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Register;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.model.Crew;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.web.console.frame.Binding;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Sets up breaks that recur, changes them or ends them. */
@Path(Links.HOME)
public class SchedulePage {
    private static final String LIST = Links.HOME + "/breaks";
    private static final int USUAL_HOURS_AHEAD = 6;
    private static final int HOURS_IN_A_WEEK = 7 * 24;

    /** {@code id} is null for a new schedule, and {@code otherRule} unless it recurs in a way that the form has no fields for. */
    record View(@Nullable String id, @Nullable String otherRule, Form form, List<String> depots, List<String> crew) {}

    private final Visit visit;
    private final Database database;
    private final Schedules schedules;
    private final Assets assets;
    private final Register register;

    SchedulePage(Visit visit, Database database, Schedules schedules, Assets assets, Register register) {
        this.visit = visit;
        this.database = database;
        this.schedules = schedules;
        this.assets = assets;
        this.register = register;
    }

    @GET
    @Path("schedule")
    @RolesAllowed("planner")
    public Response show() {
        Schedule schedule = named();
        if (schedule == null) {
            return page(BreakForm.usualTerms(assets.pricesFailure())
                    .set("id", Words.worded("Breaks"))
                    .set("hoursAhead", USUAL_HOURS_AHEAD)
                    .set("requireApproval", true));
        }
        Form form = BreakForm.of(schedule.terms(), visit::typed)
                .set("timeZone", schedule.timeZone())
                .set("hoursAhead", schedule.planAheadMinutes() / 60.0);
        WeeklyTimes.of(schedule)
                .ifPresent(times -> form.setAll(
                                "days", times.days().stream().map(Names::of).toList())
                        .set("time", times.time()));
        return page(form);
    }

    @POST
    @Path("schedule")
    @RolesAllowed("planner")
    public Response save(InputStream body) {
        Form form = visit.form(body);
        return form.submit(
                () -> database.exclusively(() -> {
                    Schedule schedule = read(form, named());
                    schedules.put(schedule, visit.name());
                    return Reply.done(Links.HOME, "Saved: " + WeeklyTimes.inWords(schedule) + ".");
                }),
                () -> page(form));
    }

    @POST
    @Path("schedule/end")
    @RolesAllowed("planner")
    public Response end() {
        return Reply.attempt(LIST, () -> {
            schedules.delete(visit.id(), visit.name());
            return "They recur no more. Any that has a plan stays.";
        });
    }

    private Schedule read(Form form, @Nullable Schedule before) {
        String id = before != null
                ? before.id()
                : form.check("id", form.string("id"), Field::text).orElse("").strip();
        if (before == null
                && schedules.list(Page.Range.ALL).items().stream()
                        .anyMatch(known -> known.id().equals(id))) {
            form.reject("id", "there are recurring breaks of this name already");
        }
        double ahead = form.check(
                        "hoursAhead",
                        form.number("hoursAhead"),
                        hours -> hours.or(
                                0.0,
                                given -> given.number(
                                        x -> x >= 0 && x <= HOURS_IN_A_WEEK,
                                        "from 0 to " + HOURS_IN_A_WEEK + " hours")))
                .orElse(0.0);
        Binding fields = form.bind()
                .over(before)
                .put("id", null)
                .put("cron", cron(form, before))
                .put("planAheadMinutes", Math.round(60 * ahead))
                .put(
                        "timeZone",
                        form.has("timeZone") ? form.value("timeZone").strip() : visit.zoneOf(form.text("depot")));
        return BreakForm.bindTerms(form, fields, before == null ? null : before.terms())
                .read(schedule -> Schedule.read(schedule, id));
    }

    /** The rule stays as it was written unless the form changes what it means. With a fault in those fields, any will do. */
    private static String cron(Form form, @Nullable Schedule before) {
        Optional<WeeklyTimes> was = Optional.ofNullable(before).flatMap(WeeklyTimes::of);
        if (before != null && was.isEmpty() && !form.has("days") && !form.has("time")) {
            return before.cron();
        }
        Optional<WeeklyTimes> times =
                form.attempt(() -> form.bind().choices("days").text("time").read(WeeklyTimes::read));
        return before != null && times.equals(was)
                ? before.cron()
                : times.map(WeeklyTimes::cron).orElse("0 0 * * *");
    }

    private @Nullable Schedule named() {
        return visit.query().has("id") ? schedules.get(visit.id()) : null;
    }

    private Response page(Form form) {
        Schedule schedule = named();
        return Reply.page(
                form,
                Templates.schedule(new View(
                        visit.query().text("id"),
                        schedule == null || WeeklyTimes.of(schedule).isPresent() ? null : WeeklyTimes.inWords(schedule),
                        form,
                        assets.depots(),
                        register.crew().stream().map(Crew::id).toList())));
    }
}
