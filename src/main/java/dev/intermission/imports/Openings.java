package dev.intermission.imports;

import dev.intermission.fleet.FleetDraft;
import dev.intermission.fleet.TrackedAsset;
import dev.intermission.format.Names;
import dev.intermission.model.Asset;
import dev.intermission.model.Fleet;
import dev.intermission.model.InvalidInputException;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An asset's registration says how it stood when it became known, and has one date. The first sheet to say anything sets that
 * date, and no later one moves it, since that would put old states in place of the reports since. What is newer becomes history.
 */
@Singleton
final class Openings {
    private final Clock clock;

    Openings(Clock clock) {
        this.clock = clock;
    }

    /** The registration of each asset, dated now if this is the first that is said of it. */
    Map<String, Asset> of(Collection<TrackedAsset> assets, FleetDraft fleet) {
        Instant now = clock.instant().truncatedTo(ChronoUnit.MICROS);
        Map<String, Asset> registered =
                fleet.registrations(assets.stream().map(TrackedAsset::id).toList());
        assets.stream()
                .filter(TrackedAsset::hasNoHistory)
                .forEach(asset -> registered.computeIfPresent(
                        asset.id(),
                        (id, known) -> known.givesStates() ? known : known.withStates(now, null, Map.of(), List.of())));
        return registered;
    }

    /** A fault is placed at its asset, since no one cell is to blame. */
    static void amend(List<Asset> amended, FleetDraft fleet) {
        try {
            fleet.register(new Fleet(List.of(), List.of(), List.of(), amended));
        } catch (InvalidInputException e) {
            throw new InvalidInputException(e.violations().stream()
                    .map(fault -> {
                        Matcher place =
                                Pattern.compile("assets\\[(\\d+)].*?(\\w*)").matcher(fault.path());
                        return place.matches()
                                ? new InvalidInputException.Violation(
                                        place.group(2) + " of "
                                                + Names.quote(amended.get(Integer.parseInt(place.group(1)))
                                                        .id()),
                                        fault.message())
                                : fault;
                    })
                    .toList());
        }
    }
}
