package dev.intermission.planning.schedule;

import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Workforce;
import java.util.Arrays;
import java.util.NavigableMap;
import java.util.TreeMap;

/** A pattern for each unit, and how many tasks of each kind go to each team. It need not fit the limits. */
public final class Selection {
    public final Pattern[] patterns;

    /** By kind and team. The rows are shared between selections: replace one, never change it. */
    public final int[][] staffing;

    public Selection(Pattern[] patterns, int[][] staffing) {
        this.patterns = patterns;
        this.staffing = staffing;
    }

    public static Selection idle(Instance instance) {
        int[][] staffing = new int[instance.workforce.kinds()][];
        Arrays.fill(staffing, new int[instance.workforce.teams()]);
        return new Selection(instance.units.stream().map(unit -> unit.idle).toArray(Pattern[]::new), staffing);
    }

    /** How many tasks of each length a team has. */
    public NavigableMap<Double, Integer> tasksOf(Workforce workforce, int team) {
        NavigableMap<Double, Integer> tasks = new TreeMap<>();
        for (int kind = 0; kind < staffing.length; kind++) {
            if (staffing[kind][team] > 0) {
                tasks.merge(workforce.hours(kind, team), staffing[kind][team], Integer::sum);
            }
        }
        return tasks;
    }
}
