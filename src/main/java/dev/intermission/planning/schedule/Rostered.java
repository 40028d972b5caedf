package dev.intermission.planning.schedule;

import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Measures;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Team;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.packing.Packer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * A plan whose tasks are packed into people's hours, but not yet put on the clock.
 *
 * @param shifts for each team, the task lengths of each person used
 * @param extension how far past the paid hours the last task ends
 */
public record Rostered(Selection selection, List<List<double[]>> shifts, double extension, Measures measures)
        implements Solution {

    @Override
    public Pattern[] patterns() {
        return selection.patterns;
    }

    /** One person's work, as the kinds of their tasks. */
    public record Shift(int team, int[] kinds) {}

    /** Empty where it takes too many people or parts. */
    public static Optional<Rostered> ofShifts(Instance instance, Pattern[] patterns, List<Shift> worked) {
        Workforce workforce = instance.workforce;
        int[][] staffing = new int[workforce.kinds()][];
        int[] nobody = new int[workforce.teams()];
        Arrays.fill(staffing, nobody);
        List<List<double[]>> lengths = Stream.<List<double[]>>generate(ArrayList::new)
                .limit(workforce.teams())
                .toList();
        for (Shift shift : worked) {
            for (int kind : shift.kinds()) {
                staffing[kind] = staffing[kind] == nobody ? nobody.clone() : staffing[kind];
                staffing[kind][shift.team()]++;
            }
            if (shift.kinds().length > 0) {
                lengths.get(shift.team())
                        .add(Arrays.stream(shift.kinds())
                                .mapToDouble(kind -> workforce.hours(kind, shift.team()))
                                .toArray());
            }
        }
        return of(instance, new Selection(patterns, staffing), lengths);
    }

    public static Rostered idle(Instance instance) {
        return of(instance, Selection.idle(instance), Collections.nCopies(instance.workforce.teams(), List.of()))
                .orElseThrow();
    }

    /** Totals a packed selection. Empty where it takes too many people or parts. */
    public static Optional<Rostered> of(Instance instance, Selection selection, List<List<double[]>> shifts) {
        Measures measures = Measures.ZERO;
        int[] stock = instance.stock.clone();
        int[] unstaffed = new int[selection.staffing.length];
        boolean anyWork = false;
        for (Pattern pattern : selection.patterns) {
            measures = measures.plus(pattern.measures);
            anyWork |= pattern.jobs.length > 0;
            for (Job job : pattern.jobs) {
                for (int kind : job.kinds()) {
                    unstaffed[kind]++;
                }
                if (job.part() != Job.NO_PART) {
                    stock[job.part()] -= job.quantity();
                    if (stock[job.part()] < 0) {
                        return Optional.empty();
                    }
                }
            }
        }
        for (int kind = 0; kind < unstaffed.length; kind++) {
            for (int tasks : selection.staffing[kind]) {
                unstaffed[kind] -= tasks;
            }
            if (unstaffed[kind] != 0) {
                return Optional.empty(); // Only a program that lost its accuracy gives such a selection.
            }
        }
        double cost = anyWork ? instance.baseCost() : instance.started.cost();
        double extension = 0;
        for (int index = 0; index < shifts.size(); index++) {
            Team team = instance.workforce.team(index);
            if (shifts.get(index).size() > team.size()) {
                return Optional.empty();
            }
            for (double[] shift : shifts.get(index)) {
                double load = Packer.load(shift);
                cost += team.fixedCost() + load * team.hourlyRate();
                extension = Math.max(extension, team.from() + load - instance.paidUntil);
            }
        }
        Measures total = measures.plusCost(cost + instance.extensionRate * extension);
        return Optional.of(new Rostered(selection, shifts, extension, total));
    }
}
