package dev.intermission.fleet;

import dev.intermission.model.Asset;
import dev.intermission.model.Crew;
import dev.intermission.store.Database;
import dev.intermission.store.Settings;
import dev.intermission.store.SiteSettings;
import dev.intermission.store.Stored;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The time zone whose calendar an asset's services follow. A depot is only a name, so its zone is that of what it has. */
@Singleton
public final class DepotZones {
    /** The zones in which breaks recur, by depot. One that is for the whole fleet has none. */
    public interface OfSchedules {
        Map<Optional<String>, ZoneId> zones();
    }

    private final Database database;
    private final OfSchedules schedules;
    private final Settings settings;
    private final SiteSettings site;

    DepotZones(Database database, OfSchedules schedules, Settings settings, SiteSettings site) {
        this.site = site;
        this.database = database;
        this.schedules = schedules;
        this.settings = settings;
    }

    /** That of its usual stay, or else its depot's. */
    public Function<Asset, ZoneId> now() {
        Function<Optional<String>, ZoneId> depots = ofDepots();
        return asset -> asset.usualStay() != null
                ? asset.usualStay().timeZone()
                : depots.apply(Optional.ofNullable(asset.depot()));
    }

    /** That of the depot's schedule or crew; else the site's; else that of those of no depot; else the service's own. */
    public Function<Optional<String>, ZoneId> ofDepots() {
        Map<Optional<String>, ZoneId> byDepot = new HashMap<>(schedules.zones());
        for (Crew entry : database.sql("select definition from crew where definition like '%shiftPattern%' order by id")
                .list(Stored.row(Crew.class))) {
            Optional.ofNullable(entry.shiftPattern())
                    .ifPresent(pattern -> byDepot.putIfAbsent(Optional.ofNullable(entry.depot()), pattern.timeZone()));
        }
        Optional.ofNullable(site.get().timeZone()).ifPresent(chosen -> byDepot.put(Optional.empty(), chosen));
        ZoneId general = byDepot.getOrDefault(Optional.<String>empty(), settings.timeZone());
        return depot -> byDepot.getOrDefault(depot, general);
    }
}
