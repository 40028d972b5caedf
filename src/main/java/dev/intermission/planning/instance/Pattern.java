package dev.intermission.planning.instance;

import java.util.Arrays;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One way to maintain a unit: its picks in order, and what they add to each measure of a plan, labour aside. */
public final class Pattern {
    public final int[] picks;
    public final Job[] jobs;
    public final double reliability;
    public final Measures measures;

    public Pattern(int[] picks, Job[] jobs, double reliability, Measures measures) {
        this.picks = picks;
        this.jobs = jobs;
        this.reliability = reliability;
        this.measures = measures;
    }

    public int optionOn(int component) {
        return optionOn(component, picks);
    }

    /** The option that a component has among sorted picks. */
    public static int optionOn(int component, int[] picks) {
        int at = -Arrays.binarySearch(picks, Menu.pick(component, Menu.LEAVE)) - 1;
        return at < picks.length && Menu.componentOf(picks[at]) == component ? Menu.optionOf(picks[at]) : Menu.LEAVE;
    }

    public boolean makes(int pick) {
        return optionOn(Menu.componentOf(pick)) == Menu.optionOf(pick);
    }

    public boolean makesAny(Set<Integer> otherPicks) {
        for (int pick : otherPicks) {
            if (makes(pick)) {
                return true;
            }
        }
        return false;
    }

    public int uses(int part) {
        int count = 0;
        for (Job job : jobs) {
            count += job.part() == part ? job.quantity() : 0;
        }
        return count;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Pattern pattern && Arrays.equals(picks, pattern.picks);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(picks);
    }

    /** The kind of task of each person on each job. */
    public int[] kinds() {
        int count = 0;
        for (Job job : jobs) {
            count += job.kinds().length;
        }
        int[] kinds = new int[count];
        count = 0;
        for (Job job : jobs) {
            for (int kind : job.kinds()) {
                kinds[count++] = kind;
            }
        }
        return kinds;
    }
}
