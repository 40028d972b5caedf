package dev.intermission.planning.instance;

import dev.intermission.reliability.Subsystem;
import java.util.List;
import java.util.stream.IntStream;

/** One of the blocks in series that make up an asset. Its merit is its log reliability, which adds up along the series. */
public final class BlockUnit extends Unit {

    private BlockUnit(int index, Menu menu, Subsystem factor) {
        super(index, menu, List.of(factor), factor.components().sorted().toArray());
    }

    static List<Unit> allOf(Menu menu) {
        List<Subsystem> factors = menu.model.factors();
        return IntStream.range(0, factors.size())
                .<Unit>mapToObj(i -> new BlockUnit(i, menu, factors.get(i)))
                .toList();
    }

    @Override
    Measures measures(Pattern unrated) {
        return new Measures(
                unrated.measures.cost(),
                log(unrated.reliability),
                0,
                0,
                unrated.measures.deferred(),
                unrated.measures.changes());
    }
}
