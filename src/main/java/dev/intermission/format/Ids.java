package dev.intermission.format;

import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Crew;
import dev.intermission.model.Fleet;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Part;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The rule for ids that go in a URL's path, where {@code .} and {@code ..} are steps between folders however they are
 * encoded. It holds for new entries of the service alone: stored ones stay, and a problem file has no URLs.
 */
public final class Ids {
    private Ids() {}

    public static boolean isDotSegment(@Nullable String id) {
        return ".".equals(id) || "..".equals(id);
    }

    /** Refuses the id of a new entry, which was given in {@code field}, if no URL could name it. */
    public static void checkNew(String field, String id) {
        if (isDotSegment(id)) {
            throw new InvalidInputException(field, objection(id));
        }
    }

    static void checkNew(Fleet given, Fleet known, Faults faults) {
        checkNew(given.assetTypes(), known.assetTypes(), AssetType::id, "assetTypes[%d].id", faults);
        checkNew(given.parts(), known.parts(), Part::id, "parts[%d].id", faults);
        checkNew(given.crew(), known.crew(), Crew::id, "crew[%d].id", faults);
        checkNew(given.bays(), known.bays(), Bay::id, "bays[%d].id", faults);
        checkNew(given.assets(), known.assets(), Asset::id, "assets[%d].id", faults);
        List<ComponentState> fitted = known.assets().stream()
                .flatMap(asset -> asset.components().stream())
                .toList();
        for (int i = 0; i < given.assets().size(); i++) {
            String path = "assets[" + i + "].components[%d].serial";
            checkNew(given.assets().get(i).components(), fitted, ComponentState::serial, path, faults);
        }
    }

    private static <T> void checkNew(
            List<T> given, List<T> known, Function<T, @Nullable String> idOf, String path, Faults faults) {
        for (int i = 0; i < given.size(); i++) {
            String id = idOf.apply(given.get(i));
            if (id != null && isDotSegment(id) && known.stream().noneMatch(entry -> id.equals(idOf.apply(entry)))) {
                faults.add(path.formatted(i), objection(id));
            }
        }
    }

    public static String objection(String id) {
        return Names.quote(id) + " cannot be an id, since a URL reads it as a folder; choose another";
    }
}
