package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.store.Database;
import dev.intermission.store.Loops;
import dev.intermission.store.Settings;
import io.quarkus.runtime.Startup;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;

/**
 * Prunes old history without changing any state: the events that go are first folded into a checkpoint, from which
 * later folds start.
 */
@Singleton
public final class Retention {
    private static final int MOST_KEPT_FOR_A_DOUBT = 100;

    private final Database database;
    private final States states;
    private final EventLog log;
    private final Checkpoints checkpoints;
    private final Settings settings;
    private final Clock clock;
    private final Loops loops;

    Retention(
            Database database,
            States states,
            EventLog log,
            Checkpoints checkpoints,
            Settings settings,
            Clock clock,
            Loops loops) {
        this.database = database;
        this.states = states;
        this.log = log;
        this.checkpoints = checkpoints;
        this.settings = settings;
        this.clock = clock;
        this.loops = loops;
    }

    @Startup
    void start() {
        settings.historyRetention()
                .ifPresent(kept -> loops.repeat(
                        "history-retention",
                        Duration.ofMinutes(10),
                        () -> pruneBefore(clock.instant().minus(kept))));
    }

    /** Prunes events older than the cutoff. An asset's latest report stays, so that it can still be corrected. */
    public void pruneBefore(Instant cutoff) {
        List<String> ids = database.sql("""
                select id from asset where last_report_at is not null and exists (
                            select from asset_event
                            where asset_id = asset.id collate "C" and occurred_at < least(:cutoff, last_report_at) offset 0)""").bind("cutoff", cutoff).texts();
        for (List<String> chunk : Database.chunks(ids, States.HISTORIES_AT_ONCE)) {
            if (loops.areStopping()) {
                return;
            }
            database.run(() -> {
                Map<String, TrackedAsset> assets = states.lock(chunk);
                log.timelines(chunk).forEach((id, timeline) -> prune(requireNonNull(assets.get(id)), timeline, cutoff));
            });
        }
    }

    private void prune(TrackedAsset asset, Timeline timeline, Instant cutoff) {
        Instant lastReport = requireNonNull(asset.lastReportAt());
        Instant before = lastReport.isBefore(cutoff) ? lastReport : cutoff;
        List<Timeline.Entry> old = timeline.entries().stream()
                .filter(entry ->
                        !entry.superseded() && entry.event().position().time().isBefore(before))
                .toList();
        // A corrected revision that is dated after the checkpoint would count again if it were sent again, unless its
        // correction is still there to outrank it. So the pruning stops short of such a correction.
        Set<EventLog.Key> needed = timeline.entries().stream()
                .filter(entry ->
                        entry.superseded() && !entry.event().position().time().isBefore(before))
                .map(entry -> EventLog.Key.of(entry.event()))
                .collect(Collectors.toSet());
        Set<Timeline.Entry> prunable = Set.copyOf(old.stream()
                .takeWhile(entry -> !needed.contains(EventLog.Key.of(entry.event())))
                .toList());
        // A checkpoint is taken only where no reading is in doubt, since a later one could no longer refute it.
        List<Timeline.Entry> going = new ArrayList<>();
        List<Timeline.Entry> inDoubt = new ArrayList<>();
        AtomicReference<AssetState> checkpoint = new AtomicReference<>();
        timeline.walk((entry, marks, earlier, state) -> {
            if (prunable.contains(entry)) {
                inDoubt.add(entry);
                if (state.doubts().isEmpty() || inDoubt.size() > MOST_KEPT_FOR_A_DOUBT) {
                    going.addAll(inDoubt);
                    inDoubt.clear();
                    checkpoint.set(state);
                }
            }
        });
        if (!going.isEmpty()) {
            log.setPruned(asset.id(), requireNonNull(checkpoint.get()));
            checkpoints.deleteUpTo(
                    asset.id(), going.get(going.size() - 1).event().position().time());
            log.delete(
                    going.stream().map(entry -> EventLog.Key.of(entry.event())).toList());
        }
    }
}
