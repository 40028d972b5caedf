package dev.intermission.planning.cpsat;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.format.Figures;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.Replan;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Menu;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.workshop.Clashes;
import dev.intermission.planning.workshop.Insertion;
import dev.intermission.planning.workshop.Manning;
import dev.intermission.planning.workshop.Occupancy;
import dev.intermission.planning.workshop.Schedule;
import dev.intermission.planning.workshop.Stay;
import dev.intermission.planning.workshop.Workshop;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.stream.IntStream;

/** The first timetable of a break: the work that a planner has pinned, and no other. */
public final class PinnedWork {
    private static final long MOST_WORK = 10 * Effort.SECOND;
    private static final int MOST_PATTERNS = 1_024;

    private final Workshop workshop;
    private final Instance instance;
    private final List<Replan.Pin> pins;
    private final Occupancy occupancy;

    private PinnedWork(Workshop workshop) {
        this.workshop = workshop;
        instance = workshop.instance;
        pins = requireNonNullElse(instance.problem.replan(), Replan.NONE).pinned();
        occupancy = new Occupancy(workshop, List.of());
    }

    /** Throws InvalidInputException, with the pin and the rule that it breaks, where no timetable keeps all the pins. */
    public static Schedule of(Workshop workshop) {
        PinnedWork work = new PinnedWork(workshop);
        Optional<Replan.Pin> misfit = work.insertEach();
        return misfit.isEmpty()
                ? Schedule.of(work.occupancy)
                : work.solve()
                        .orElseThrow(() -> new InvalidInputException(
                                "replan.pinned[" + work.pins.indexOf(misfit.get()) + "]", work.refusal(misfit.get())));
    }

    /** Those with a time go first, and then each after what it must follow. Returns the first that finds no place. */
    private Optional<Replan.Pin> insertEach() {
        Manning manning = Manning.atCost(workshop);
        Comparator<Replan.Pin> order = Comparator.<Replan.Pin, Boolean>comparing(pin -> pin.start() == null)
                .thenComparingInt(pin -> workshop.stayOf(pin.asset()).order().depth(place(pin)))
                .thenComparing(pin -> pin.crew() == null);
        for (Replan.Pin pin : pins.stream().sorted(order).toList()) {
            Stay stay = workshop.stayOf(pin.asset());
            if (jobs(stay.menu(), pin).stream()
                    .noneMatch(job -> new Insertion(occupancy, manning, stay, job)
                            .cheapest()
                            .filter(occupancy::tryAdd)
                            .isPresent())) {
                return Optional.of(pin);
            }
        }
        return Optional.empty();
    }

    private int place(Replan.Pin pin) {
        return instance.catalogue.place(instance.catalogue.asset(pin.asset()), pin.component());
    }

    /** The cheapest first. */
    private List<Job> jobs(Menu menu, Replan.Pin pin) {
        return IntStream.range(1, menu.options(place(pin)))
                .mapToObj(option -> menu.job(Menu.pick(place(pin), option)))
                .filter(job -> !instance.choices.rulesOut(menu.asset, pin.component(), job.action()))
                .sorted(Comparator.comparingDouble(Job::material))
                .toList();
    }

    /** One pin can take the place that another needs, though there is room for both. */
    private Optional<Schedule> solve() {
        Map<Unit, List<Pattern>> options = new LinkedHashMap<>();
        for (Unit unit : instance.units) {
            List<Pattern> patterns = List.of(unit.idle);
            for (int leave : new TreeSet<>(instance.unpinning(unit))) {
                patterns = patterns.stream()
                        .flatMap(pattern -> unit.menu.rivalsOf(leave).stream().map(pick -> unit.changed(pattern, pick)))
                        .limit(MOST_PATTERNS)
                        .toList();
                options.put(unit, patterns);
            }
        }
        ScheduleModel model = new ScheduleModel(
                workshop, Subproblem.of(workshop, Schedule.of(new Occupancy(workshop, List.of())), options));
        model.limitCost(instance.budget);
        return model.schedule(new SatRun(model.model, MOST_WORK, () -> false, parameters -> {}));
    }

    private String refusal(Replan.Pin pin) {
        Stay stay = workshop.stayOf(pin.asset());
        String subject = "the task on " + pin.component() + " of " + pin.asset() + " cannot be done";
        if (instance.started.isClosed(stay.menu().asset)) {
            return subject + ": the asset is closed to new work";
        }
        List<Job> jobs = jobs(instance.fullMenu(stay.menu().asset, false), pin);
        if (jobs.isEmpty()) {
            return subject + ": no such action is open to the component as it stands";
        }
        Job job = jobs.get(0);
        if (job.part() != Job.NO_PART && occupancy.stock(job.part()) < job.quantity()) {
            return subject + ": it needs " + job.quantity() + " of "
                    + job.action().part() + ", and the stock has " + occupancy.stock(job.part()) + " left";
        }
        return new Insertion(occupancy, Manning.atCost(workshop), stay, job)
                        .cheapest()
                        .isPresent()
                ? subject + " within the budget of " + Figures.number(instance.budget)
                : subject + " as pinned. " + Clashes.of(occupancy, stay, job).detail();
    }
}
