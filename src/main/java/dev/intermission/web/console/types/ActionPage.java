package dev.intermission.web.console.types;

import dev.intermission.format.ProblemReader;
import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.store.UnknownException;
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
import org.jspecify.annotations.Nullable;

/** Adds an action to a component, changes it or removes it. */
@Path(Links.HOME)
public class ActionPage {
    /** {@code id} is null for a new action. */
    record View(AssetType type, String component, @Nullable String id, Form form, TypeEditor.Choices choices) {
        public String removeLink() {
            return new Form()
                    .set("id", type.id())
                    .set("component", component)
                    .set("action", id)
                    .link(Links.HOME + "/type/action/remove");
        }
    }

    private final Visit visit;
    private final TypeEditor editor;

    ActionPage(Visit visit, TypeEditor editor) {
        this.visit = visit;
        this.editor = editor;
    }

    @GET
    @Path("type/action")
    @RolesAllowed("planner")
    public Response show() {
        Action action = named(component(editor.type()));
        return page(
                action == null
                        ? new Form()
                        : TypeEditor.fillWork(new Form(), action)
                                .set("when", action.when())
                                .setPercent("ageFactor", action.ageFactor()));
    }

    @POST
    @Path("type/action")
    @RolesAllowed("planner")
    public Response save(InputStream body) {
        Form form = visit.form(body);
        return editor.save(
                form,
                (type, whole) -> {
                    Action before = named(component(type));
                    Binding fields = TypeEditor.bindWork(form.bind().over(before), "")
                            .text("when")
                            .percent("ageFactor");
                    replace(type, whole, (before == null ? fields.text("id") : fields).read(ProblemReader::action));
                },
                () -> page(form));
    }

    @POST
    @Path("type/action/remove")
    @RolesAllowed("planner")
    public Response remove() {
        return editor.remove((type, whole) -> replace(type, whole, null));
    }

    private void replace(AssetType type, Binding whole, @Nullable Action after) {
        Component component = component(type);
        whole.put(
                "components",
                TypeEditor.replaced(
                        type.components(),
                        component,
                        component.withActions(TypeEditor.replaced(component.actions(), named(component), after))));
    }

    private Component component(AssetType type) {
        String id = visit.query().required("component");
        return type.component(id).orElseThrow(() -> new UnknownException("component", id));
    }

    private @Nullable Action named(Component component) {
        return editor.named("action", component.actions(), Action::id);
    }

    private Response page(Form form) {
        AssetType type = editor.type();
        return Reply.page(
                form,
                Templates.action(
                        new View(type, component(type).id(), visit.query().text("action"), form, editor.choices())));
    }
}
