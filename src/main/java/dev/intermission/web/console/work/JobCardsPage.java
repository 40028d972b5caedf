package dev.intermission.web.console.work;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.breaks.BreakView;
import dev.intermission.breaks.Breaks;
import dev.intermission.breaks.PlanArchive;
import dev.intermission.fleet.Register;
import dev.intermission.model.Member;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.tasks.Tasks;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/** A card for each person with work in a break, or for one of them. Each prints on a sheet of its own. */
@Path(Links.HOME)
public class JobCardsPage {
    private static final int CARDS = 50;

    /** {@code revision} is that of the plan whose tasks these are, which a later one may be waiting to replace. */
    record View(BreakView subject, int revision, Listing<Card> cards, boolean single, Instant now) {}

    record Card(Member person, List<TaskLine> lines) {
        public Instant breakStartsAt() {
            return lines.get(0).task().breakStartsAt();
        }

        public double hours() {
            return lines.stream().mapToDouble(TaskLine::hours).sum();
        }

        /** What to draw from the stores, like {@code 2 × brake-kit}. Whoever leads a task draws its parts. */
        public List<String> parts() {
            Map<String, Integer> counts = new TreeMap<>();
            lines.stream()
                    .filter(line -> line.isLedBy(person))
                    .map(TaskLine::task)
                    .filter(task -> task.status() != WorkStatus.CANCELLED)
                    .forEach(task -> Optional.ofNullable(task.part())
                            .ifPresent(part ->
                                    counts.merge(part, requireNonNullElse(task.partQuantity(), 1), Integer::sum)));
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
        visit.at(subject);
        Form query = visit.query();
        Tasks.Filter filter = new Tasks.Filter(subject.id(), null, query.text("crew"), query.whole("member"), null);
        Map<Member, List<TaskLine>> byPerson = new TreeMap<>(Member.ORDER);
        for (TaskLine line : TaskLine.of(tasks.list(filter, Page.Range.ALL).items(), register.parts())) {
            line.task().people().stream()
                    .filter(filter::admits)
                    .forEach(person -> byPerson.computeIfAbsent(person, first -> new ArrayList<>())
                            .add(line));
        }
        List<Card> cards = byPerson.entrySet().stream()
                .map(work -> new Card(work.getKey(), work.getValue()))
                .toList();
        return new View(
                subject,
                archive.lastPublished(subject.id()).orElse(0),
                visit.listing("page", CARDS, visit.found(cards, card -> Words.called(card.person()))),
                query.has("crew"),
                visit.now());
    }
}
