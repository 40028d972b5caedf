package dev.intermission.web.console.work;

import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.fleet.Register;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Option;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.work.tasks.TaskView;
import dev.intermission.work.tasks.Tasks;
import jakarta.ws.rs.CookieParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One person's jobs in every break, for a phone. The phone remembers whose it is. */
@Path(Links.HOME)
public class MyJobsPage {
    private static final String COOKIE = "intermission-person";
    private static final Duration REMEMBERED = Duration.ofDays(365);
    private static final int ROWS = 25;

    /** Long enough to take a slip back before the shift is over. */
    private static final Duration DONE_STAYS = Duration.ofHours(12);

    /**
     * The page.
     *
     * @param person null until it is known who asks
     * @param outdated the breaks of the open jobs whose plans are so
     */
    record View(
            Form form,
            List<Option> people,
            @Nullable Member person,
            Listing<TaskLine> jobs,
            List<BreakView> outdated) {}

    private final Visit visit;
    private final Register register;
    private final Tasks tasks;
    private final Breaks breaks;

    MyJobsPage(Visit visit, Register register, Tasks tasks, Breaks breaks) {
        this.visit = visit;
        this.register = register;
        this.tasks = tasks;
        this.breaks = breaks;
    }

    /** The person is whoever the address names, else whoever has the name that is signed in, else whoever was last chosen. */
    @GET
    @Path("my-jobs")
    public Response show(@CookieParam(COOKIE) @Nullable String remembered) {
        List<Crew> crew = register.crew();
        List<Option> people = Option.people(crew, null);
        String asked = visit.query().value("who");
        Optional<Option> chosen = Stream.<Predicate<Option>>of(
                        option -> option.value().equals(asked),
                        option -> visit.signedIn() && option.label().equalsIgnoreCase(visit.name()),
                        option -> forCookie(option).equals(remembered))
                .flatMap(test -> people.stream().filter(test))
                .findFirst();
        Member person = chosen.map(option -> Option.parts(option.value()))
                .map(parts -> new Member(parts.get(0), Integer.parseInt(parts.get(1))))
                .orElse(null);
        crew.stream()
                .filter(entry -> person != null && entry.id().equals(person.crew()))
                .forEach(entry -> visit.at(entry.depot()));
        Set<String> mixed = TaskLine.mixedPools(register.parts());
        Listing<TaskLine> jobs = visit.searchable(
                "page",
                ROWS,
                range -> person == null
                        ? range.<TaskLine>slice(List.of())
                        : tasks.inHand(person, visit.now().minus(DONE_STAYS), range)
                                .map(task -> new TaskLine(task, mixed.contains(task.part()))),
                TaskLine::text);
        Response page = Reply.page(Templates.myJobs(new View(
                new Form().set("who", chosen.map(Option::value).orElse(null)),
                people,
                person,
                jobs,
                outdated(jobs.items()))));
        return chosen.filter(option -> option.value().equals(asked))
                .map(option ->
                        Response.fromResponse(page).cookie(remember(option)).build())
                .orElse(page);
    }

    private List<BreakView> outdated(List<TaskLine> jobs) {
        return breaks.outdatedAmong(jobs.stream()
                .map(TaskLine::task)
                .filter(task -> task.status().isOpen())
                .map(TaskView::breakId)
                .collect(Collectors.toSet()));
    }

    private static NewCookie remember(Option person) {
        return new NewCookie.Builder(COOKIE)
                .value(forCookie(person))
                .path(Links.HOME)
                .maxAge((int) REMEMBERED.toSeconds())
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.LAX)
                .build();
    }

    private static String forCookie(Option person) {
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString(person.value().getBytes(StandardCharsets.UTF_8));
    }
}
