package dev.intermission.planning.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import dev.intermission.planning.workshop.CrewPool;
import dev.intermission.planning.workshop.Occupancy;
import dev.intermission.planning.workshop.Profile;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Each pool of alike people as one cumulative resource, whose capacity is the number who are called out. */
final class People {
    /** Up to this many skills, every set of them gets a redundant resource. */
    private static final int MOST_SKILLS_COMBINED = 5;

    private final CpModel model;
    private final Occupancy frozen;
    private final List<Activity> activities;
    private final Map<Integer, IntVar> hires = new LinkedHashMap<>();

    /** Wages and call-outs, but for the frozen tasks' wages. */
    final RealSum cost = new RealSum();

    /** {@code lastEnd} is a time by which every task has ended. */
    People(CpModel model, Occupancy frozen, List<Activity> activities, IntVar lastEnd) {
        this.model = model;
        this.frozen = frozen;
        this.activities = activities;
        frozen.workshop.crew.forEach(pool -> limit(pool, lastEnd));
        if (activities.stream().anyMatch(activity -> activity.headcount() > 1)) {
            limitSkills();
        }
    }

    private void limit(CrewPool pool, IntVar lastEnd) {
        IntVar hired = model.newIntVar(pool.fixedCost() == 0 ? pool.size() : frozen.hired(pool), pool.size(), "");
        hires.put(pool.index(), hired);
        cost.add(hired, pool.fixedCost());
        Cumulative resource = new Cumulative(model);
        LinearExprBuilder energy = LinearExpr.newBuilder();
        for (Activity activity : activities) {
            for (Activity.Mode mode : activity.modes) {
                for (Activity.Share share : mode.shares()) {
                    if (share.pool().index() == pool.index()) {
                        cost.add(share.count(), mode.hours() * pool.terms().hourlyRate());
                        energy.addTerm(share.count(), mode.length());
                        model.addLessOrEqual(share.count(), hired);
                        if (mode.length() > 0 && share.count() instanceof BoolVar used) {
                            resource.add(
                                    model.newOptionalFixedSizeIntervalVar(activity.start, mode.length(), used, ""),
                                    LinearExpr.constant(1),
                                    activity.reach);
                        } else if (mode.length() > 0) {
                            resource.add(mode.interval(), share.count(), activity.reach);
                        }
                    }
                }
            }
        }
        resource.limit(hired, frozen.load(pool));
        // Redundant, but it is all that the solver's linear relaxation sees of the pool's hours.
        resource.reach().ifPresent(reach -> {
            energy.add(frozen.load(pool).segments(reach).stream()
                    .mapToLong(segment -> segment.load() * segment.span().length())
                    .sum());
            long free = pool.free().stream()
                    .mapToLong(span -> Math.max(0, span.within(reach).length()))
                    .sum();
            model.addLessOrEqual(energy, LinearExpr.term(hired, free));
            if (reach.from() <= frozen.lastEnd() && frozen.lastEnd() < reach.until()) {
                model.addLessOrEqual(energy, LinearExpr.affine(lastEnd, pool.size(), -pool.size() * reach.from()));
            }
        });
    }

    /** Redundant: the roles for a set of skills cannot outnumber those who hold one. It prunes before any team is chosen. */
    private void limitSkills() {
        List<String> skills = activities.stream()
                .flatMap(activity -> activity.job.action().roles().stream())
                .flatMap(Optional::stream)
                .distinct()
                .sorted()
                .toList();
        limitRoles(pool -> true, role -> true);
        for (Set<String> set : skills.size() <= MOST_SKILLS_COMBINED
                ? Activity.subsets(skills)
                : skills.stream().map(Set::of).toList()) {
            limitRoles(
                    pool -> !Collections.disjoint(pool.terms().skills(), set),
                    role -> role.filter(set::contains).isPresent());
        }
    }

    private void limitRoles(Predicate<CrewPool> holds, Predicate<Optional<String>> counted) {
        Cumulative resource = new Cumulative(model);
        for (Activity activity : activities) {
            long roles = activity.job.action().roles().stream().filter(counted).count();
            activity.modes.stream()
                    .filter(mode -> roles > 0 && mode.length() > 0)
                    .forEach(mode -> resource.add(mode.interval(), LinearExpr.constant(roles), activity.reach));
        }
        List<CrewPool> holders = frozen.workshop.crew.stream().filter(holds).toList();
        Profile busy = new Profile();
        resource.reach()
                .ifPresent(reach -> holders.forEach(pool -> frozen.load(pool)
                        .segments(reach)
                        .forEach(segment -> busy.add(segment.span(), segment.load()))));
        resource.limit(
                LinearExpr.constant(holders.stream().mapToLong(CrewPool::size).sum()), busy);
    }
}
