package dev.intermission.planning.workshop;

import dev.intermission.format.Figures;
import dev.intermission.model.Action;
import dev.intermission.model.BreakWindow;
import dev.intermission.model.Replan;
import dev.intermission.model.Shortfall;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Menu;
import java.time.Duration;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Says which rule keeps a job out of a timetable, in a planner's words. */
public final class Clashes {
    private static final DateTimeFormatter TIME_OF_DAY = DateTimeFormatter.ofPattern("HH:mm");
    private static final DateTimeFormatter WITH_DAY = DateTimeFormatter.ofPattern("EEE HH:mm", Locale.ENGLISH);

    private final Occupancy occupancy;
    private final Workshop workshop;
    private final Stay stay;
    private final Job job;
    private final Action action;
    private final String component;

    /** Such as "reline on brakes". */
    private final String task;

    private Clashes(Occupancy occupancy, Stay stay, Job job) {
        this.occupancy = occupancy;
        this.workshop = occupancy.workshop;
        this.stay = stay;
        this.job = job;
        action = job.action();
        component = stay.menu().componentId(Menu.pick(job.component(), Menu.LEAVE));
        task = action.id() + " on " + component;
    }

    /** For a job that {@link Insertion} finds no place for. The rules are taken from the hardest to change to the easiest. */
    public static Shortfall.Obstacle of(Occupancy occupancy, Stay stay, Job job) {
        Clashes clashes = new Clashes(occupancy, stay, job);
        return clashes.skill().or(clashes::stay).or(clashes::bay).orElseGet(clashes::people);
    }

    private Insertion insertion() {
        return new Insertion(occupancy, Manning.atCost(workshop), stay, job);
    }

    private Optional<Shortfall.Obstacle> skill() {
        Replan.Pin pin = stay.pin(job.component());
        if (pin != null
                && pin.crew() != null
                && !workshop.instance.catalogue.crew(pin.crew()).canDo(action)) {
            return obstacle(
                    Shortfall.Kind.SKILL, action.skill(), pin.crew() + " lacks the skill for " + task + ".", null);
        }
        Roles roles = new Roles(action);
        workshop.crew.forEach(pool -> IntStream.range(0, Math.min(pool.size(), action.headcount()))
                .forEach(unused -> roles.add(pool.terms())));
        Optional<String> lacking = action.roles().stream()
                .flatMap(Optional::stream)
                .filter(skill -> workshop.crew.stream()
                        .noneMatch(pool -> pool.terms().skills().contains(skill)))
                .findFirst();
        if (lacking.isPresent()) {
            return obstacle(
                    Shortfall.Kind.SKILL,
                    lacking.get(),
                    "Nobody present has the skill " + lacking.get() + ", which " + task + " needs.",
                    moreHours());
        }
        return roles.areFilled()
                ? Optional.empty()
                : obstacle(
                        Shortfall.Kind.SKILL,
                        action.skill(),
                        "Too few people are present for " + task + ", which takes " + team() + ".",
                        moreHours());
    }

    private Optional<Shortfall.Obstacle> stay() {
        if (action.headcount() > stay.maxPeople()) {
            return obstacle(
                    Shortfall.Kind.STAY,
                    component,
                    "It has room for " + stay.maxPeople() + " at once, and " + task + " takes " + team() + ".",
                    null);
        }
        long length = workshop.grid.up(hours());
        if (insertion().earliest(0, length, null, from -> from) < Profile.NEVER) {
            return Optional.empty();
        }
        Span window = occupancy.window(stay, job.component());
        Optional<Task> follower = occupancy.tasksOn(stay).stream()
                .filter(other -> stay.order().precedes(job.component(), other.component())
                        && other.span().from() == window.until())
                .findFirst();
        if (follower.isPresent() && window.length() < length) {
            return obstacle(
                    Shortfall.Kind.STAY,
                    component,
                    "The " + task + " must end before the work on " + nameOf(follower.get()) + " starts, at "
                            + time(window.until()) + ".",
                    null);
        }
        long start = occupancy.crowd(stay).earliest(window.from(), length, stay.maxPeople() - action.headcount());
        String held = start > window.from()
                ? ", when there is room to work on it"
                : occupancy.tasksOn(stay).stream()
                        .filter(other -> stay.order().precedes(other.component(), job.component())
                                && other.span().until() == start)
                        .findFirst()
                        .map(other -> ", after the work on " + nameOf(other))
                        .orElse("");
        if (start > occupancy.latestStart(stay, job.component()) && start + length <= window.until()) {
            return obstacle(
                    Shortfall.Kind.STAY,
                    component,
                    "The " + task + " cannot start before " + time(start) + held + ".",
                    null);
        }
        return obstacle(
                Shortfall.Kind.STAY,
                component,
                departure() + ", but " + task + " takes " + Figures.number(hours()) + " h and cannot start before "
                        + time(start) + held + ".",
                Figures.number(workshop.grid.hours(start + length - window.until())) + " h longer in the workshop");
    }

