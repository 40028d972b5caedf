package dev.intermission.planning.instance;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Action;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.model.Problem;
import dev.intermission.model.Tolerance;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The teams, and the kinds of task. Actions are of one kind when they need the same skill and take the same hours. */
public final class Workforce {
    public static final double CANNOT = Double.POSITIVE_INFINITY;

    /** The skill of work that anyone can do. */
    public static final int ANY_SKILL = 0;

    /** What a person can do, and how fast. Grades and skills are numbered, and only as far as actions tell them apart. */
    record Ability(int grade, BitSet skills) {}

    private record Terms(Ability ability, double hourlyRate, boolean contractor, double fixedCost, Interval free) {}

    private record Kind(int skill, List<Double> hoursByGrade) {}

    private final List<Team> teams = new ArrayList<>();
    private final List<Ability> abilities = new ArrayList<>();
    private final Map<Member, List<Integer>> teamsByPerson = new HashMap<>();
    private final Map<String, Integer> skills = new HashMap<>();

    /** A crew entry of each grade. */
    private final List<Crew> grades = new ArrayList<>();

    private final Map<Kind, Integer> kinds = new LinkedHashMap<>();
    private final int[] skillOf;
    private final double[][] hoursByGrade;
    private final double[] longestTask;
    private final double[] leastLabourCost;
    private final double[] leastHours;

    /** {@code actions} are all that may be asked about. */
    Workforce(Problem problem, List<Action> actions, StartedWork started) {
        for (Action action : actions) {
            action.roles().forEach(role -> role.ifPresent(skill -> skills.putIfAbsent(skill, skills.size() + 1)));
        }
        formTeams(
                problem,
                actions.stream()
                        .flatMap(action -> action.hoursByGrade().keySet().stream())
                        .collect(Collectors.toSet()),
                started);
        actions.stream().flatMap(this::describe).forEach(kind -> kinds.putIfAbsent(kind, kinds.size()));
        skillOf = kinds.keySet().stream().mapToInt(Kind::skill).toArray();
        hoursByGrade = kinds.keySet().stream()
                .map(kind -> kind.hoursByGrade().stream()
                        .mapToDouble(Double::doubleValue)
                        .toArray())
                .toArray(double[][]::new);
        longestTask = teams.stream()
                .mapToDouble(team -> team.capacity(team.deadline()))
                .toArray();
        leastLabourCost = new double[kinds()];
        Arrays.fill(leastLabourCost, CANNOT);
        leastHours = leastLabourCost.clone();
        for (int kind = 0; kind < kinds(); kind++) {
            for (int team = 0; team < teams(); team++) {
                if (hours(kind, team) != CANNOT) {
                    leastLabourCost[kind] = Math.min(leastLabourCost[kind], labourCost(kind, team));
                    leastHours[kind] = Math.min(leastHours[kind], hours(kind, team));
                }
            }
        }
    }

    private void formTeams(Problem problem, Set<String> gradesThatMatter, StartedWork started) {
        Map<Optional<String>, Integer> gradeNumbers = new HashMap<>();
        Map<Terms, List<Member>> alike = new LinkedHashMap<>();
        Map<Terms, Crew> samples = new HashMap<>();
        for (Crew crew : problem.crew()) {
            int grade = gradeNumbers.computeIfAbsent(
                    Optional.ofNullable(crew.grade()).filter(gradesThatMatter::contains), unused -> grades.size());
            if (grade == grades.size()) {
                grades.add(crew);
            }
            BitSet held = new BitSet();
            held.set(ANY_SKILL);
            crew.skills().forEach(skill -> held.set(skills.getOrDefault(skill, ANY_SKILL)));
            Ability ability = new Ability(grade, held);
            Set<Integer> absent = Set.copyOf(crew.absentMembers());
            for (int member = 1; member <= crew.count(); member++) {
                if (absent.contains(member)) {
                    continue;
                }
                Member person = new Member(crew.id(), member);
                List<Interval> stretches = started.freeTime(person, crew, problem.window());
                // Each stretch bears a share of the call-out, which never adds up to more than the person really costs.
                double fixedCost = started.isCalledOut(person) ? 0 : crew.fixedCost() / stretches.size();
                for (Interval free : stretches) {
                    Terms terms = new Terms(ability, crew.hourlyRate(), crew.contractor(), fixedCost, free);
                    alike.computeIfAbsent(terms, unused -> new ArrayList<>()).add(person);
                    samples.putIfAbsent(terms, crew);
                }
            }
        }
        alike.forEach((terms, people) -> {
            people.forEach(person -> teamsByPerson
                    .computeIfAbsent(person, unused -> new ArrayList<>(1))
                    .add(teams.size()));
            teams.add(new Team(
                    people,
                    requireNonNull(samples.get(terms)),
                    terms.fixedCost(),
                    terms.free().from(),
                    terms.free().until()));
            abilities.add(terms.ability());
        });
    }

