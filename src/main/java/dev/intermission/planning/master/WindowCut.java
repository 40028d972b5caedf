package dev.intermission.planning.master;

import dev.intermission.model.Bay;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Interval;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Workforce;
import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A cutting plane by energetic reasoning: the work that must fall inside a window of time, wherever each task is put in
 * its asset's stay, cannot exceed the hours that the window has.
 */
public sealed interface WindowCut extends Resources.Extra {
    Interval window();

    /** The hours that a pattern must take inside the window. */
    double hoursOf(Pattern pattern, Workforce workforce);

    /** All the hours that the window could have. */
    double capacity(Instance instance);

    /** On the people who have a skill, or on everyone. */
    record OnSkill(int skill, Interval window) implements WindowCut {
        double hoursOf(Job job, Workforce workforce) {
            int roles = 0;
            for (int kind : job.kinds()) {
                roles += skill == Workforce.ANY_SKILL || workforce.skill(kind) == skill ? 1 : 0;
            }
            return roles == 0 ? 0 : roles * job.hoursInside(window);
        }

        @Override
        public double hoursOf(Pattern pattern, Workforce workforce) {
            double hours = 0;
            for (Job job : pattern.jobs) {
                hours += hoursOf(job, workforce);
            }
            return hours;
        }

        /** What one person of a team brings. */
        public double hoursOf(int team, Workforce workforce) {
            double hours = workforce.hasSkill(team, skill)
                    ? workforce.team(team).free().overlap(window)
                    : 0;
            return hours == 0 ? 0 : hours + Tolerance.stretch(window.until()) - window.until();
        }

        @Override
        public double capacity(Instance instance) {
            Workforce workforce = instance.workforce;
            return IntStream.range(0, workforce.teams())
                    .mapToDouble(team -> workforce.team(team).size() * hoursOf(team, workforce))
                    .sum();
        }
    }

    /** On the people whom one asset has room for. The window is its stay. */
    record OnAsset(String asset, int maxPeople, Interval window) implements WindowCut {
        double hoursOf(Job job) {
            return asset.equals(job.asset()) ? job.kinds().length * job.leastHours() : 0;
        }

        @Override
        public double hoursOf(Pattern pattern, Workforce workforce) {
            double hours = 0;
            for (Job job : pattern.jobs) {
                hours += hoursOf(job);
            }
            return hours;
        }

        @Override
        public double capacity(Instance instance) {
            return Tolerance.stretch(maxPeople * Tolerance.stretch(window.until()) - maxPeople * window.from());
        }
    }

    /** On the bays of one kind. Tasks in a bay can run side by side, so an asset counts for its longest. */
    record OnBay(Bay bay, Interval window) implements WindowCut {
        double hoursOf(Job job) {
            return bay.id().equals(job.action().bay()) ? job.hoursInside(window) : 0;
        }

        @Override
        public double hoursOf(Pattern pattern, Workforce workforce) {
            double hours = 0;
            for (Job job : pattern.jobs) {
                hours = Math.max(hours, hoursOf(job));
            }
            return hours;
        }

        @Override
        public double capacity(Instance instance) {
            Collection<List<Interval>> taken = bay.taken().stream()
                    .collect(Collectors.groupingBy(
                            Bay.Taken::number,
                            Collectors.mapping(time -> new Interval(time.from(), time.until()), Collectors.toList())))
                    .values();
            return Tolerance.stretch((bay.count() - taken.size()) * window.length()
                    + taken.stream()
                            .flatMap(times -> window.without(times).stream())
                            .mapToDouble(Interval::length)
                            .sum());
        }
    }
}