    private Optional<Shortfall.Obstacle> bay() {
        long length = workshop.grid.up(hours());
        boolean neverFree = workshop.baysFor(action)
                .allMatch(bay -> insertion().earliest(0, length, bay, from -> from) == Profile.NEVER);
        boolean staffed = insertion().cheapestIn(null).isPresent();
        if (action.bay() == null || (!neverFree && !staffed)) {
            return Optional.empty();
        }
        String when = isPinnedToATime()
                ? "At " + time(occupancy.latestStart(stay, job.component())) + " no "
                : departure() + ", before a ";
        return obstacle(
                Shortfall.Kind.BAY,
                action.bay(),
                when + action.bay() + " is free for the " + Figures.number(hours()) + " h of " + task
                        + (neverFree ? "." : " with the people to do it."),
                "one more " + action.bay() + (staffed ? "" : " and " + people().remedy()));
    }

    private Shortfall.Obstacle people() {
        Replan.Pin pin = stay.pin(job.component());
        String who = pin != null && pin.crew() != null
                ? pin.crew()
                        + (pin.member() == null ? "" : " " + pin.member())
                        + (action.headcount() > 1 ? " and helpers are not" : " is not")
                : action.headcount() > 1 ? "No team of " + team() + " is" : "Nobody who could do it is";
        Span window = occupancy.window(stay, job.component());
        String when = isPinnedToATime()
                ? "from " + time(window.from())
                : "between " + time(window.from()) + " and " + time(window.until());
        return new Shortfall.Obstacle(
                Shortfall.Kind.HOURS,
                component,
                "The " + task + " takes " + Figures.number(hours()) + " h. " + who + " free for that long " + when
                        + ".",
                moreHours() + " " + when);
    }

    private boolean isPinnedToATime() {
        Replan.Pin pin = stay.pin(job.component());
        return pin != null && pin.start() != null;
    }

    private double hours() {
        return Double.isFinite(job.leastHours()) ? job.leastHours() : action.hours();
    }

    private String departure() {
        Double leaves = stay.menu().asset.leaves();
        return leaves != null && leaves <= workshop.instance.problem.window().longestHours()
                ? "It leaves at " + time(leaves)
                : "The break ends at " + time(workshop.instance.problem.window().longestHours());
    }

    /** Such as "2 people (fitting, welding)". */
    private String team() {
        String skills =
                action.roles().stream().flatMap(Optional::stream).distinct().collect(Collectors.joining(", "));
        return action.headcount()
                + (action.headcount() == 1 ? " person" : " people")
                + (skills.isEmpty() ? "" : " (" + skills + ")");
    }

    private String moreHours() {
        String trades =
                action.roles().stream().flatMap(Optional::stream).distinct().collect(Collectors.joining(" and "));
        double hours = hours() * action.headcount();
        return Figures.number(hours) + " more " + (trades.isEmpty() ? "" : trades + " ")
                + (hours == 1 ? "hour" : "hours");
    }

    private String nameOf(Task other) {
        return stay.menu().componentId(Menu.pick(other.component(), Menu.LEAVE));
    }

    private String time(long ticks) {
        return time(workshop.grid.hours(ticks));
    }

    private String time(double hours) {
        BreakWindow window = workshop.instance.problem.window();
        ZonedDateTime start = window.startsAt();
        return start == null || hours > Duration.ofDays(7).toHours()
                ? "hour " + Figures.number(hours)
                : start.plusSeconds(Math.round(hours * 3600))
                        .format(window.longestHours() < 24 ? TIME_OF_DAY : WITH_DAY);
    }

    private static Optional<Shortfall.Obstacle> obstacle(
            Shortfall.Kind kind, @Nullable String subject, String detail, @Nullable String remedy) {
        return Optional.of(new Shortfall.Obstacle(kind, subject, detail, remedy));
    }
}
