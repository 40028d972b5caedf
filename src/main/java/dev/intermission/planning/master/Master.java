package dev.intermission.planning.master;

import static java.util.Objects.requireNonNull;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.lp.Simplex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The restricted master problem: a linear program that mixes the columns found so far. Its duals are the next prices. */
public final class Master {
    /** How many times dearer it is to overdraw a row that counts assets or shifts. */
    private static final double COARSE_PENALTY = 10;

    private final SharedProgram program;
    private final Map<Integer, Integer> bundleOf = new HashMap<>();
    private final Map<Integer, Column> columns = new LinkedHashMap<>();

    private final List<Integer> confining = new ArrayList<>();
    private double loss;

    /** Each bundle needs at least one column. {@code reserved} is by team; see {@link SharedProgram#reserve}. */
    public Master(Resources resources, double[] fixedUsage, List<Column> start, double penalty, double[] reserved) {
        start.stream().map(Column::first).distinct().sorted().forEach(first -> bundleOf.put(first, bundleOf.size()));
        double[] equalities = new double[bundleOf.size()];
        Arrays.fill(equalities, 1);
        program = new SharedProgram(resources, fixedUsage, equalities);
        for (int row = 1; row < resources.size(); row++) {
            program.allowOverdraft(row, resources.isCoarse(row) ? COARSE_PENALTY * penalty : penalty);
        }
        for (int team = 0; team < reserved.length; team++) {
            program.reserve(team, reserved[team]);
        }

        start.forEach(this::add);
    }

    private void add(Column column) {
        // A limit of 2 never binds, so a bundle's whole worth shows in the price of its row.
        columns.put(program.add(column.usage(program.resources), 0, 2), column);
        program.link(bundle(column), 1);
    }

    Resources resources() {
        return program.resources;
    }

    /** Holds a row's price within a range, by offering to buy the row at the one end and to sell it at the other. */
    void confine(int row, double least, double most) {
        if (least > 0) {
            confining.add(program.trade(row, 1, -least));
        }
        if (Double.isFinite(most)) {
            confining.add(program.trade(row, -1, most));
        }
    }

    void release() {
        confining.forEach(variable -> program.simplex.setRange(variable, 0, 0));
        confining.clear();
    }

    /** Whether some price is held back by its range, so that the solution is not yet that of the true limits. */
    boolean isConfined() {
        return confining.stream().anyMatch(variable -> program.simplex.value(variable) > Tolerances.LP_ZERO);
    }

    /** Adds a column if it would lower the loss. */
    public boolean offer(Column column, Prices duals) {
        double bundlePrice = program.equalityPrice(bundle(column));
        double price = 0;
        for (Pattern pattern : column.patterns()) {
            price += duals.of(pattern);
            for (int kind : pattern.kinds()) {
                price += duals.premium(kind, column.sources()[kind]);
            }
        }
        boolean helps = column.copies() * price + bundlePrice
                < -Tolerances.SUM_ROUNDING * (Math.abs(bundlePrice) + 10 * duals.resources.goal.scale());
        if (helps) {
            add(column);
        }
        return helps;
    }

    private int bundle(Column column) {
        return requireNonNull(bundleOf.get(column.first()));
    }

    public Prices solve(Effort effort) {
        program.simplex.solve(Double.POSITIVE_INFINITY, effort);
        loss = program.offset + program.simplex.bound();
        Prices duals = new Prices(program.resources, program.rowPrices());
        effort.spend(program.simplex.workPerSolve());
        retire(4 * bundleOf.size() + 2 * program.resources.size() + 40);
        return duals;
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
            shares.subList(1, shares.size()).removeIf(share -> share.weight() < Tolerances.LP_ZERO);
        }
        return new FractionalPlan(bundles, program.hires(), program.extension(), program.isOverdrawn());
    }
}
