package dev.intermission.planning.branching;

import static java.util.Objects.requireNonNull;

import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Team;
import dev.intermission.planning.instance.Unit;
import dev.intermission.planning.master.Prices;
import dev.intermission.planning.master.Resources;
import dev.intermission.planning.master.SharedProgram;
import dev.intermission.planning.schedule.Selection;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * An integer program in which some units choose among listed patterns, and the rest keep what a base selection gave
 * them. Patterns only ask for so many tasks of each kind; separate variables hand those to teams, so that no pattern is
 * listed once for each way to staff it.
 */
public final class Core {
    /** A unit's patterns are consecutive variables from {@code first}. */
    record Choice(Unit unit, List<Pattern> patterns, int first) {}

    /** How many tasks of a kind go to a team. */
    record Staffing(int kind, int team, int variable) {}

    public final Prices prices;
    final SharedProgram program;
    public final List<Choice> choices = new ArrayList<>();
    final List<Staffing> staffings = new ArrayList<>();

    private final Instance instance;
    private final Selection base;
    private final Pattern[] fixed;

    /** The teams open to each kind that a listed pattern uses. */
    public final Map<Integer, int[]> teamsOf = new TreeMap<>();

    /** {@code lists} gives each free unit's patterns. A team whose premium for a task passes the limit does not get it. */
    public Core(Prices prices, Selection base, Map<Unit, List<Pattern>> lists, double premiumLimit) {
        this.instance = prices.resources.instance;
        this.base = base;
        this.prices = prices;
        fixed = base.patterns.clone();
        List<Unit> free = new ArrayList<>();
        lists.forEach((unit, patterns) -> {
            boolean settled = patterns.size() == 1;
            fixed[unit.index] = settled ? patterns.get(0) : unit.idle;
            if (!settled) {
                free.add(unit);
            }
            Stream.concat(patterns.stream(), Stream.of(base.patterns[unit.index]))
                    .flatMapToInt(pattern -> Arrays.stream(pattern.kinds()))
                    .forEach(kind -> teamsOf.computeIfAbsent(kind, unused -> openTeams(kind, premiumLimit)));
        });
        Resources resources = withStockRows(prices.resources, lists);
        int[] rowOf = new int[instance.workforce.kinds()];
        int equalities = free.size();
        for (Map.Entry<Integer, int[]> kind : teamsOf.entrySet()) {
            rowOf[kind.getKey()] = kind.getValue().length == 1 ? -1 : equalities++;
        }
        double[] demands = new double[equalities];
        Arrays.fill(demands, 0, free.size(), 1);
        double[] fixedUsage = fixedUsage(resources, Set.copyOf(free), rowOf, demands);
        program = new SharedProgram(resources, fixedUsage, demands);

        double[] most = demands.clone();
        double[] usage = new double[resources.size()];
        for (Unit unit : free) {
            List<Pattern> patterns = requireNonNull(lists.get(unit));
            int last = 0;
            for (Pattern pattern : patterns) {
                last = addPattern(pattern, usage, rowOf, most);
            }
            choices.add(new Choice(unit, patterns, last + 1 - patterns.size()));
        }
        teamsOf.forEach((kind, teams) -> {
            for (int team : rowOf[kind] < 0 ? new int[0] : teams) {
                Arrays.fill(usage, 0);
                resources.labour.addTasks(usage, kind, team, 1);
                staffings.add(new Staffing(
                        kind, team, program.add(usage, 0, Math.min(most[rowOf[kind]], instance.mostDemand))));
                program.link(rowOf[kind], 1);
            }
        });
    }

    private int[] openTeams(int kind, double premiumLimit) {
        return IntStream.range(0, instance.workforce.teams())
                .filter(team -> prices.resources.labour.canDo(kind, team)
                        && (base.staffing[kind][team] > 0 || prices.premium(kind, team) <= premiumLimit))
                .toArray();
    }

