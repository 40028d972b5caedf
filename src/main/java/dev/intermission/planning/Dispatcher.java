package dev.intermission.planning;

import dev.intermission.model.Objective;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.instance.Catalogue;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.workshop.Insertion;
import dev.intermission.planning.workshop.Manning;
import dev.intermission.planning.workshop.Naming;
import dev.intermission.planning.workshop.Occupancy;
import dev.intermission.planning.workshop.Schedule;
import dev.intermission.planning.workshop.Stay;
import dev.intermission.planning.workshop.Task;
import dev.intermission.planning.workshop.Workshop;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Fills a workshop's timetable with tasks that someone else chooses, as they come, each at its cheapest free place. It keeps
 * every rule that binds the planner. For one thread.
 */
public final class Dispatcher {
    private final Workshop workshop;
    private final Occupancy occupancy;
    private final Manning manning;

    /** The problem must have passed {@code ProblemRules}. Its objective and its replan are not read. */
    public Dispatcher(Problem problem) {
        Problem plain = problem.withWindow(problem.window().withObjective(Objective.MIN_COST))
                .withReplan(null);
        workshop = new Workshop(new Instance(plain, new Catalogue(plain), Tuning.STANDARD));
        occupancy = new Occupancy(workshop, List.of());
        manning = Manning.atCost(workshop);
    }

    /** Returns whether there was room, for a component that has no task yet. The asset's other tasks may move to make it. */
    public boolean book(String asset, String component, String action) {
        Stay stay = workshop.stayOf(asset);
        Optional<Job> job = job(stay, workshop.instance.catalogue.place(stay.menu().asset, component), action);
        if (job.isEmpty() || insert(stay, job.get())) {
            return job.isPresent();
        }
        List<Task> before = List.copyOf(occupancy.tasksOn(stay));
        before.forEach(occupancy::remove);
        boolean fits = Stream.concat(
                        job.stream(),
                        before.stream()
                                .flatMap(task -> job(
                                        stay, task.component(), task.action().id())
                                        .stream()))
                .sorted(stay.placingOrder())
                .toList()
                .stream()
                .allMatch(each -> insert(stay, each));
        if (!fits) {
            List.copyOf(occupancy.tasksOn(stay)).forEach(occupancy::remove);
            before.forEach(occupancy::add);
        }
        return fits;
    }

    private static Optional<Job> job(Stay stay, int component, String action) {
        int option = stay.menu().optionNamed(component, action);
        return option == Menu.LEAVE ? Optional.empty() : Optional.of(stay.menu().job(Menu.pick(component, option)));
    }

    private boolean insert(Stay stay, Job job) {
        return new Insertion(occupancy, manning, stay, job)
                .cheapest()
                .filter(occupancy::tryAdd)
                .isPresent();
    }

    public List<Replan.Booking> bookings() {
        return Naming.of(workshop, Schedule.of(occupancy));
    }

    public double hoursOf(Replan.Booking booking) {
        return workshop.instance.catalogue.hoursOf(booking);
    }

    /** Of all that is booked. */
    public double cost() {
        return occupancy.cost();
    }
}
