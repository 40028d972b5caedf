package dev.intermission.planning.master;

import static java.util.Objects.requireNonNull;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.lp.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The linear program that mixes the columns found so far. Its duals are the next prices.
 *
 * <p>A column gives all its tasks of a kind to one team. With many teams it would take as many rounds to spread the
 * work, so there the commonest kinds get a row each, and variables of their own hand them to teams.
 */
public final class Master {
    private static final int MOST_LINKED_KINDS = 400;

    private final SharedProgram program;
    private final Map<Integer, Integer> bundleOf = new HashMap<>();
    private final Map<Integer, Column> columns = new LinkedHashMap<>();

    /** The equality of each kind that has one. */
    private final Map<Integer, Integer> links = new TreeMap<>();

    private final Set<List<Integer>> staffings = new HashSet<>();
    private double loss;

    /** Each bundle needs at least one column. {@code reserved} is by team; see {@link SharedProgram#reserve}. */
    public Master(Resources resources, double[] fixedUsage, List<Column> start, double penalty, double[] reserved) {
        start.stream().map(Column::first).distinct().sorted().forEach(first -> bundleOf.put(first, bundleOf.size()));
        if (resources.instance.workforce.isDiverse()) {
            commonestKinds(resources).forEach(kind -> links.put(kind, bundleOf.size() + links.size()));
        }
        double[] equalities = new double[bundleOf.size() + links.size()];
        Arrays.fill(equalities, 0, bundleOf.size(), 1);
        program = new SharedProgram(resources, fixedUsage, equalities);
        for (int row = 1; row < resources.size(); row++) {
            program.allowOverdraft(row, row == Resources.READY || resources.isPackingCut(row) ? 10 * penalty : penalty);
        }
        for (int team = 0; team < reserved.length; team++) {
            program.reserve(team, reserved[team]);
        }
        int[] cheapest = Prices.free(resources).cheapestTeam;
        links.keySet().forEach(kind -> addStaffing(kind, cheapest[kind]));
        start.forEach(this::add);
    }

    private static List<Integer> commonestKinds(Resources resources) {
        Workforce workforce = resources.instance.workforce;
        int[] counts = new int[workforce.kinds()];
        resources.instance.units.forEach(unit -> unit.forEachJob(job -> counts[job.kind()]++));
        return IntStream.range(0, counts.length)
                .filter(kind -> counts[kind] > 0 && workforce.able(kind).anyMatch(team -> resources.canDo(kind, team)))
                .boxed()
                .sorted(Comparator.comparingInt(kind -> -counts[kind]))
                .limit(MOST_LINKED_KINDS)
                .toList();
    }

    private void add(Column column) {
        // A limit of 2 never binds, so a bundle's whole worth shows in the price of its row.
        columns.put(program.add(column.usage(program.resources, links::containsKey), 0, 2), column);
        program.link(bundle(column), 1);
        if (!links.isEmpty()) {
            Map<Integer, Integer> tasks = new TreeMap<>();
            column.patterns().stream()
                    .flatMap(pattern -> Arrays.stream(pattern.jobs))
                    .map(job -> links.get(job.kind()))
                    .filter(Objects::nonNull)
                    .forEach(row -> tasks.merge(row, 1, Integer::sum));
            tasks.forEach((row, count) -> program.link(row, -count));
        }
    }

    private boolean addStaffing(int kind, int team) {
        boolean isNew = staffings.add(List.of(kind, team));
        if (isNew) {
            double[] usage = new double[program.resources.size()];
            program.resources.addTasks(usage, kind, team, 1);
            program.add(usage, 0, 2.0 * program.resources.instance.components);
            program.link(requireNonNull(links.get(kind)), 1);
        }
        return isNew;
    }

    /** Adds a column if it would lower the loss. */
    public boolean offer(Column column, Prices duals) {
        double bundlePrice = program.equalityPrice(bundle(column));
        double price = 0;
        for (Pattern pattern : column.patterns()) {
            price += duals.of(pattern);
            for (Job job : pattern.jobs) {
                price += links.containsKey(job.kind()) ? 0 : duals.premium(job.kind(), column.teams()[job.kind()]);
            }
        }
        boolean helps = price + bundlePrice < -1e-12 * (Math.abs(bundlePrice) + 10 * duals.resources.goal.scale());
        if (helps) {
            add(column);
        }
        return helps;
    }

    private int bundle(Column column) {
        return requireNonNull(bundleOf.get(column.first()));
    }

    public Prices solve(Effort effort) {
        while (true) {
            program.simplex.solve(Double.POSITIVE_INFINITY, effort);
            loss = program.offset + program.simplex.bound();
            Prices duals = new Prices(program.resources, program.rowPrices());

            if (!addCheaperStaffings(duals)) {
                retire(4 * bundleOf.size() + 2 * program.resources.size() + 40);
                return duals;
            }
            effort.spend(program.simplex.workPerSolve());
        }
    }

    /** Each kind looks from a different team onward, so that they do not all rush to the same one. */
    private boolean addCheaperStaffings(Prices duals) {
        int teams = program.resources.instance.workforce.teams();
        boolean added = false;
        for (Map.Entry<Integer, Integer> link : links.entrySet()) {
            int kind = link.getKey();
            double paid = -program.equalityPrice(link.getValue());
            double least = duals.task(kind, duals.cheapestTeam[kind]);
            for (int turn = 0; turn < teams && least < paid * (1 - 1e-9); turn++) {
                int team = (turn + 7 * kind + staffings.size()) % teams;
                if (duals.task(kind, team) <= (least + paid) / 2 && addStaffing(kind, team)) {
                    added = true;
                    break;
                }
            }
        }
        return added;
    }

    /** Drops the least promising columns, since each one slows every pivot. Pricing finds any that is missed again. */
    private void retire(int keep) {
        Simplex simplex = program.simplex;
        if (columns.size() > 3 * keep / 2) {
            // A solve that lost its accuracy can leave a bundle with nothing in use; that one keeps all it has.
            Set<Integer> served = columns.entrySet().stream()
                    .filter(entry -> simplex.value(entry.getKey()) > 0)
                    .map(entry -> entry.getValue().first())
                    .collect(Collectors.toSet());
            List<Integer> unused = columns.entrySet().stream()
                    .filter(entry -> simplex.value(entry.getKey()) == 0
                            && served.contains(entry.getValue().first()))
                    .map(Map.Entry::getKey)
                    .sorted(Comparator.comparingDouble(simplex::reducedCost))
                    .toList();
            for (int variable : unused.subList(Math.min(keep, unused.size()), unused.size())) {
                simplex.setRange(variable, 0, 0);
                columns.remove(variable);
            }
        }
    }

    public double loss() {
        return loss;
    }

    public List<Column> columns() {
        return List.copyOf(columns.values());
    }

    public FractionalPlan mix() {
        List<List<FractionalPlan.Share>> bundles = Stream.<List<FractionalPlan.Share>>generate(ArrayList::new)
                .limit(bundleOf.size())
                .toList();
        columns.forEach((variable, column) ->
                bundles.get(bundle(column)).add(new FractionalPlan.Share(column, program.simplex.value(variable))));
        for (List<FractionalPlan.Share> shares : bundles) {
            shares.sort(Comparator.comparingDouble(share -> -share.weight()));
            shares.subList(1, shares.size()).removeIf(share -> share.weight() < 1e-7);
        }
        return new FractionalPlan(bundles, program.hires(), program.extension(), program.isOverdrawn());
    }
}