    private Stream<Kind> describe(Action action) {
        List<Double> hours = grades.stream().map(crew -> crew.hoursFor(action)).toList();
        return action.roles().stream()
                .map(role -> new Kind(role.map(skills::get).orElse(ANY_SKILL), hours));
    }

    /** One for each person that the action takes. Each is counted at their own pace, though they must wait for the slowest. */
    int[] kindsOf(Action action) {
        return describe(action)
                .mapToInt(kind -> requireNonNull(kinds.get(kind)))
                .toArray();
    }

    /** With the quickest person for each role; infinite where some role has nobody. */
    double leastHours(int[] roles) {
        return Arrays.stream(roles).mapToDouble(kind -> leastHours[kind]).max().orElseThrow();
    }

    /** Whether each role of a job has enough people who are free for long enough in the stay. They may not be so together. */
    boolean mightStaff(Job job) {
        return Arrays.stream(job.kinds()).distinct().allMatch(kind -> {
            long needed =
                    Arrays.stream(job.kinds()).filter(other -> other == kind).count();
            return able(kind)
                            .filter(team -> Tolerance.fits(
                                    Math.max(job.leastHours(), hours(kind, team))
                                            - Tolerance.EPSILON * job.stay().until(),
                                    team(team).free().within(job.stay()).length()))
                            .flatMap(team -> IntStream.range(0, team(team).size()))
                            .limit(needed)
                            .count()
                    == needed;
        });
    }

    public int teams() {
        return teams.size();
    }

    public Team team(int index) {
        return teams.get(index);
    }

    Ability ability(int team) {
        return abilities.get(team);
    }

    public int kinds() {
        return skillOf.length;
    }

    public int skill(int kind) {
        return skillOf[kind];
    }

    /** How many skills there are, with that of work which needs none. */
    public int skills() {
        return skills.size() + 1;
    }

    public boolean hasSkill(int team, int skill) {
        return abilities.get(team).skills().get(skill);
    }

    double hoursAtGrade(int kind, int grade) {
        return hoursByGrade[kind][grade];
    }

    /** The hours by kind and grade, whatever the skill and the time. It must not be changed. */
    public double[][] hoursByGrade() {
        return hoursByGrade;
    }

    public int grade(int team) {
        return abilities.get(team).grade();
    }

    /** {@link #CANNOT} where the team lacks the skill, or could never have the time. */
    public double hours(int kind, int team) {
        Ability ability = abilities.get(team);
        double hours = hoursByGrade[kind][ability.grade()];
        return hours <= longestTask[team] && ability.skills().get(skillOf[kind]) ? hours : CANNOT;
    }

    public double labourCost(int kind, int team) {
        return hours(kind, team) * team(team).hourlyRate();
    }

    /** The teams that can do a kind of task. */
    public IntStream able(int kind) {
        return IntStream.range(0, teams()).filter(team -> hours(kind, team) != CANNOT);
    }

    /** The step that all of each team's task lengths are multiples of, or zero. */
    double[] hourSteps() {
        Map<Ability, Double> steps = new HashMap<>();
        return abilities.stream()
                .mapToDouble(ability -> steps.computeIfAbsent(ability, this::hourStep))
                .toArray();
    }

    private double hourStep(Ability ability) {
        Granularity granularity = new Granularity();
        for (int kind = 0; kind < kinds(); kind++) {
            granularity.add(ability.skills().get(skillOf[kind]) ? hoursAtGrade(kind, ability.grade()) : 0);
        }
        return granularity.step();
    }

    /** The team that a person is in at an hour of the break, or next after it; {@link Team#NOBODY} if there is none. */
    public int teamOf(Member person, double hour) {
        return teamsByPerson.getOrDefault(person, List.of()).stream()
                .min(Comparator.comparing((Integer team) -> team(team).deadline() <= hour)
                        .thenComparingDouble(team -> Math.abs(team(team).deadline() - hour)))
                .orElse(Team.NOBODY);
    }

    /** Infinite where nobody can do it. */
    public double leastLabourCost(Job job) {
        double sum = 0;
        for (int kind : job.kinds()) {
            sum += leastLabourCost[kind];
        }
        return sum;
    }

    /** The teams that a person is in, one for each free stretch. */
    public List<Integer> teamsOf(Member person) {
        return teamsByPerson.getOrDefault(person, List.of());
    }
}
