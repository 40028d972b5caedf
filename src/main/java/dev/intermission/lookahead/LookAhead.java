package dev.intermission.lookahead;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import dev.intermission.reliability.AssetModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The later costs of a problem's assets. Later breaks are taken to be like this one, with its people, parts and money, and
 * later missions like the next. The values depend on no component's state, so a process that plans one fleet again and
 * again computes them once. Deterministic, and safe for many threads.
 */
public final class LookAhead {
    /** Kinds of one type are merged until they have at most so many components over the whole fleet. */
    private static final int MOST_COMPONENTS = 400;

    private static final int MOST_KINDS_OF_TYPE = 8;

    private static final Memo<Regime, Valuation> VALUATIONS = new Memo<>(64);

    private final Function<Asset, AssetModel> models;
    private final Map<String, Part> parts = new HashMap<>();
    private final Map<String, Valuation> byAsset = new HashMap<>();

    private LookAhead(Problem problem, Function<Asset, AssetModel> models) {
        this.models = models;
        problem.parts().forEach(part -> parts.put(part.id(), part));
        List<Kind> types = byType(problem, models);
        int most = (int) Math.min(MOST_KINDS_OF_TYPE, MOST_COMPONENTS / Math.max(1, Kind.components(types)));
        List<Kind> kinds =
                types.stream().flatMap(type -> type.split(Math.max(1, most))).toList();
        Resolution resolution = Resolution.of(Kind.components(kinds));
        List<Valuation> valuations = new ShadowPrices(problem, types, resolution)
                .equilibria(kinds).parallelStream()
                        .map(settled -> VALUATIONS.get(settled.regime, () -> new Valuation(settled)))
                        .toList();
        for (int i = 0; i < kinds.size(); i++) {
            for (Asset asset : kinds.get(i).assets()) {
                byAsset.put(asset.id(), valuations.get(i));
            }
        }
    }

    /** The problem must have passed {@code ProblemRules}. {@code models} gives each asset's compiled type. */
    public static LookAhead of(Problem problem, Function<Asset, AssetModel> models) {
        return new LookAhead(problem, models);
    }

    /** The asset is one of the problem's, though its components may be in other states. */
    public LaterCosts of(Asset asset) {
        AssetType type = models.apply(asset).type();
        return hasFuture(asset)
                ? new LaterCosts(asset, type, parts, requireNonNull(byAsset.get(asset.id()), asset.id()))
                : new LaterCosts(type);
    }

    private static boolean hasFuture(Asset asset) {
        Integer missionsLeft = asset.missionsLeft();
        return missionsLeft == null || missionsLeft > 1;
    }

    private static List<Kind> byType(Problem problem, Function<Asset, AssetModel> models) {
        Map<String, List<Asset>> byType = new LinkedHashMap<>();
        problem.assets().stream()
                .filter(LookAhead::hasFuture)
                .forEach(asset -> byType.computeIfAbsent(asset.type(), unused -> new ArrayList<>())
                        .add(asset));
        return byType.values().stream()
                .map(assets -> Kind.of(models.apply(assets.get(0)), assets))
                .toList();
    }
}
