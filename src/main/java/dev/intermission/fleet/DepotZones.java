package dev.intermission.fleet;

import dev.intermission.model.Asset;
import dev.intermission.model.Crew;
import dev.intermission.store.Database;
import dev.intermission.store.Settings;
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

    DepotZones(Database database, OfSchedules schedules, Settings settings) {
        this.database = database;
        this.schedules = schedules;
        this.settings = settings;
    }

    /** That of its usual stay; else of its depot's schedule or crew; else of those of no depot; else the service's own. */
    public Function<Asset, ZoneId> now() {
        Map<Optional<String>, ZoneId> byDepot = new HashMap<>(schedules.zones());
        for (Crew entry : database.sql("select definition from crew where definition like '%shiftPattern%' order by id")
                .list(Stored.row(Crew.class))) {
            Optional.ofNullable(entry.shiftPattern())
                    .ifPresent(pattern -> byDepot.putIfAbsent(Optional.ofNullable(entry.depot()), pattern.timeZone()));
        }
        ZoneId general = byDepot.getOrDefault(Optional.<String>empty(), settings.timeZone());
        return asset -> asset.usualStay() != null
                ? asset.usualStay().timeZone()
                : byDepot.getOrDefault(Optional.ofNullable(asset.depot()), general);
    }
}
