package dev.intermission.planning.schedule;

import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.master.Column;
import java.util.List;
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
        return of(instance, List.of());
    }

    /** Units that no column covers are left idle. */
    public static Selection of(Instance instance, List<Column> columns) {
        Pattern[] patterns = instance.units.stream().map(unit -> unit.idle).toArray(Pattern[]::new);
        int[][] staffing = new int[instance.workforce.kinds()][instance.workforce.teams()];
        for (Column column : columns) {
            for (int i = 0; i < column.patterns().size(); i++) {
                patterns[column.first() + i] = column.patterns().get(i);
                for (Job job : column.patterns().get(i).jobs) {
                    staffing[job.kind()][column.teams()[job.kind()]]++;
                }
            }
        }
        return new Selection(patterns, staffing);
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
