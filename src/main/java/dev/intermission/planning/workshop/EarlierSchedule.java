package dev.intermission.planning.workshop;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Replan;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Unit;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.BiConsumer;

/** What a replanned break can keep of its earlier timetable. */
public final class EarlierSchedule {
    private EarlierSchedule() {}

    /** Each earlier task stays where it was if it can, else goes to the cheapest free place, else is left out. */
    public static Optional<Schedule> of(Workshop workshop, Schedule pinned) {
        if (!workshop.instance.started.hasPrevious()) {
            return Optional.empty();
        }
        Occupancy occupancy = new Occupancy(workshop, pinned.tasks());
        forEachMissing(occupancy, (stay, job) -> {
            Replan.Booking booking = requireNonNull(workshop.instance
                    .started
                    .previousOn(stay.menu().asset)
                    .get(stay.menu().componentId(Menu.pick(job.component(), Menu.LEAVE))));
            workshop.taskOf(booking, job.action()).ifPresent(occupancy::tryAdd);
        });
        Manning manning = Manning.atCost(workshop);
        forEachMissing(
                occupancy,
                (stay, job) ->
                        new Insertion(occupancy, manning, stay, job).cheapest().ifPresent(occupancy::tryAdd));
        return Optional.of(Schedule.of(occupancy));
    }

    private static void forEachMissing(Occupancy occupancy, BiConsumer<Stay, Job> place) {
        for (Unit unit : occupancy.workshop.instance.units) {
            Stay stay = occupancy.workshop.stayOf(unit);
            Arrays.stream(unit.previous().jobs)
                    .filter(job -> occupancy.taskOn(stay, job.component()).isEmpty())
                    .sorted(stay.placingOrder())
                    .forEach(job -> place.accept(stay, job));
        }
    }
}
