package dev.intermission.planning.schedule;

import dev.intermission.model.Tolerance;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Granularity;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Team;
import dev.intermission.planning.packing.Packer;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;

/** Puts a selection's tasks on the people hired, with as little extension as can be found. */
public final class Roster {

    private final Instance instance;
    private final Selection selection;
    private final Effort effort;
    private final List<List<double[]>> shifts = new ArrayList<>();
    private final double[] overflow;
    private double extension;
    private int overloaded = Team.NOBODY;
    private boolean certain = true;

    /** No task may be longer than its team's shift with the longest extension given. */
    public Roster(Instance instance, Selection selection, int[] hires, double longest, Effort effort) {
        this.instance = instance;
        this.selection = selection;
        this.effort = effort;
        overflow = new double[hires.length];
        List<NavigableMap<Double, Integer>> tasks = IntStream.range(0, hires.length)
                .mapToObj(team -> selection.tasksOf(instance.workforce, team))
                .toList();
        extension = instance.extensionRate == 0 ? longest : 0;
        for (int team = 0; team < hires.length && extension < longest; team++) {
            extension = Math.max(extension, leastExtension(team, tasks.get(team), hires[team]));
        }
        for (int team = 0; team < hires.length; team++) {
            shifts.add(pack(team, tasks.get(team), hires[team], longest));
        }
    }

    /** No packing ends before its longest task does, or before the mean of its shifts. */
    private double leastExtension(int team, NavigableMap<Double, Integer> tasks, int hired) {
        if (tasks.isEmpty() || hired == 0) {
            return 0;
        }
        double shift = Granularity.roundUp(
                Math.max(tasks.lastKey(), Packer.total(tasks.entrySet()) / hired), instance.hourStep(team));
        return instance.workforce.team(team).from() + shift - instance.paidUntil;
    }

    /** The plan, which may use more people than were hired. */
    public Optional<Rostered> solution() {
        return Rostered.of(instance, selection, shifts);
    }

    /** A team whose tasks did not fit its hires, or {@link Team#NOBODY}. */
    public int overloaded() {
        return overloaded;
    }

    /** Whether the outcome is proved: that team cannot be packed, or else no packing ends sooner. */
    public boolean isCertain() {
        return certain;
    }

    /** The hours of a team's work that did not fit its hires. */
    public double overflow(int team) {
        return overflow[team];
    }

    private List<double[]> pack(int team, NavigableMap<Double, Integer> tasks, int hired, double longest) {
        if (tasks.isEmpty()) {
            return List.of();
        }
        double capacity = instance.capacity(team, longest);
        Packer.Packing packing = Packer.pack(tasks, capacity, instance.hourStep(team), hired, effort);
        if (packing.shifts().size() > hired) {
            overflow[team] = Math.max(
                    Tolerances.INTEGRALITY,
                    packing.shifts().stream()
                            .mapToDouble(Packer::load)
                            .sorted()
                            .limit(packing.shifts().size() - hired)
                            .sum());
            if (overloaded == Team.NOBODY || packing.certain()) {
                overloaded = team;
                certain = packing.certain();
            }
            return packing.shifts();
        }
        return overloaded == Team.NOBODY ? shorten(team, tasks, hired, packing.shifts()) : packing.shifts();
    }

    /** Bisects on the length of the longest shift, down to the extension that is paid for already. */
    private List<double[]> shorten(int team, NavigableMap<Double, Integer> tasks, int hired, List<double[]> packed) {
        double free =
                instance.paidUntil + extension - instance.workforce.team(team).from();
        List<double[]> best = packed;
        double tooShort = Double.NEGATIVE_INFINITY;
        while (!Tolerance.fits(longest(best), free)) {
            double justShorter = longest(best) * (1 - Tolerance.EPSILON);
            boolean last = justShorter - tooShort < 0.02 * justShorter;
            double trial =
                    tooShort < free ? Tolerance.stretch(free) : last ? justShorter : (tooShort + justShorter) / 2;
            Packer.Packing packing = tasks.lastKey() > trial || trial <= 0
                    ? null
                    : Packer.pack(
                            tasks,
                            Granularity.roundDown(trial, instance.hourStep(team)),
                            instance.hourStep(team),
                            hired,
                            effort);
            if (packing != null && packing.shifts().size() <= hired) {
                best = packing.shifts();
            } else if (last || justShorter <= 0) {
                certain &= packing == null || packing.certain();
                extension += longest(best) - free;
                break;
            } else {
                tooShort = trial;
            }
        }
        return best;
    }

    private static double longest(List<double[]> shifts) {
        return shifts.stream().mapToDouble(Packer::load).max().orElse(0);
    }
}
