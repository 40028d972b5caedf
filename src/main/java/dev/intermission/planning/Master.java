package dev.intermission.planning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The linear program that mixes the columns found so far. Its duals are the next prices. */
final class Master {
    private final SharedProgram program;
    private final Map<Integer, Integer> bundleOf = new HashMap<>();
    private final Map<Integer, Column> columns = new LinkedHashMap<>();
    private double loss;

    /** Each bundle needs at least one column. {@code reserved} is by team; see {@link SharedProgram#reserve}. */
    Master(Resources resources, double[] fixedUsage, List<Column> start, double penalty, double[] reserved) {
        start.stream().map(Column::first).distinct().sorted().forEach(first -> bundleOf.put(first, bundleOf.size()));
        double[] ones = new double[bundleOf.size()];
        Arrays.fill(ones, 1);
        program = new SharedProgram(resources, fixedUsage, ones);
        for (int row = 1; row < resources.size(); row++) {
            program.allowOverdraft(row, penalty);
        }
        for (int team = 0; team < reserved.length; team++) {
            program.reserve(team, reserved[team]);
        }
        start.forEach(column -> add(column, column.usage(resources)));
    }

    private void add(Column column, double[] usage) {
        // A limit of 2 never binds, so a bundle's whole worth shows in the price of its row.
        columns.put(program.add(usage, 0, 2), column);
        program.link(bundle(column), 1);
    }

    /** Adds a column if it would lower the loss. */
    boolean offer(Column column, double[] usage, Prices duals) {
        double bundlePrice = program.equalityPrice(bundle(column));
        boolean helps =
                duals.of(usage) + bundlePrice < -1e-12 * (Math.abs(bundlePrice) + 10 * duals.resources.goal.scale());
        if (helps) {
            add(column, usage);
        }
        return helps;
    }

    private int bundle(Column column) {
        return requireNonNull(bundleOf.get(column.first()));
    }

    Prices solve(Effort effort) {
        program.simplex.solve(Double.POSITIVE_INFINITY, effort);
        loss = program.offset + program.simplex.bound();
        retire(4 * bundleOf.size() + 2 * program.resources.size() + 40);
        return new Prices(program.resources, program.rowPrices());
    }

    /** Drops the least promising columns, since each one slows every pivot. Pricing finds any that is missed again. */
    private void retire(int keep) {
        Simplex simplex = program.simplex;
        if (columns.size() > 3 * keep / 2) {
            List<Integer> unused = columns.keySet().stream()
                    .filter(variable -> simplex.value(variable) == 0)
                    .sorted(Comparator.comparingDouble(simplex::reducedCost))
                    .toList();
            for (int variable : unused.subList(Math.min(keep, unused.size()), unused.size())) {
                simplex.setRange(variable, 0, 0);
                columns.remove(variable);
            }
        }
    }

    double loss() {
        return loss;
    }

    List<Column> columns() {
        return List.copyOf(columns.values());
    }

    Mix mix() {
        List<List<Mix.Share>> bundles = Stream.<List<Mix.Share>>generate(ArrayList::new)
                .limit(bundleOf.size())
                .toList();
        columns.forEach((variable, column) ->
                bundles.get(bundle(column)).add(new Mix.Share(column, program.simplex.value(variable))));
        for (List<Mix.Share> shares : bundles) {
            shares.sort(Comparator.comparingDouble(share -> -share.weight()));
            shares.subList(1, shares.size()).removeIf(share -> share.weight() < 1e-7);
        }
        return new Mix(bundles, program.hires(), program.extension(), program.isOverdrawn());
    }
}
