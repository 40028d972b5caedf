package dev.intermission.breaks;

import dev.intermission.fleet.DepotZones;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import jakarta.inject.Singleton;
import java.time.ZoneId;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

@Singleton
final class ScheduleZones implements DepotZones.OfSchedules {
    private final Database database;

    ScheduleZones(Database database) {
        this.database = database;
    }

    @Override
    public Map<Optional<String>, ZoneId> zones() {
        return database.sql("select definition from schedule order by id").list(Stored.row(Schedule.class)).stream()
                .collect(Collectors.toMap(
                        schedule -> Optional.ofNullable(schedule.terms().depot()),
                        schedule -> ZoneId.of(schedule.timeZone()),
                        (first, second) -> first));
    }
}
