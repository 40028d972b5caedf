package dev.intermission.web.console.frame;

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
public class Locality {
    private final SiteSettings settings;
    private final DepotZones zones;
    private final Register register;

    private @Nullable Site site;
    private @Nullable Function<Optional<String>, ZoneId> depotZones;
    private @Nullable Map<String, String> assetNames;
    private @Nullable Set<String> individuals;
    private @Nullable String depot;

    Locality(SiteSettings settings, DepotZones zones, Register register) {
        this.settings = settings;
        this.zones = zones;
        this.register = register;
    }

    /** For templates' extension methods, which are static. */
    static Locality current() {
        return Arc.container().instance(Locality.class).get();
    }

    public Site site() {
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

    /** Says that the page is about one depot, whose clock its times then follow. */
    void at(@Nullable String subject) {
        depot = subject;
    }

    ZoneId zone() {
        return zoneOf(depot);
    }

    public ZoneId zoneOf(@Nullable String place) {
        if (depotZones == null) {
            depotZones = zones.ofDepots();
        }
        return depotZones.apply(Optional.ofNullable(place));
    }

    String assetName(String id) {
        if (assetNames == null) {
            assetNames = register.assetNames();
        }
        return assetNames.getOrDefault(id, id);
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
