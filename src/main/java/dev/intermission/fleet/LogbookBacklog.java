package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.store.Database;
import dev.intermission.store.Loops;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/** Writes up the histories that are older than the logbook. Their states stay as they are. */
@Singleton
final class LogbookBacklog {
    private final Database database;
    private final States states;
    private final EventLog log;
    private final Logbook logbook;
    private final Loops loops;

    LogbookBacklog(Database database, States states, EventLog log, Logbook logbook, Loops loops) {
        this.database = database;
        this.states = states;
        this.log = log;
        this.logbook = logbook;
        this.loops = loops;
    }

    @Startup
    void start() {
        loops.repeat("logbook-backlog", Duration.ofHours(1), this::writeUp);
    }

    void writeUp() {
        List<String> waiting = database.sql("select asset_id from asset_origin where not in_logbook order by 1")
                .texts();
        for (List<String> ids : Database.chunks(waiting, States.HISTORIES_AT_ONCE)) {
            if (loops.areStopping()) {
                return;
            }
            database.run(() -> writeUp(ids));
        }
    }

    private void writeUp(List<String> ids) {
        Map<String, TrackedAsset> assets = states.lock(ids);
        Map<String, Timeline> timelines = log.timelines(ids);
        LogbookEntries entries = logbook.entriesFor(assets.values());
        timelines.forEach((id, timeline) ->
                entries.walk(requireNonNull(assets.get(id)), timeline, (entry, marks, before, after) -> {}));
        logbook.replace(timelines.values(), entries.all());
        database.sql("update asset_origin set in_logbook = true where asset_id = any(:ids)")
                .bind("ids", ids)
                .update();
    }
}