    private Resources withStockRows(Resources resources, Map<Unit, List<Pattern>> lists) {
        int[] most = new int[instance.stock.length];
        Set<Integer> listed = new TreeSet<>();
        for (Unit unit : instance.units) {
            Map<Integer, Integer> own = new HashMap<>();
            for (Pattern pattern : lists.getOrDefault(unit, List.of(fixed[unit.index]))) {
                for (Job job : pattern.jobs) {
                    if (job.part() != Job.NO_PART) {
                        own.merge(job.part(), pattern.uses(job.part()), Math::max);
                    }
                }
            }
            own.forEach((part, count) -> most[part] += count);
            listed.addAll(lists.containsKey(unit) ? own.keySet() : Set.of());
        }
        Stream<Resources.Extra> stock = listed.stream()
                .filter(part -> most[part] > instance.stock[part])
                .map(Resources.Stock::new);
        Stream<Resources.Extra> rules = resources.extras.stream().filter(extra -> !(extra instanceof Resources.Stock));
        return new Resources(
                instance,
                resources.goal,
                resources.region,
                Stream.concat(rules, stock).toList());
    }

    /** Fixed units' tasks of a listed kind become demands, and so can change teams; their other tasks stay put. */
    private double[] fixedUsage(Resources resources, Set<Unit> free, int[] rowOf, double[] demands) {
        double[] usage = resources.baseUsage();
        boolean[] listed = new boolean[rowOf.length];
        teamsOf.keySet().forEach(kind -> listed[kind] = true);
        for (Unit unit : instance.units) {
            if (!free.contains(unit)) {
                resources.addPattern(usage, fixed[unit.index]);
                for (int kind : fixed[unit.index].kinds()) {
                    if (listed[kind] && rowOf[kind] >= 0) {
                        demands[rowOf[kind]]++;
                    } else if (listed[kind]) {
                        resources.labour.addTasks(usage, kind, onlyTeam(kind), 1);
                    }
                }
            }
        }
        for (int kind = 0; kind < listed.length; kind++) {
            for (int team = 0; team < base.staffing[kind].length && !listed[kind]; team++) {
                if (base.staffing[kind][team] > 0) {
                    resources.labour.addTasks(usage, kind, team, base.staffing[kind][team]);
                }
            }
        }
        return usage;
    }

    private int addPattern(Pattern pattern, double[] usage, int[] rowOf, double[] most) {
        Arrays.fill(usage, 0);
        program.resources.addPattern(usage, pattern);
        for (int kind : pattern.kinds()) {
            if (rowOf[kind] < 0) {
                program.resources.labour.addTasks(usage, kind, onlyTeam(kind), 1);
            }
        }
        int variable = program.add(usage, 0, 1);
        program.link(choices.size(), 1);
        for (int kind : pattern.kinds()) {
            if (rowOf[kind] >= 0) {
                program.link(rowOf[kind], -1);
                most[rowOf[kind]]++;
            }
        }
        return variable;
    }

    /** The one team open to a listed kind, or {@link Team#NOBODY} where staffing variables decide. */
    int onlyTeam(int kind) {
        int[] teams = requireNonNull(teamsOf.get(kind));
        return teams.length == 1 ? teams[0] : Team.NOBODY;
    }

    /** The variable of the pattern that has the most weight now. */
    int heaviest(Choice choice) {
        int heaviest = choice.first();
        for (int variable = choice.first();
                variable < choice.first() + choice.patterns().size();
                variable++) {
            heaviest = program.simplex.value(variable) > program.simplex.value(heaviest) ? variable : heaviest;
        }
        return heaviest;
    }

    /** The heaviest patterns, with the staffing rounded. */
    public Selection selection() {
        Pattern[] patterns = fixed.clone();
        choices.forEach(
                choice -> patterns[choice.unit().index] = choice.patterns().get(heaviest(choice) - choice.first()));
        int[] tasks = new int[base.staffing.length];
        for (Pattern pattern : patterns) {
            for (int kind : pattern.kinds()) {
                tasks[kind]++;
            }
        }
        int[][] staffing = base.staffing.clone();
        teamsOf.forEach((kind, teams) -> {
            staffing[kind] = new int[instance.workforce.teams()];
            if (teams.length == 1) {
                staffing[kind][teams[0]] = tasks[kind];
            }
        });
        // Rounding the running total keeps each kind's count.
        double[] total = new double[tasks.length];
        for (Staffing share : staffings) {
            long before = Math.round(total[share.kind()]);
            total[share.kind()] += Math.max(0, program.simplex.value(share.variable()));
            staffing[share.kind()][share.team()] = (int) (Math.round(total[share.kind()]) - before);
        }
        return new Selection(patterns, staffing);
    }
}
