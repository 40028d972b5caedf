package dev.intermission.planning.cpsat;

import static java.util.Objects.requireNonNull;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import dev.intermission.planning.workshop.BayPool;
import dev.intermission.planning.workshop.Occupancy;
import dev.intermission.planning.workshop.Span;
import dev.intermission.planning.workshop.Stay;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Each asset's one visit to a bay of each kind, which spans all its tasks that need the kind. */
final class Visits {
    private record Key(int asset, String kind) {}

    private record Offer(BayPool pool, BoolVar taken) {}

    private static final LinearExpr ONE = LinearExpr.constant(1);

    private final CpModel model;
    private final Occupancy frozen;
    private final List<Cumulative> pools;
    private final Map<Key, List<Offer>> offers = new HashMap<>();

    Visits(CpModel model, Occupancy frozen, Collection<List<Activity>> byAsset) {
        this.model = model;
        this.frozen = frozen;
        pools = Stream.generate(() -> new Cumulative(model))
                .limit(frozen.workshop.bays.size())
                .toList();
        for (List<Activity> activities : byAsset) {
            Stay stay = activities.get(0).stay;
            Cumulative asset = new Cumulative(model);
            Map<String, List<Activity>> byKind = activities.stream()
                    .filter(activity -> activity.job.action().bay() != null)
                    .collect(Collectors.groupingBy(
                            activity -> requireNonNull(activity.job.action().bay()),
                            TreeMap::new,
                            Collectors.toList()));
            byKind.forEach((kind, inBay) -> frozen.visit(stay.index(), kind)
                    .ifPresentOrElse(
                            visit -> widen(visit, inBay, asset), () -> add(new Key(stay.index(), kind), inBay, asset)));
            if (byKind.size() > 1 || frozen.visits(stay).peak() > 0) {
                asset.limit(ONE, frozen.visits(stay).atMost(1));
            }
        }
        frozen.workshop.bays.forEach(pool -> pools.get(pool.index())
                .limit(LinearExpr.constant(pool.size()), frozen.load(pool).atMost(pool.size())));
    }

    private void add(Key key, List<Activity> activities, Cumulative asset) {
        Span reach = reachOf(activities);
        IntVar from = model.newIntVar(reach.from(), reach.until(), "");
        IntVar until = model.newIntVar(reach.from(), reach.until(), "");
        IntVar length = model.newIntVar(0, reach.length(), "");
        BoolVar made = model.newBoolVar("");
        model.addMaxEquality(
                made, activities.stream().map(activity -> activity.present).toArray(BoolVar[]::new));
        model.addEquality(LinearExpr.sum(new IntVar[] {from, length}), until);
        model.addEquality(until, reach.from()).onlyEnforceIf(made.not());
        cover(activities, from, until);
        activities.forEach(activity -> model.addGreaterOrEqual(length, activity.length()));
        if (activities.size() == 1) {
            model.addEquality(length, activities.get(0).length());
            model.addEquality(from, activities.get(0).start);
        }
        List<Offer> open = frozen.workshop
                .baysFor(activities.get(0).job.action())
                .map(pool -> new Offer(pool, model.newBoolVar("")))
                .toList();
        model.addEquality(LinearExpr.sum(open.stream().map(Offer::taken).toArray(BoolVar[]::new)), made);
        open.forEach(offer -> pools.get(offer.pool().index())
                .add(model.newOptionalIntervalVar(from, length, until, offer.taken(), ""), ONE, reach));
        asset.add(model.newOptionalIntervalVar(from, length, until, made, ""), ONE, reach);
        offers.put(key, open);
    }

    /** A visit that frozen tasks have begun can grow at either end. */
    private void widen(Occupancy.Visit visit, List<Activity> activities, Cumulative asset) {
        Span core = visit.span();
        Span reach = reachOf(activities).spanning(core);
        IntVar before = model.newIntVar(0, core.from() - reach.from(), "");
        IntVar after = model.newIntVar(0, reach.until() - core.until(), "");
        LinearExpr from = LinearExpr.affine(before, -1, core.from());
        LinearExpr until = LinearExpr.affine(after, 1, core.until());
        cover(activities, from, until);
        for (IntervalVar wing : List.of(
                model.newIntervalVar(from, before, LinearExpr.constant(core.from()), ""),
                model.newIntervalVar(LinearExpr.constant(core.until()), after, until, ""))) {
            pools.get(visit.bay().index()).add(wing, ONE, reach);
            asset.add(wing, ONE, reach);
        }
    }

    private void cover(List<Activity> activities, LinearArgument from, LinearArgument until) {
        for (Activity activity : activities) {
            model.addLessOrEqual(from, activity.start).onlyEnforceIf(activity.present);
            activity.endsBy(until);
        }
    }

    private static Span reachOf(List<Activity> activities) {
        return activities.stream()
                .map(activity -> activity.reach)
                .reduce(Span::spanning)
                .orElseThrow();
    }

    /** Null for a job that needs no bay. */
    @Nullable
    BayPool bayOf(Activity activity, SatRun run) {
        String kind = activity.job.action().bay();
        if (kind == null) {
            return null;
        }
        return frozen.visit(activity.stay.index(), kind)
                .map(Occupancy.Visit::bay)
                .orElseGet(() -> requireNonNull(offers.get(new Key(activity.stay.index(), kind))).stream()
                        .filter(offer -> run.value(offer.taken()) == 1)
                        .findFirst()
                        .orElseThrow()
                        .pool());
    }
}
