package dev.intermission.web.console.types;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Service;
import dev.intermission.store.Database;
import dev.intermission.web.console.frame.Binding;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.web.console.frame.Words;
import dev.intermission.work.booking.Retirement;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.Period;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The asset types; one of them with its services and components; and the form for what it has as a whole. */
@Path(Links.HOME)
public class TypePage {
    private static final int ROWS = 50;

    record Index(Listing<AssetType> types) {}

    record View(AssetType type, Listing<Service> services, Listing<Component> components) {
        /** Like {@code 15,000 km or 1 year}. */
        public String every(Service service) {
            return either(Stream.concat(
                    limits(service.everyUse(), service.everyTime()),
                    service.everyMeter().entrySet().stream()
                            .map(meter -> Words.inUnit(meter.getValue(), meter.getKey()))));
        }

        public String limit(Component component) {
            return either(Stream.concat(
                    limits(component.ageLimit(), component.timeLimit()),
                    limits(component.blockInterval(), null).map(interval -> "every " + interval)));
        }

        private Stream<String> limits(@Nullable Double use, @Nullable Period time) {
            return Stream.concat(
                    Stream.ofNullable(use).map(amount -> Words.inUnit(amount, type.unit())),
                    Stream.ofNullable(time).map(Words::spoken));
        }

        private static String either(Stream<String> limits) {
            return limits.collect(Collectors.joining(" or "));
        }
    }

    /** {@code id} is null for a new type. */
    record Edit(@Nullable String id, Form form) {}

    private final Visit visit;
    private final Database database;
    private final AssetTypes types;
    private final TypeEditor editor;
    private final Retirement retirement;

    TypePage(Visit visit, Database database, AssetTypes types, TypeEditor editor, Retirement retirement) {
        this.visit = visit;
        this.database = database;
        this.types = types;
        this.editor = editor;
        this.retirement = retirement;
    }

    @GET
    @Path("types")
    public Response list() {
        return Reply.page(
                Templates.types(new Index(visit.listing("page", ROWS, visit.found(types.all(), AssetType::id)))));
    }

    @GET
    @Path("type")
    public Response show() {
        AssetType type = editor.type();
        return Reply.page(Templates.type(new View(
                type,
                visit.listing("services", ROWS, visit.found(type.services(), Service::id)),
                visit.listing("components", ROWS, visit.found(type.components(), Component::id)))));
    }

    @GET
    @Path("type/edit")
    @RolesAllowed("planner")
    public Response edit() {
        if (!visit.query().has("id")) {
            return page(new Form().set("unit", "km"));
        }
        AssetType type = editor.type();
        return page(new Form()
                .set("unit", type.unit())
                .set("lostMissionCost", type.lostMissionCost())
                .set("setupCost", type.setupCost())
                .set("maxPeople", type.maxPeople()));
    }

    @POST
    @Path("type/edit")
    @RolesAllowed("planner")
    public Response save(InputStream body) {
        Form form = visit.form(body);
        return form.submit(
                () -> database.exclusively(() -> {
                    boolean isNew = !visit.query().has("id");
                    Binding fields = isNew
                            ? form.bind().text("id").put("components", List.of())
                            : form.bind().over(editor.type());
                    AssetType type = fields.text("unit")
                            .number("lostMissionCost", "setupCost", "maxPeople")
                            .read(ProblemReader::assetType);
                    if (isNew
                            && types.all().stream().anyMatch(known -> known.id().equals(type.id()))) {
                        throw new InvalidInputException("id", "there is a type of this name already");
                    }
                    editor.register(type);
                    return Reply.done(Links.to("type", type.id()), "The type is saved.");
                }),
                () -> page(form));
    }

    @POST
    @Path("type/retire")
    @RolesAllowed("planner")
    public Response retire() {
        return Reply.attempt(Links.HOME + "/types", () -> {
            retirement.retireType(visit.id(), visit.name());
            return "The type is retired.";
        });
    }

    private Response page(Form form) {
        return Reply.page(form, Templates.typeForm(new Edit(visit.query().text("id"), form)));
    }
}
