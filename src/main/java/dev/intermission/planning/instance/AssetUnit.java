package dev.intermission.planning.instance;

import dev.intermission.reliability.Subsystem;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** A whole asset. */
public final class AssetUnit extends Unit {
    /** More factors than this are priced in groups, which keeps the search along the series small. */
    private static final int MOST_FACTORS = 400;

    public AssetUnit(int index, Menu menu) {
        super(
                index,
                menu,
                grouped(menu.risks.factors()),
                IntStream.range(0, menu.components()).toArray());
    }

    private static List<Subsystem> grouped(List<Subsystem> factors) {
        if (factors.size() <= MOST_FACTORS) {
            return factors;
        }
        int size = (int) Math.sqrt(factors.size());
        List<Subsystem> groups = new ArrayList<>();
        for (int from = 0; from < factors.size(); from += size) {
            groups.add(Subsystem.series(factors.subList(from, Math.min(factors.size(), from + size))));
        }
        return groups;
    }

    @Override
    Measures measures(Pattern unrated) {
        return menu.measures(
                unrated.measures.cost() + (unrated.picks.length == 0 ? 0 : menu.setupCost),
                unrated.reliability,
                menu.risks.of(unrated.picks),
                menu.canComply && doesRequiredWork(unrated),
                unrated.measures);
    }
}
