package dev.intermission.web.console.people;

import dev.intermission.fleet.Register;
import dev.intermission.model.Crew;
import dev.intermission.model.ShiftPattern;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Weekdays;
import dev.intermission.web.console.frame.Words;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.ZoneId;
import java.util.List;
import java.util.Objects;

/** Everyone who can be given work. */
@Path(Links.HOME)
public class PeoplePage {
    private static final int ROWS = 50;

    record View(Listing<Crew> crew, ZoneId zone) {
        /** Each like {@code Sunday to Thursday, 21:00–05:00}. */
        public List<String> shifts(Crew entry) {
            ShiftPattern pattern = entry.shiftPattern();
            if (pattern == null) {
                return List.of(Words.worded(
                        entry.shifts() == null && entry.availableHours() == null
                                ? "Every break"
                                : "Part of every break"));
            }
            return pattern.shifts().stream()
                    .map(shift -> Weekdays.inWords(shift.days()) + ", " + shift.from() + "–" + shift.until()
                            + (pattern.timeZone().equals(zone) ? "" : " " + pattern.timeZone()))
                    .toList();
        }
    }

    private final Visit visit;
    private final Register register;

    PeoplePage(Visit visit, Register register) {
        this.visit = visit;
        this.register = register;
    }

    @GET
    @Path("people")
    public Response show() {
        List<Crew> found = visit.found(
                register.crew(),
                entry -> String.join(
                        " ", entry.id(), Objects.toString(entry.depot(), ""), String.join(" ", entry.skills())));
        return Reply.page(Templates.people(new View(visit.listing("page", ROWS, found), visit.zone())));
    }
}
