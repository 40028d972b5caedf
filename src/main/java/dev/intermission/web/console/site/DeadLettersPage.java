package dev.intermission.web.console.site;

import dev.intermission.messaging.DeadLetter;
import dev.intermission.messaging.DeadLetters;
import dev.intermission.outbox.Topic;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Page;
import dev.intermission.store.UnknownException;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Tab;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;

/** The records that were refused, with the reason for each, to replay once the cause is mended. */
@Path(Links.HOME)
public class DeadLettersPage {
    private static final int ROWS = 25;

    record View(Form filter, List<String> topics, List<Tab> tabs, Listing<DeadLetter> letters) {
        public boolean replayable() {
            return !filter.has("replayed")
                    && !filter.has("search")
                    && !letters.items().isEmpty();
        }
    }

    private final Visit visit;
    private final DeadLetters deadLetters;

    DeadLettersPage(Visit visit, DeadLetters deadLetters) {
        this.visit = visit;
        this.deadLetters = deadLetters;
    }

    @GET
    @Path("dead-letters")
    public Response show() {
        Form query = visit.query();
        return Reply.page(Templates.deadLetters(new View(
                query,
                Topic.inbound().stream().map(Topic::id).toList(),
                List.of(tab("Waiting", false, query), tab("Replayed", true, query)),
                visit.listing(
                        "page",
                        ROWS,
                        range -> deadLetters.search(
                                visit.search(), query.text("topic"), query.has("replayed"), range)))));
    }

    @POST
    @Path("dead-letters/replay")
    @RolesAllowed("admin")
    public Response replayAll(InputStream body) {
        Form form = visit.form(body);
        return Reply.attempt(Links.back(form), () -> {
            DeadLetters.Replay replay = deadLetters.replayAll(form.text("topic"), visit.name());
            String taken = "Replayed " + Words.counted(replay.replayed(), "message");
            if (replay.stillRefused() > 0) {
                throw new ConflictException(taken + "; " + Words.figure(replay.stillRefused()) + " still refused");
            }
            return taken + ".";
        });
    }

    @POST
    @Path("dead-letter")
    @RolesAllowed("admin")
    public Response replayOrDiscard(InputStream body) {
        Form form = visit.form(body);
        if (!form.value("letter").matches("\\d{1,18}")) {
            throw new UnknownException("dead letter", form.value("letter"));
        }
        long id = Long.parseLong(form.value("letter"));
        return Reply.attempt(Links.back(form), () -> {
            if (form.has("discard")) {
                deadLetters.discard(id, visit.name());
                return "The message is discarded.";
            }
            deadLetters.replay(id, visit.name());
            return "The message was taken.";
        });
    }

    private Tab tab(String label, boolean replayed, Form query) {
        return new Tab(
                label,
                new Form()
                        .set("topic", query.text("topic"))
                        .set("search", visit.search())
                        .set("replayed", replayed)
                        .link(Links.HOME + "/dead-letters"),
                deadLetters
                        .search(visit.search(), query.text("topic"), replayed, new Page.Range(0, 1))
                        .total(),
                replayed == query.has("replayed"));
    }
}
