package dev.intermission.breaks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.fleet.Deadline;
import dev.intermission.fleet.Deadlines;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.ServiceReader;
import dev.intermission.model.Action;
import dev.intermission.model.AssetType;
import dev.intermission.model.Service;
import dev.intermission.store.Times;
import java.time.Instant;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one asset has falling due, as one break sees it: what cannot wait for the asset's next break, and what is coming. */
final class DueWork {
    /** A service takes the place of one that it includes, if it would itself fall due within this share of the other's interval. */
    private static final double SOON_AFTER = 0.5;

    private final TrackedAsset asset;
    private final AssetType type;
    private final Deadlines deadlines;
    private final Instant start;
    private final Instant lastChance;
    private final double hoursToNext;
    private final Map<String, Deadline> all = new LinkedHashMap<>();
    private final Set<String> required = new HashSet<>();

    /** The services that a required one does too. */
    private final Set<String> included = new HashSet<>();

    DueWork(TrackedAsset asset, AssetType type, ZoneId zone, Instant start, ComingBreaks coming) {
        this.asset = asset;
        this.type = type;
        this.start = start;
        deadlines = new Deadlines(asset, type, zone, start);
        lastChance = coming.lastChance(asset.registration());
        hoursToNext = coming.hoursToNext(asset.registration());
        deadlines.all().forEach(deadline -> all.put(deadline.component(), deadline));
        type.components().stream()
                .filter(component -> asset.isDue(component, mostUse(ServiceReader.OWN_METER))
                        || isOutOfTime(all.get(component.id())))
                .forEach(component -> required.add(component.id()));
        List<Service> due = type.services().stream()
                .filter(service -> cannotWait(deadlineOf(service)))
                .toList();
        for (Service service : type.services()) {
            Set<String> done = type.servicesDoneBy(service.id());
            if (due.contains(service)
                    || due.stream().anyMatch(lesser -> done.contains(lesser.id()) && followsSoon(service, lesser))) {
                required.add(service.id());
                done.stream().skip(1).forEach(included::add);
            }
        }
        required.removeAll(included);
    }

    /** Whether anything of a type depends on when its assets' later breaks are. */
    static boolean looksAhead(AssetType type) {
        return !type.services().isEmpty()
                || type.components().stream().anyMatch(component -> component.timeLimit() != null);
    }

    private Deadline deadlineOf(Service service) {
        return requireNonNull(all.get(service.id()));
    }

    private double mostUse(String meter) {
        return deadlines.mostUse(meter, hoursToNext);
    }

    /** What has only just been done is not done again, however short its interval. */
    private boolean cannotWait(Deadline deadline) {
        return deadline.shareUsed() > 0 && (isOutOfTime(deadline) || deadline.isPassedBy(this::mostUse));
    }

    private boolean isOutOfTime(@Nullable Deadline deadline) {
        return deadline != null
                && deadline.date() != null
                && deadline.shareUsed() > 0
                && deadline.date().isBefore(lastChance);
    }

    private boolean followsSoon(Service greater, Service lesser) {
        Deadline deadline = deadlineOf(greater);
        Period period = lesser.everyTime();
        boolean byDate = period != null
                && deadline.date() != null
                && Times.hoursBetween(start, deadline.date())
                        < SOON_AFTER
                                * Times.hoursBetween(
                                        start,
                                        start.atZone(ZoneOffset.UTC)
                                                .plus(period)
                                                .toInstant());
        return deadline.shareUsed() >= SOON_AFTER
                && (byDate
                        || deadline.isPassedBy(meter -> SOON_AFTER
                                * requireNonNullElse(
                                        meter.equals(ServiceReader.OWN_METER)
                                                ? lesser.everyUse()
                                                : lesser.everyMeter().get(meter),
                                        0.0)));
    }

    TrackedAsset asset() {
        return asset;
    }

    double mission() {
        return deadlines.mission(hoursToNext);
    }

    boolean requires(String component) {
        return required.contains(component);
    }

    /** The meters that the limits on a service or a component go by. */
    Set<String> metersOf(String component) {
        return all.containsKey(component) ? all.get(component).useLeft().keySet() : Set.of();
    }

    /** The services, and the replacements by date, that fall due before the horizon and are not required yet. */
    Stream<WorkLevelling.Job> coming() {
        Instant horizon = start.plus(ComingBreaks.HORIZON);
        Stream<Map.Entry<String, Action>> work = Stream.concat(
                type.services().stream().map(service -> Map.entry(service.id(), service.action())),
                type.components().stream()
                        .filter(component -> component.timeLimit() != null)
                        .flatMap(component -> component.actions().stream()
                                .filter(Action::replaces)
                                .limit(1)
                                .map(action -> Map.entry(component.id(), action))));
        List<WorkLevelling.Job> jobs = work.filter(
                        entry -> !required.contains(entry.getKey()) && !included.contains(entry.getKey()))
                .flatMap(entry -> {
                    Deadline deadline = requireNonNull(all.get(entry.getKey()));
                    return deadlines
                            .dueAt(deadline, this::mostUse)
                            .filter(horizon::isAfter)
                            .map(at -> new WorkLevelling.Job(
                                    asset.registration(), deadline, entry.getValue(), Times.later(at, lastChance)))
                            .stream();
                })
                .toList();
        return jobs.stream()
                .filter(job -> jobs.stream()
                        .noneMatch(other -> !other.equals(job)
                                && type.servicesDoneBy(other.deadline().component())
                                        .contains(job.deadline().component())));
    }
}
