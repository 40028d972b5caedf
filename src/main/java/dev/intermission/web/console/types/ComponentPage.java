package dev.intermission.web.console.types;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.AssetType;
import dev.intermission.model.Block;
import dev.intermission.model.Component;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.ConflictException;
import dev.intermission.web.console.frame.Binding;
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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Adds a component to a type, with the action that replaces it; changes one; or removes it. */
@Path(Links.HOME)
public class ComponentPage {
    private static final String FIRST_ACTION = "actions[0].";

    /** By distribution. */
    private static final Map<String, List<String>> PARAMETERS = Map.of(
            "weibull",
            List.of("shape", "scale"),
            "lognormal",
            List.of("mean", "standardDeviation"),
            "exponential",
            List.of("mean"),
            "fixed",
            List.of("reliability"));

    /** {@code component} is null for a new one. */
    record View(AssetType type, @Nullable Component component, Form form, TypeEditor.Choices choices) {
        public List<String> others() {
            return List.copyOf(type.componentsIn(type.structure()));
        }

        public String unit() {
            return Objects.toString(type.unit(), "");
        }

        /** Of a new action if its id is blank. */
        public String actionLink(String action) {
            return new Form()
                    .set("id", type.id())
                    .set("component", requireNonNull(component).id())
                    .set("action", action)
                    .link(Links.HOME + "/type/action");
        }
    }

    private final Visit visit;
    private final TypeEditor editor;

    ComponentPage(Visit visit, TypeEditor editor) {
        this.visit = visit;
        this.editor = editor;
    }

    @GET
    @Path("type/component")
    @RolesAllowed("planner")
    public Response show() {
        Component component = named(editor.type());
        if (component == null) {
            return page(new Form().setPeriod("timeLimit", null));
        }
        Form form = new Form()
                .set("ageLimit", component.ageLimit())
                .setPeriod("timeLimit", component.timeLimit())
                .set("blockInterval", component.blockInterval())
                .set("failureCost", component.failureCost());
        if (!component.lifetime().equals(Component.NO_LIFETIME)) {
            Json.tree(component.lifetime())
                    .forEachEntry((name, value) ->
                            form.set("lifetime." + name, value.isNumber() ? value.numberValue() : value.asText()));
        }
        return page(form);
    }

    @POST
    @Path("type/component")
    @RolesAllowed("planner")
    public Response save(InputStream body) {
        Form form = visit.form(body);
        return editor.save(
                form,
                (type, whole) -> {
                    Component before = named(type);
                    Component after = read(form, before);
                    whole.put("components", TypeEditor.replaced(type.components(), before, after));
                    if (before == null) {
                        place(after.id(), form, type, whole);
                    }
                },
                () -> page(form));
    }

    @POST
    @Path("type/component/remove")
    @RolesAllowed("planner")
    public Response remove() {
        String id = visit.query().required("component");
        return editor.remove((type, whole) -> {
            Map<String, Block> blocks = new LinkedHashMap<>(type.blocks());
            blocks.replaceAll((name, block) -> Structures.without(block, id)
                    .orElseThrow(() -> new ConflictException(
                            "it is all that the block " + Names.quote(name) + " has, so it cannot be removed here")));
            whole.put("components", TypeEditor.replaced(type.components(), named(type), null))
                    .put("blocks", blocks)
                    .put("structure", Structures.without(type.structure(), id).orElse(null));
        });
    }

    private static void place(String id, Form form, AssetType type, Binding whole) {
        if (type.withServicesAsComponents().component(id).isPresent()) {
            throw new InvalidInputException("id", "the type has a component or a service of this name already");
        }
        String backed = form.text("backsUp");
        if (backed == null) {
            whole.put("structure", Structures.needing(type.structure(), id));
        } else {
            Map<String, Block> blocks = new LinkedHashMap<>(type.blocks());
            blocks.replaceAll((name, block) -> Structures.backingUp(block, backed, id));
            whole.put("blocks", blocks).put("structure", Structures.backingUp(type.structure(), backed, id));
        }
    }

    private static Component read(Form form, @Nullable Component before) {
        Binding fields = form.bind()
                .over(before)
                .put("lifetime", null)
                .text("lifetime.distribution")
                .number("ageLimit", "blockInterval", "failureCost")
                .period("timeLimit");
        PARAMETERS
                .getOrDefault(form.value("lifetime.distribution"), List.of())
                .forEach(name -> fields.number("lifetime." + name));
        if (before == null) {
            TypeEditor.bindWork(fields.text("id"), FIRST_ACTION)
                    .put(FIRST_ACTION + "id", "replace")
                    .put(FIRST_ACTION + "ageFactor", 0);
        }
        return fields.read(ProblemReader::component);
    }

    private @Nullable Component named(AssetType type) {
        return editor.named("component", type.components(), Component::id);
    }

    private Response page(Form form) {
        AssetType type = editor.type();
        return Reply.page(form, Templates.component(new View(type, named(type), form, editor.choices())));
    }
}
