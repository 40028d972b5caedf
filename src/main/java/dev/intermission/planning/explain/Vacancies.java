package dev.intermission.planning.explain;

import dev.intermission.model.Asset;
import dev.intermission.model.Plan;
import dev.intermission.model.Replan;
import dev.intermission.model.Shortfall;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.workshop.Clashes;
import dev.intermission.planning.workshop.Insertion;
import dev.intermission.planning.workshop.Manning;
import dev.intermission.planning.workshop.Occupancy;
import dev.intermission.planning.workshop.Stay;
import dev.intermission.planning.workshop.Task;
import dev.intermission.planning.workshop.Workshop;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The gaps that a timetable leaves in the time of the people and the bays. */
final class Vacancies implements SpareTime {
    private final Workshop workshop;
    private final Occupancy occupancy;

    Vacancies(Instance instance, Map<String, List<Plan.Task>> newTasks) {
        workshop = new Workshop(instance);
        occupancy = new Occupancy(
                workshop,
                instance.problem.assets().stream()
                        .flatMap(asset -> newTasks.getOrDefault(asset.id(), List.of()).stream())
                        .map(Replan.Booking::of)
                        .flatMap(booking -> workshop.taskOf(booking, instance.catalogue.actionOf(booking)).stream())
                        .toList());
    }

    @Override
    public boolean isPossible(Asset asset, Job job) {
        return workshop.stayOf(asset.id())
                        .menu()
                        .optionNamed(job.component(), job.action().id())
                != Menu.LEAVE;
    }

    @Override
    public synchronized Attempt staff(Asset asset, List<Job> jobs) {
        Stay stay = workshop.stayOf(asset.id());
        List<Task> own = newTasksOn(stay);
        own.forEach(occupancy::remove);
        double cost = -occupancy.cost();
        List<Shortfall.Obstacle> obstacles = new ArrayList<>();
        for (Job job : jobs.stream().sorted(stay.placingOrder()).toList()) {
            Optional<Task> place = new Insertion(occupancy, Manning.atCost(workshop), stay, job).cheapest();
            if (place.isPresent()) {
                occupancy.add(place.get());
                cost -= job.material();
            } else {
                obstacles.add(Clashes.of(occupancy, stay, job));
                double wages = workshop.instance.workforce.leastLabourCost(job);
                cost += wages == Workforce.CANNOT ? 0 : wages;
            }
        }
        cost += occupancy.cost() - (newTasksOn(stay).isEmpty() ? 0 : stay.menu().setupCost);
        newTasksOn(stay).forEach(occupancy::remove);
        own.forEach(occupancy::add);
        return new Attempt(cost, obstacles);
    }

    private List<Task> newTasksOn(Stay stay) {
        return occupancy.tasksOn(stay).stream()
                .filter(task -> !task.isStarted())
                .toList();
    }
}
