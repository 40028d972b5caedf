package dev.intermission.web.console;

import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.breaks.PlanArchive;
import dev.intermission.fleet.Register;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.tasks.Tasks;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A card for each person with work in a break, or for one of them. Each prints on a sheet of its own. */
@Path(Links.HOME)
public class JobCardsPage {
    private static final int CARDS = 50;

    /** {@code revision} is that of the plan whose tasks these are, which a later one may be waiting to replace. */
    record View(BreakView subject, int revision, Listing<Card> cards, boolean single, Instant now) {}

    record Card(Person person, List<TaskLine> lines) {
        public Instant breakStartsAt() {
            return lines.get(0).task().breakStartsAt();
        }

        public double hours() {
            return lines.stream().mapToDouble(TaskLine::hours).sum();
        }

        /** What to draw from the stores, like {@code 2 × brake-kit}. */
        public List<String> parts() {
            Map<String, Integer> counts = new TreeMap<>();
            lines.stream()
                    .filter(line -> line.task().status() != WorkStatus.CANCELLED)
                    .flatMap(line -> Stream.ofNullable(line.task().part()))
                    .forEach(part -> counts.merge(part, 1, Integer::sum));
            return counts.entrySet().stream()
                    .map(part -> part.getValue() + " × " + part.getKey())
                    .toList();
        }
    }

    private final Visit visit;
    private final Breaks breaks;
    private final Tasks tasks;
    private final Register register;
    private final PlanArchive archive;
    private final Database database;

    JobCardsPage(Visit visit, Breaks breaks, Tasks tasks, Register register, PlanArchive archive, Database database) {
        this.visit = visit;
        this.breaks = breaks;
        this.tasks = tasks;
        this.register = register;
        this.archive = archive;
        this.database = database;
    }

    @GET
    @Path("job-cards")
    public Response show() {
        return Reply.page(Templates.jobCards(database.consistently(this::view)));
    }

    private View view() {
        BreakView subject = breaks.get(visit.id());
        Form query = visit.query();
        Tasks.Filter filter = new Tasks.Filter(subject.id(), null, query.text("crew"), query.whole("member"), null);
        Map<Person, List<TaskLine>> byPerson =
                TaskLine.of(tasks.list(filter, Page.Range.ALL).items(), register.parts()).stream()
                        .collect(Collectors.groupingBy(
                                line -> new Person(
                                        line.task().crew(), line.task().member()),
                                () -> new TreeMap<>(Person.ORDER),
                                Collectors.toList()));
        List<Card> cards = byPerson.entrySet().stream()
                .map(work -> new Card(work.getKey(), work.getValue()))
                .toList();
        return new View(
                subject,
                archive.lastPublished(subject.id()).orElse(0),
                visit.listing("page", CARDS, cards),
                query.has("crew"),
                visit.now());
    }
}
