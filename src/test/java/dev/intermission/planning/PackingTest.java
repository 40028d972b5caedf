package dev.intermission.planning;

import static org.assertj.core.api.Assertions.assertThat;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.master.PackingCut;
import dev.intermission.planning.packing.CuttingStock;
import dev.intermission.planning.packing.Packer;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class PackingTest {
    @Property(tries = 100, seed = "1", shrinking = ShrinkingMode.OFF)
    void shiftsCutIntoPiecesArePutTogetherAgainWithAtMostOneMore(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int shifts = random.nextInt(1, 60);
        NavigableMap<Double, Integer> tasks = new TreeMap<>();
        for (int shift = 0; shift < shifts; shift++) {
            for (int left = 80, piece; left > 0; left -= piece) {
                piece = Math.min(left, random.nextInt(8, 45));
                tasks.merge(piece / 10.0, 1, Integer::sum);
            }
        }

        Packer.Packing packing = Packer.pack(tasks, Tolerance.stretch(8), 0.1, shifts, Effort.unlimited());

        Map<Double, Integer> packed = new TreeMap<>();
        packing.shifts()
                .forEach(shift -> Arrays.stream(shift).forEach(length -> packed.merge(length, 1, Integer::sum)));
        assertThat(packed).isEqualTo(tasks);
        assertThat(packing.shifts())
                .allMatch(shift -> Tolerance.fits(Packer.load(shift), 8))
                .hasSizeLessThanOrEqualTo(shifts + 1);
        assertThat(packing.shifts().size() > shifts && packing.certain())
                .as("a packing that exists is never ruled out")
                .isFalse();
    }

    @Property(tries = 100, seed = "2", shrinking = ShrinkingMode.OFF)
    void noShiftThatFitsCountsForMoreThanOnePerson(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        CuttingStock.Grid grid = CuttingStock.Grid.of(8, 0);
        double[] lengths = random.doubles(12, 0.3, 8).toArray();
        double[] demand = new double[grid.slots() + 1];
        Arrays.stream(lengths).forEach(length -> demand[grid.slotsOf(length)] += random.nextDouble(10));
        PackingCut rule = new PackingCut(0, grid, new CuttingStock(demand, Effort.unlimited()).shares());

        for (int trial = 0; trial < 200; trial++) {
            double room = 8;
            double share = 0;
            for (int task = 0; task < 30; task++) {
                double length = lengths[random.nextInt(lengths.length)];
                share += length <= room ? rule.share(length) : 0;
                room -= length <= room ? length : 0;
            }
            assertThat(share).isLessThanOrEqualTo(1 + 1e-12);
        }
    }
}
