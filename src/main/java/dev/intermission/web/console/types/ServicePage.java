package dev.intermission.web.console.types;

import dev.intermission.format.Field;
import dev.intermission.format.ServiceReader;
import dev.intermission.model.AssetType;
import dev.intermission.model.Service;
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
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Adds a service to a type, changes it or removes it. */
@Path(Links.HOME)
public class ServicePage {
    private static final String METERS = "everyMeter";

    /** {@code id} is null for a new service. */
    record View(AssetType type, @Nullable String id, Form form, TypeEditor.Choices choices) {
        public List<String> others() {
            return type.services().stream()
                    .map(Service::id)
                    .filter(other -> !other.equals(id))
                    .toList();
        }

        public String unit() {
            return Objects.toString(type.unit(), "");
        }
    }

    private final Visit visit;
    private final TypeEditor editor;

    ServicePage(Visit visit, TypeEditor editor) {
        this.visit = visit;
        this.editor = editor;
    }

    @GET
    @Path("type/service")
    @RolesAllowed("planner")
    public Response show() {
        Service service = named(editor.type());
        if (service == null) {
            return page(new Form().setPeriod("everyTime", null));
        }
        Form form = TypeEditor.fillWork(new Form(), service.action())
                .set("everyUse", service.everyUse())
                .setPeriod("everyTime", service.everyTime())
                .setAll("includes", service.includes());
        service.everyMeter().forEach((meter, every) -> {
            String row = form.nextRow(METERS);
            form.set(row + "meter", meter).set(row + "every", every);
        });
        return page(form);
    }

    @POST
    @Path("type/service")
    @RolesAllowed("planner")
    public Response save(InputStream body) {
        Form form = visit.form(body);
        return editor.save(
                form,
                (type, whole) -> {
                    Service before = named(type);
                    whole.put("services", TypeEditor.replaced(type.services(), before, read(form, before)));
                },
                () -> page(form));
    }

    @POST
    @Path("type/service/remove")
    @RolesAllowed("planner")
    public Response remove() {
        return editor.remove((type, whole) -> whole.put("components", type.components())
                .put("services", TypeEditor.replaced(type.services(), named(type), null)));
    }

    private static Service read(Form form, @Nullable Service before) {
        Binding fields = TypeEditor.bindWork(form.bind().over(before), "")
                .number("everyUse")
                .period("everyTime")
                .choices("includes");
        Map<String, Double> meters = new LinkedHashMap<>();
        fields.rows(METERS, row -> {
            Optional<String> meter = form.check(row + "meter", form.string(row + "meter"), Field::text);
            form.check(row + "every", form.number(row + "every"), Field::positive)
                    .ifPresent(every -> meter.ifPresent(name -> meters.put(name.strip(), every)));
        });
        if (!form.has("everyUse") && !form.has("everyTime") && meters.isEmpty()) {
            form.reject("everyUse", "say how often it is due: by use, by time or by both");
        }
        return (before == null ? fields.text("id") : fields).put(METERS, meters).read(ServiceReader::service);
    }

    private @Nullable Service named(AssetType type) {
        return editor.named("service", type.services(), Service::id);
    }

    private Response page(Form form) {
        return Reply.page(
                form,
                Templates.service(new View(editor.type(), visit.query().text("service"), form, editor.choices())));
    }
}
