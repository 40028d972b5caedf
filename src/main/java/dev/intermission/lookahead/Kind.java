package dev.intermission.lookahead;

import dev.intermission.model.Asset;
import dev.intermission.reliability.AssetModel;
import java.util.List;
import java.util.stream.Stream;

/** Assets that share one duty, and so their values. */
record Kind(Duty duty, AssetModel model, List<Asset> assets) {
    static Kind of(AssetModel model, List<Asset> assets) {
        return new Kind(Duty.of(model.type(), assets), model, assets);
    }

    /** How many components must be valued for these kinds. */
    static long components(List<Kind> kinds) {
        return kinds.stream()
                .mapToLong(kind -> kind.duty().type().components().size())
                .sum();
    }

    /** At most so many kinds, whose assets are more alike. */
    Stream<Kind> split(int most) {
        return Duty.kinds(model.type(), assets, most).stream().map(alike -> of(model, alike));
    }
}
