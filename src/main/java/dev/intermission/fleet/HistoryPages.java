package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.AssetType;
import dev.intermission.store.Database;
import dev.intermission.store.Page;
import dev.intermission.store.Where;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A page of an asset's history, told from the checkpoints on either side of it. */
@Singleton
final class HistoryPages {
    private static final String NAMES_COMPONENT = """
            case kind when 'report'
                then cast(body as jsonb) -> 'components' @> jsonb_build_array(jsonb_build_object('id', cast(? as text)))
                else cast(body as jsonb) ->> 'component' = ? end""";

    private final Database database;
    private final EventLog log;
    private final Checkpoints checkpoints;

    HistoryPages(Database database, EventLog log, Checkpoints checkpoints) {
        this.database = database;
        this.log = log;
        this.checkpoints = checkpoints;
    }

    /** Newest first. Call it in one consistent reading. */
    Page<Step> of(String id, AssetType type, @Nullable String component, Page.Range range) {
        // The registration is a step but no event, so an event's rank may be one under its step's.
        Instant until = timeOfEvent(id, component, Math.max(0, range.offset() - 1L))
                .filter(time -> range.offset() > 0)
                .flatMap(time -> checkpoints.firstAfter(id, time))
                .orElse(null);
        Map<String, Checkpoint> from = timeOfEvent(id, component, (long) range.offset() + range.limit())
                .map(time -> checkpoints.upTo(Map.of(id, time), 0))
                .orElse(Map.of());
        List<Step> told =
                steps(requireNonNull(log.timelines(List.of(id), from, until).get(id)), type, component);
        List<Step> noEvents = steps(log.origins(List.of(id)).get(0), type, component);
        long newer = until == null
                ? 0
                : count(events(id, component).and("occurred_at >= ?", until))
                        + noEvents.stream()
                                .filter(step -> step.occurredAt() != null
                                        && !step.occurredAt().isBefore(until))
                                .count();
        return range.of(
                told.stream().skip(range.offset() - newer).limit(range.limit()).toList(),
                count(events(id, component)) + noEvents.size());
    }

    private static List<Step> steps(Timeline timeline, AssetType type, @Nullable String component) {
        List<Step> steps = new ArrayList<>(new Narrative(timeline, type).steps());
        if (component != null) {
            steps.replaceAll(step -> step.only(effect -> effect.id().equals(component)));
            steps.removeIf(step -> step.components().isEmpty());
        }
        Collections.reverse(steps);
        return steps;
    }

    /** Those that are told as steps. */
    private static Where events(String id, @Nullable String component) {
        return new Where()
                .and("asset_id = ?", id)
                .when(true, "kind != 'ruling'")
                .and(NAMES_COMPONENT, component);
    }

    private Optional<Instant> timeOfEvent(String id, @Nullable String component, long rank) {
        return database.sql("select occurred_at from asset_event where <where> order by 1 desc offset :rank limit 1")
                .where(events(id, component))
                .bind("rank", rank)
                .first(row -> requireNonNull(Database.instant(row, "occurred_at")));
    }

    private long count(Where events) {
        return database.sql("select count(*) from asset_event where <where>")
                .where(events)
                .number();
    }
}
