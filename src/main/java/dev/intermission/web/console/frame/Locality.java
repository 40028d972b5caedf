package dev.intermission.web.console.frame;

import dev.intermission.breaks.BreakView;
import dev.intermission.fleet.DepotZones;
import dev.intermission.fleet.Register;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.store.Site;
import dev.intermission.store.SiteSettings;
import io.quarkus.arc.Arc;
import io.quarkus.arc.Unremovable;
import jakarta.enterprise.context.RequestScoped;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How the site speaks: its words, its currency, its clock, and its names for assets and people. Each is read at most
 * once for a page, however many rows use it.
 */
@RequestScoped
@Unremovable
class Locality {
    private final SiteSettings settings;
    private final DepotZones zones;
    private final Register register;

    private @Nullable Site site;
    private @Nullable Function<Optional<String>, ZoneId> depotZones;
    private @Nullable Map<String, String> assetNames;
    private @Nullable Map<String, List<String>> idsByName;
    private @Nullable Set<String> individuals;
    private @Nullable ZoneId pageZone;

    Locality(SiteSettings settings, DepotZones zones, Register register) {
        this.settings = settings;
        this.zones = zones;
        this.register = register;
    }

    /** For templates' extension methods, which are static. */
    static Locality current() {
        return Arc.container().instance(Locality.class).get();
    }

    Site site() {
        if (site == null) {
            site = settings.get();
        }
        return site;
    }

    /** For a page that must show even if the database is down, or on a thread that may not wait for it. */
    void doWithoutDatabase() {
        if (site == null) {
            site = settings.lastRead();
        }
    }

    void useZone(ZoneId zone) {
        pageZone = zone;
    }

    ZoneId zone() {
        return pageZone == null ? zoneOf((String) null) : pageZone;
    }

    ZoneId zoneOf(@Nullable String place) {
        if (depotZones == null) {
            depotZones = zones.ofDepots();
        }
        return depotZones.apply(Optional.ofNullable(place));
    }

    /** A break may have a clock of its own. */
    ZoneId zoneOf(BreakView subject) {
        String own = subject.definition().timeZone();
        return own == null ? zoneOf(subject.definition().terms().depot()) : ZoneId.of(own);
    }

    /** By id. One that has no name goes by its id. */
    Map<String, String> assetNames() {
        if (assetNames == null) {
            assetNames = register.assetNames();
        }
        return assetNames;
    }

    String assetName(String id) {
        return assetNames().getOrDefault(id, id);
    }

    /** The id of the one asset that has this id, or else this name. Any other text is left for its reader to refuse. */
    String assetId(String typed) {
        if (assetNames().containsKey(typed)) {
            return typed;
        }
        if (idsByName == null) {
            idsByName = assetNames().keySet().stream()
                    .collect(Collectors.groupingBy(id -> assetName(id).toLowerCase(Locale.ROOT)));
        }
        List<String> named = idsByName.getOrDefault(typed.toLowerCase(Locale.ROOT), List.of());
        return named.size() == 1 ? named.get(0) : typed;
    }

    /** A crew entry of one is a person, and needs no number. */
    String name(Member person) {
        if (individuals == null) {
            individuals = register.crew().stream()
                    .filter(entry -> entry.count() <= 1)
                    .map(Crew::id)
                    .collect(Collectors.toSet());
        }
        return person.member() == 1 && individuals.contains(person.crew()) ? person.crew() : person.label();
    }
}
