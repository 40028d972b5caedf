package dev.intermission.planning.instance;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Action;
import dev.intermission.model.Crew;
import dev.intermission.model.Problem;
import dev.intermission.planning.instance.Team.Person;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The teams, and the kinds of task. Actions are of one kind when each team takes the same hours over them. */
public final class Workforce {
    public static final double CANNOT = Double.POSITIVE_INFINITY;

    private static final int FEW_TEAMS = 16;

    private record Terms(
            @Nullable String grade,
            Set<String> skills,
            double hourlyRate,
            boolean contractor,
            double fixedCost,
            double from,
            double deadline) {}

    private final List<Team> teams = new ArrayList<>();
    private final List<double[]> kinds = new ArrayList<>();
    private final Map<List<Double>, Integer> kindByHours = new HashMap<>();
    private final Map<Person, Integer> teamByPerson = new HashMap<>();

    public Workforce(Problem problem, StartedWork started) {
        Map<Terms, List<Person>> alike = new LinkedHashMap<>();
        Map<Terms, Crew> samples = new HashMap<>();
        for (Crew crew : problem.crew()) {
            Set<Integer> absent = Set.copyOf(crew.absentMembers());
            Set<String> skills = Set.copyOf(crew.skills());
            for (int member = 1; member <= crew.count(); member++) {
                Person person = new Person(crew.id(), member);
                double fixedCost = started.isCalledOut(person) ? 0 : crew.fixedCost();
                Terms terms = new Terms(
                        crew.grade(),
                        skills,
                        crew.hourlyRate(),
                        crew.contractor(),
                        fixedCost,
                        started.freeFrom(person),
                        crew.deadline(problem.window()));
                if (!absent.contains(member) && terms.from() <= terms.deadline()) {
                    alike.computeIfAbsent(terms, unused -> new ArrayList<>()).add(person);
                    samples.putIfAbsent(terms, crew);
                }
            }
        }
        alike.forEach((terms, people) -> teams.add(new Team(
                people, requireNonNull(samples.get(terms)), terms.fixedCost(), terms.from(), terms.deadline())));
        IntStream.range(0, teams())
                .forEach(team -> team(team).people().forEach(person -> teamByPerson.put(person, team)));
    }

    /** Registers the action's kind if it is new. */
    public int kindOf(Action action) {
        List<Double> hours = new ArrayList<>();
        for (Team team : teams) {
            double needed = team.terms().hoursFor(action);
            hours.add(team.terms().canDo(action) && needed <= team.capacity(team.deadline()) ? needed : CANNOT);
        }
        return kindByHours.computeIfAbsent(hours, unused -> {
            kinds.add(hours.stream().mapToDouble(Double::doubleValue).toArray());
            return kinds.size() - 1;
        });
    }

    public int teams() {
        return teams.size();
    }

    public Team team(int index) {
        return teams.get(index);
    }

    public int kinds() {
        return kinds.size();
    }

    public double hours(int kind, int team) {
        return kinds.get(kind)[team];
    }

    public double labourCost(int kind, int team) {
        return hours(kind, team) * team(team).hourlyRate();
    }

    /** The teams that can do a kind of task. */
    public IntStream able(int kind) {
        return IntStream.range(0, teams()).filter(team -> hours(kind, team) != CANNOT);
    }

    /** The step that all of a team's task lengths are multiples of, or zero. */
    public double step(int team) {
        Granularity step = new Granularity();
        kinds.stream().filter(hours -> hours[team] != CANNOT).forEach(hours -> step.add(hours[team]));
        return step.step();
    }

    /** The team of a person who can be booked, else {@link Team#NOBODY}. */
    public int teamOf(Person person) {
        return teamByPerson.getOrDefault(person, Team.NOBODY);
    }

    /** Infinite where nobody can do it. */
    public double leastLabourCost(int kind) {
        double least = CANNOT;
        for (int team = 0; team < teams(); team++) {
            least = hours(kind, team) == CANNOT ? least : Math.min(least, labourCost(kind, team));
        }
        return least;
    }

    /** Whether the teams are many, as when each person has a rate of their own or is free from a different hour. */
    public boolean isDiverse() {
        return teams() > FEW_TEAMS;
    }
}
