package dev.intermission.web.console.types;

import dev.intermission.fleet.AssetTypes;
import dev.intermission.fleet.Register;
import dev.intermission.format.ProblemReader;
import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Fleet;
import dev.intermission.model.Part;
import dev.intermission.store.Database;
import dev.intermission.store.UnknownException;
import dev.intermission.web.console.frame.Binding;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import jakarta.inject.Singleton;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the forms for the pieces of a type share: each changes one piece of the type as it stands, and registers the whole. */
@Singleton
final class TypeEditor {
    /** What the fields of a piece of work can name. */
    record Choices(List<String> skills, List<String> parts, List<String> bays) {}

    private final Visit visit;
    private final Database database;
    private final AssetTypes types;
    private final Register register;

    TypeEditor(Visit visit, Database database, AssetTypes types, Register register) {
        this.visit = visit;
        this.database = database;
        this.types = types;
        this.register = register;
    }

    AssetType type() {
        return types.get(visit.id());
    }

    /** {@code change} is given the type and its document, under the lock, and changes the document. */
    void change(BiConsumer<AssetType, Binding> change) {
        database.runExclusively(() -> {
            AssetType type = type();
            Binding whole = new Form().bind().over(type);
            change.accept(type, whole);
            register(whole.read(ProblemReader::assetType));
        });
    }

    Response save(Form form, BiConsumer<AssetType, Binding> change, Supplier<Response> formAgain) {
        return form.submit(
                () -> {
                    change(change);
                    return Reply.done(
                            Links.to("type", visit.id()), "The type is saved. Plans made from now on follow it.");
                },
                formAgain);
    }

    Response remove(BiConsumer<AssetType, Binding> change) {
        return Reply.attempt(Links.to("type", visit.id()), () -> {
            change(change);
            return "It is removed.";
        });
    }

    void register(AssetType type) {
        register.put(new Fleet(List.of(type), List.of(), List.of(), List.of()), visit.name());
    }

    /** The piece that the address names under {@code kind}; null if it names none, and a new one is meant. */
    <T> @Nullable T named(String kind, List<T> pieces, Function<T, String> id) {
        String name = visit.query().text(kind);
        return name == null
                ? null
                : pieces.stream()
                        .filter(piece -> id.apply(piece).equals(name))
                        .findFirst()
                        .orElseThrow(() -> new UnknownException(kind, name));
    }

    /** With {@code after} in the place of {@code before}. A null for the first adds, and for the second removes. */
    static <T> List<T> replaced(List<T> pieces, @Nullable T before, @Nullable T after) {
        return before == null
                ? Stream.concat(pieces.stream(), Stream.ofNullable(after)).toList()
                : pieces.stream()
                        .flatMap(piece -> piece.equals(before) ? Stream.ofNullable(after) : Stream.of(piece))
                        .toList();
    }

    Choices choices() {
        return new Choices(
                register.skills(),
                register.parts().stream().map(Part::id).toList(),
                register.bays().stream().map(Bay::id).distinct().toList());
    }

    /** The fields that a service shares with an action. */
    static Form fillWork(Form form, Action work) {
        return form.set("hours", work.hours())
                .set("cost", work.cost())
                .set("skill", work.skill())
                .set("people", work.people())
                .set("part", work.part())
                .set("partQuantity", work.partQuantity())
                .set("bay", work.bay());
    }

    static Binding bindWork(Binding fields, String at) {
        return fields.number(at + "hours", at + "cost", at + "people", at + "partQuantity")
                .text(at + "skill", at + "part", at + "bay");
    }
}
