package dev.intermission.planning.search;

import dev.intermission.model.Replan;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.cpsat.PinnedWork;
import dev.intermission.planning.cpsat.Tidying;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.schedule.Continuity;
import dev.intermission.planning.schedule.Rostered;
import dev.intermission.planning.schedule.Solution;
import dev.intermission.planning.schedule.Timetable;
import dev.intermission.planning.state.Context;
import dev.intermission.planning.workshop.EarlierSchedule;
import dev.intermission.planning.workshop.Naming;
import dev.intermission.planning.workshop.Schedule;
import dev.intermission.planning.workshop.Workshop;
import java.util.List;
import java.util.Optional;

/** How a problem's work is given to people and put on the clock. */
sealed interface Method {
    static Method of(Instance instance) {
        return instance.needsTimetable ? new Scheduling(new Workshop(instance)) : new Rostering(instance);
    }

    /** A plan with the pinned work and no other. */
    Solution baseline();

    /** As much of a replanned break's earlier plan as is still possible. */
    Optional<? extends Solution> earlierPlan(Effort effort);

    /** {@code matters} is false for a goal that only breaks ties. */
    GoalSearch search(Context context, boolean matters);

    /** The share of the time that {@link #bookings} may need. */
    double bookingShare();

    /** All bookings, the started ones included. */
    List<Replan.Booking> bookings(Solution solution, Effort effort);

    /** Everyone and everything is there throughout, so tasks are packed into people's hours and timed afterwards. */
    record Rostering(Instance instance) implements Method {
        @Override
        public Solution baseline() {
            return Rostered.idle(instance);
        }

        @Override
        public Optional<Rostered> earlierPlan(Effort effort) {
            return Continuity.earlierPlan(instance, effort);
        }

        @Override
        public GoalSearch search(Context context, boolean matters) {
            return new RosterSearch(context, matters);
        }

        @Override
        public double bookingShare() {
            return 0;
        }

        @Override
        public List<Replan.Booking> bookings(Solution solution, Effort effort) {
            return Timetable.of(instance, (Rostered) solution);
        }
    }

    /** The workshop has rules, so each task has its time and place throughout the search. */
    record Scheduling(Workshop workshop, Schedule baseline) implements Method {
        Scheduling(Workshop workshop) {
            this(workshop, PinnedWork.of(workshop));
        }

        @Override
        public Optional<Schedule> earlierPlan(Effort effort) {
            return EarlierSchedule.of(workshop, baseline);
        }

        @Override
        public GoalSearch search(Context context, boolean matters) {
            return new ScheduleSearch(workshop, baseline, context, matters);
        }

        @Override
        public double bookingShare() {
            return 0.06;
        }

        @Override
        public List<Replan.Booking> bookings(Solution solution, Effort effort) {
            return Naming.of(workshop, Tidying.of(((Schedule) solution).trimmed(workshop), workshop, effort));
        }
    }
}
