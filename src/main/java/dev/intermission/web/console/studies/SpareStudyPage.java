package dev.intermission.web.console.studies;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Field;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Lifetime;
import dev.intermission.store.ConflictException;
import dev.intermission.studies.Studies;
import dev.intermission.web.access.Redirects;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Starts a spare study for a part, from a draft that the planner corrects. */
@Path(Links.HOME)
public class SpareStudyPage {
    private static final long SEED = 1;

    record View(String partId, Lifetime lifetime, @Nullable Double ageLimit, Form form) {}

    record NoLifetime(String partId) {}

    private final Visit visit;
    private final Studies studies;

    SpareStudyPage(Visit visit, Studies studies) {
        this.visit = visit;
        this.studies = studies;
    }

    @GET
    @Path("part/study")
    @RolesAllowed("planner")
    public Response show() {
        return withDraft(draft -> {
            Form form = new Form();
            replaceNumbers("", draft, (path, number) -> {
                form.set(path, number.numberValue());
                return number;
            });
            return page(draft, form);
        });
    }

    @POST
    @Path("part/study")
    @RolesAllowed("planner")
    public Response start(InputStream body) {
        Form form = visit.form(body);
        return withDraft(draft -> form.submit(
                () -> {
                    JsonNode study = replaceNumbers("", draft, (path, number) -> form.number(path));
                    return Redirects.to(Links.to(
                                    "study",
                                    studies.spares(study, SEED, visit.id(), visit.name())
                                            .id()))
                            .build();
                },
                () -> page(draft, form)));
    }

    /** A part that nothing wears out has no study, and the page then says what would give it one. */
    private Response withDraft(Function<JsonNode, Response> page) {
        JsonNode draft;
        try {
            draft = studies.draftSpares(visit.id());
        } catch (ConflictException noLifetime) {
            return Reply.page(Templates.noSpareStudy(new NoLifetime(visit.id())));
        }
        return page.apply(draft);
    }

    /** A copy of the draft with each number passed through, by its path. The lifetime is the register's, and stays. */
    private static JsonNode replaceNumbers(String path, JsonNode node, BiFunction<String, JsonNode, JsonNode> change) {
        if (node.isNumber()) {
            return change.apply(path, node);
        }
        if (node.isArray()) {
            return JsonNodeFactory.instance
                    .arrayNode()
                    .addAll(IntStream.range(0, node.size())
                            .mapToObj(i -> replaceNumbers(path + "[" + i + "]", node.get(i), change))
                            .toList());
        }
        if (!node.isObject() || path.equals("lifetime")) {
            return node;
        }
        ObjectNode copy = JsonNodeFactory.instance.objectNode();
        node.forEachEntry((name, value) ->
                copy.set(name, replaceNumbers(path.isEmpty() ? name : path + "." + name, value, change)));
        return copy;
    }

    private Response page(JsonNode draft, Form form) {
        return Reply.page(
                form,
                Templates.spareStudy(new View(
                        visit.id(),
                        Field.read(draft.path("lifetime"), ProblemReader::lifetime),
                        studies.ageLimit(visit.id()).stream()
                                .boxed()
                                .findFirst()
                                .orElse(null),
                        form)));
    }
}
