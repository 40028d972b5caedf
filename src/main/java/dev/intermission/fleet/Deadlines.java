package dev.intermission.fleet;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.format.ServiceReader;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.Service;
import dev.intermission.model.Tolerance;
import dev.intermission.store.Times;
import java.time.Instant;
import java.time.Period;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** When each service of one asset falls due, and each component that has a limit. */
public final class Deadlines {
    /** A mission that is only estimated may be this much longer than the mean of the recent ones, or than the longest. */
    private static final double ABOVE_MEAN = 1.5;

    private static final double ABOVE_PEAK = 1.1;
    private static final double MOST_HOURS = 100 * 366 * 24;

    private final TrackedAsset asset;
    private final AssetState state;
    private final AssetType type;
    private final ZoneId zone;
    private final Instant now;

    /** Months and days are those of the zone. */
    public Deadlines(TrackedAsset asset, AssetType type, ZoneId zone, Instant now) {
        this.asset = asset;
        this.state = asset.state();
        this.type = type;
        this.zone = zone;
        this.now = now;
    }

    public List<Deadline> all() {
        return Stream.concat(
                        type.services().stream().map(this::of),
                        type.components().stream().flatMap(component -> of(component).stream()))
                .toList();
    }

    /** Each limit runs from the last time that the service, or one that includes it, was done. */
    public Deadline of(Service service) {
        List<Stamp> done = type.services().stream()
                .filter(other -> other.equals(service)
                        || (!other.includes().isEmpty()
                                && type.servicesDoneBy(other.id()).contains(service.id())))
                .map(other -> state.wear(other.id()).fitted())
                .filter(Objects::nonNull)
                .toList();
        Map<String, Double> limits = new TreeMap<>(service.everyMeter());
        if (service.everyUse() != null) {
            limits.put(ServiceReader.OWN_METER, service.everyUse());
        }
        Map<String, Double> left = new TreeMap<>();
        double share = 0;
        boolean assumed = false;
        for (Map.Entry<String, Double> limit : limits.entrySet()) {
            OptionalDouble then = done.stream()
                    .map(stamp -> stamp.uses().get(limit.getKey()))
                    .filter(Objects::nonNull)
                    .mapToDouble(Double::doubleValue)
                    .max();
            double used = state.meter(limit.getKey()).use()
                    - then.orElse(state.meter(limit.getKey()).start());
            left.put(limit.getKey(), Tolerance.tidy(limit.getValue() - used));
            share = Math.max(share, used / limit.getValue());
            assumed |= then.isEmpty();
        }
        return dated(
                service.id(),
                left,
                share,
                assumed,
                service.everyTime(),
                done.stream().map(Stamp::at).filter(Objects::nonNull).max(Comparator.naturalOrder()));
    }

    public Optional<Deadline> of(Component component) {
        if (component.ageLimit() == null && component.blockInterval() == null && component.timeLimit() == null) {
            return Optional.empty();
        }
        Wear wear = state.wear(component.id());
        double left = wear.useLeft(component, state.missionDuration(asset.registration()));
        boolean byUse = Double.isFinite(left);
        return Optional.of(dated(
                component.id(),
                byUse ? Map.of(ServiceReader.OWN_METER, Tolerance.tidy(left)) : Map.of(),
                byUse && wear.age() > 0 ? wear.age() / (wear.age() + Math.max(0, left)) : 0,
                false,
                component.timeLimit(),
                Optional.ofNullable(wear.fitted()).map(Stamp::at)));
    }

    private Deadline dated(
            String id,
            Map<String, Double> left,
            double share,
            boolean assumed,
            @Nullable Period period,
            Optional<Instant> since) {
        if (period == null) {
            return new Deadline(id, left, null, share, assumed);
        }
        Instant from = since.orElse(asset.knownSince());
        Instant date = from.atZone(zone).plus(period).toInstant();
        return new Deadline(
                id,
                left,
                date,
                Math.max(share, Times.hoursBetween(from, now) / Times.hoursBetween(from, date)),
                assumed || since.isEmpty());
    }

    /** The next mission's length. Where it is estimated, it is all the use until a break that is so many hours off. */
    public double mission(double hours) {
        double usual = state.missionDuration(asset.registration());
        return asset.estimatesMission()
                ? Math.max(usual, state.ownMeter().pace().perHour() * hours)
                : usual;
    }

    /** What that mission may add to a meter. An estimate errs high, so that no limit is passed on a busy day. */
    public double mostUse(String meter, double hours) {
        boolean own = meter.equals(ServiceReader.OWN_METER);
        if (own && !asset.estimatesMission()) {
            return mission(hours);
        }
        Pace pace = state.meter(meter).pace();
        return Math.max(ABOVE_PEAK * pace.peak(), ABOVE_MEAN * (own ? mission(hours) : pace.perHour() * hours));
    }

    /** When the first of its limits is reached, at the recent pace of each meter, with a margin of use in hand. */
    public Optional<Instant> dueAt(Deadline deadline, ToDoubleFunction<String> margin) {
        Stream<Instant> byUse = deadline.useLeft().entrySet().stream().flatMap(left -> {
            Meter meter = state.meter(left.getKey());
            double hours = (left.getValue() - margin.applyAsDouble(left.getKey())) / perHour(left.getKey());
            Instant read = requireNonNullElse(meter.at(), now);
            if (!(Math.abs(hours) < MOST_HOURS)) {
                // All that is known then is whether the last reading was past it.
                return left.getValue() < 0 ? Stream.of(read) : Stream.empty();
            }
            return Stream.of(Times.later(Times.plusHours(read, hours), hours < 0 ? null : now)
                    .truncatedTo(ChronoUnit.SECONDS));
        });
        return Stream.concat(Stream.ofNullable(deadline.date()), byUse).min(Comparator.naturalOrder());
    }

    /** Until its readings show a pace, an asset is taken to fly one mission a day. */
    private double perHour(String meter) {
        double shown = state.meter(meter).pace().perHour();
        return shown > 0 || !meter.equals(ServiceReader.OWN_METER) ? shown : mission(0) / 24;
    }

    /** Whether the asset needs work of any kind before it goes out. */
    boolean needsWork(List<Deadline> all) {
        return all.stream().anyMatch(this::grounds)
                || type.components().stream().anyMatch(asset::requiresWork)
                || asset.defects().stream().anyMatch(Defect::grounding);
    }

    /** From when the asset needs work before it goes out, if nothing but time passes.  */
    static Optional<Instant> groundedFrom(TrackedAsset asset, AssetType type, ZoneId zone) {

        Deadlines deadlines = new Deadlines(asset, type, zone, Instant.EPOCH);
        List<Deadline> all = deadlines.all();
        return deadlines.needsWork(all)
                ? Optional.of(Instant.EPOCH)
                : all.stream().map(Deadline::date).filter(Objects::nonNull).min(Comparator.naturalOrder());
    }

    /** Whether the asset may not go out on its next mission until this is done. */
    public boolean grounds(Deadline deadline) {
        Optional<Component> component = type.component(deadline.component());
        return component.isPresent()
                ? asset.isDue(component.get())
                        || (deadline.date() != null && deadline.date().isBefore(now))
                : deadline.isOverdue(now)
                        || deadline.isPassedBy(meter ->
                                meter.equals(ServiceReader.OWN_METER) && deadline.shareUsed() > 0 ? mission(0) : 0);
    }
}
