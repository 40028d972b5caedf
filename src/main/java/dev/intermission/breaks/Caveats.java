package dev.intermission.breaks;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Names;
import dev.intermission.model.Asset;
import dev.intermission.model.Plan;
import dev.intermission.model.Shortfall;
import dev.intermission.work.tasks.AssetComponent;
import dev.intermission.work.tasks.Task;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reasons to trust a plan less.
 *
 * @param staleAssets those with no report since their last break, or none at all
 * @param assetsBookedElsewhere those given no new work because they have open tasks in a break that overlaps this one
 * @param requiredActionsLeft components whose required work is not planned, or would not keep them within their age limit
 */
public record Caveats(
        List<String> staleAssets, List<String> assetsBookedElsewhere, long requiredActionsLeft, List<String> warnings) {

    private static final int MOST_WARNINGS = 100;

    static Caveats of(Snapshot snapshot, Plan plan, List<String> pinsNotKept, Instant now) {
        Set<AssetComponent> left = new HashSet<>(snapshot.pastLimit().keySet());
        List<String> undone = new ArrayList<>();
        for (Plan.Outcome asset : plan.assets()) {
            for (Shortfall.Obstacle obstacle : asset.shortfall() == null
                    ? List.<Shortfall.Obstacle>of()
                    : asset.shortfall().obstacles()) {
                if (obstacle.kind() == Shortfall.Kind.REQUIRED) {
                    left.add(new AssetComponent(asset.id(), String.valueOf(obstacle.subject())));
                    undone.add(Names.quote(asset.id()) + ": " + obstacle.detail());
                }
            }
        }

        return new Caveats(
                snapshot.stale(),
                snapshot.elsewhere(),
                left.size(),
                Stream.of(
                                pinsNotKept.stream(),
                                undone.stream(),
                                snapshot.pastLimit().values().stream(),
                                doubts(snapshot),
                                deferred(snapshot, plan),
                                estimates(snapshot),
                                earlierBreaks(snapshot, now),
                                deliveries(snapshot, plan))
                        .flatMap(kind -> kind.limit(MOST_WARNINGS))
                        .toList());
    }

    private static Stream<String> doubts(Snapshot snapshot) {
        return snapshot.assets().values().stream()
                .flatMap(asset -> asset.doubts().stream()
                        .map(doubt -> Names.quote(asset.id()) + " has a reading in doubt. " + doubt.explanation()));
    }

    private static Stream<String> deferred(Snapshot snapshot, Plan plan) {
        Map<AssetComponent, String> actions = plan.tasks().stream()
                .collect(Collectors.toMap(
                        task -> new AssetComponent(task.asset(), task.component()), Plan.Task::action));
        return snapshot.problem().assets().stream()
                .flatMap(asset -> asset.components().stream()
                        .filter(state -> !state.wantedAnyOf().isEmpty())
                        .map(state -> Map.entry(new AssetComponent(asset.id(), state.id()), state)))
                .filter(wanted -> wanted.getValue().isDeferredBy(actions.get(wanted.getKey())))
                .map(wanted ->
                        wanted.getKey().inWords() + " has work that can wait, for which this break has no room.");
    }

    private static Stream<String> estimates(Snapshot snapshot) {
        Map<Boolean, List<Asset>> estimated = snapshot.problem().assets().stream()
                .filter(Asset::missionEstimated)
                .collect(
                        Collectors.groupingBy(asset -> asset.missionDuration() > 0, TreeMap::new, Collectors.toList()));
        return estimated.entrySet().stream().map(group -> {
            int others = group.getValue().size() - 1;
            String who = Names.quote(group.getValue().get(0).id()) + (others == 0 ? "" : " and " + others + " more");
            return group.getKey()
                    ? "The next mission of " + who + " is an estimate from recent use."
                    : "Nothing is known yet of the next mission of " + who + ", so it counts as no use.";
        });
    }

    private static Stream<String> earlierBreaks(Snapshot snapshot, Instant now) {
        Map<String, List<Task>> byBreak = snapshot.earlier().values().stream()
                .collect(Collectors.groupingBy(Task::breakId, LinkedHashMap::new, Collectors.toList()));
        return byBreak.values().stream()
                .map(tasks -> "It counts on %d open task%s of the break %s%s."
                        .formatted(
                                tasks.size(),
                                tasks.size() == 1 ? "" : "s",
                                Names.quote(tasks.get(0).breakId()),
                                tasks.get(0).bookedUntil().isBefore(now)
                                        ? ", which is over: check that the work was done"
                                        : ""));
    }

    private static Stream<String> deliveries(Snapshot snapshot, Plan plan) {
        Map<String, Long> used = plan.tasks().stream()
                .filter(task -> task.part() != null)
                .collect(Collectors.groupingBy(
                        task -> requireNonNull(task.part()), Collectors.summingLong(Plan.Task::partsTaken)));
        Task.partsOf(snapshot.available().started()).forEach((part, units) -> used.merge(part, -units, Long::sum));
        return snapshot.supplies().entrySet().stream()
                .filter(supply -> supply.getValue().awaited(used.getOrDefault(supply.getKey(), 0L)) > 0)
                .map(Map.Entry::getKey)
                .sorted()
                .map(part -> "It counts on a delivery of " + Names.quote(part) + " that has not come yet.");
    }
}
