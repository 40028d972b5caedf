package dev.intermission.breaks;

import dev.intermission.model.Asset;
import dev.intermission.store.Times;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives each asset its hours in one break. */
final class Stays {
    private final Instant start;
    private final double hours;
    private final Map<String, AssetWindow> windows;

    Stays(BreakDefinition definition) {
        start = definition.startsAt();
        hours = definition.terms().window().longestHours();
        windows = definition.windows().stream().collect(Collectors.toMap(AssetWindow::assetId, window -> window));
    }

    /** The break's window and the start of the next mission each outrank the usual times. Of the two, the earlier departure holds. */
    Asset of(Asset asset, @Nullable Instant nextMissionAt) {
        Asset usual = asset.inBreak(start, hours);
        AssetWindow window = windows.getOrDefault(asset.id(), new AssetWindow(asset.id(), null, null));
        double arrives = window.arrivesAt() == null ? usual.arrives() : hourOf(window.arrivesAt());
        // A mission that starts before the asset is in is the one that it comes in from.
        Stream<Double> mission =
                Stream.ofNullable(nextMissionAt).map(this::hourOf).filter(hour -> hour > arrives);
        Double leaves = Stream.concat(Stream.ofNullable(window.leavesAt()).map(this::hourOf), mission)
                .min(Double::compare)
                .orElse(usual.leaves());
        return usual.withStay(leaves == null ? arrives : Math.min(arrives, leaves), leaves);
    }

    private double hourOf(Instant time) {
        return Math.max(0, Times.hoursBetween(start, time));
    }
}
