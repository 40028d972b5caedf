package dev.intermission.planning.search;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Step;
import dev.intermission.planning.master.Column;
import dev.intermission.planning.master.ColumnGeneration;
import dev.intermission.planning.master.Relaxation;
import dev.intermission.planning.state.Bounds;
import dev.intermission.planning.state.Context;
import dev.intermission.planning.state.Incumbent;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * Takes the objective a {@link Step} at a time, each among the plans that keep what the steps before it won. A
 * <em>level</em> is the loss by an earlier step that a plan must not exceed.
 */
public final class LexicographicSearch {
    private static final long WORK_ON_VARIANTS = 100_000_000;
    private static final long LEAST_WORK_ON_TIES = 300_000_000;

    /** Up to this much work goes into telling plans apart that differ by less than optimality asks. */
    private static final long WORK_TO_THE_LAST_DIGIT = 200_000_000;

    /** The shares of the time left for a step that counts assets: before the value has had its turn, and after. */
    private static final double[] COUNTING_SHARES = {0.5, 0.5, 0.9};

    /** The search for a step at given levels. Its bound holds for every plan that keeps those levels. */
    private record Attempt(Step step, Map<Step, Double> levels, GoalSearch search) {}

    private final Instance instance;
    private final StopRule stop;
    private final Tuning tuning;
    private final Effort effort;
    private final Method method;
    private final Incumbent incumbent;
    private final Step value;
    private final List<Step> counting;
    private final Map<Step, Double> knownBounds = new EnumMap<>(Step.class);
    private final List<Attempt> attempts = new ArrayList<>();
    private long workPerStep = Long.MAX_VALUE;

    /** {@code onNews} hears of each better plan and each better bound. */
    public LexicographicSearch(
            Instance instance, StopRule stop, Tuning tuning, Effort effort, Consumer<LexicographicSearch> onNews) {
        this.instance = instance;
        this.stop = stop;
        this.tuning = tuning;
        this.effort = effort;
        value = instance.valueStep();
        counting = instance.steps.stream()
                .filter(step -> step.compareTo(value) < 0)
                .toList();
        for (Step step : Step.values()) {
            knownBounds.put(
                    step,
                    step == value || step.compareTo(Step.DEFERRED) <= 0
                            ? instance.leastLoss(step)
                            : Double.NEGATIVE_INFINITY);
        }
        method = Method.of(instance);
        incumbent = new Incumbent(instance, method.baseline(), () -> onNews.accept(this));
    }

    /** The best plan's bookings, the started ones included. */
    public List<Replan.Booking> solve() {
        effort.runFor(1 - method.bookingShare(), () -> {
            optimise();
            if (isProved(value)) {
                breakTies();
            }
        });
        return method.bookings(incumbent.solution(), effort);
    }

    /** The steps up to the value for a variant of the problem, with little work and in the time that is left. */
    public LexicographicSearch variant(Problem problem) {
        LexicographicSearch other = new LexicographicSearch(
                new Instance(problem, instance.catalogue, tuning), new StopRule.AtGap(0), tuning, effort, unused -> {});
        other.workPerStep = WORK_ON_VARIANTS;
        other.optimise();
        return other;
    }

    private void optimise() {
        incumbent.report();
        boolean inTime = effort.runFor(1, () -> {
            method.earlierPlan(effort).ifPresent(incumbent::offer);
            counting.stream()
                    .filter(step -> !isProved(step))
                    .forEach(step -> knownBounds.put(step, Attainable.loss(step, instance, tuning, effort)));
        });
        if (inTime && !counting.stream().allMatch(this::isProved)) {
            // Most breaks can have every asset that could be had alone, and then counting them needs no search of its
            // own.
            begin(value, levelsBefore(value, this::bound)).search().open(0.7, List.of(), 1);
        }
        for (int pass = 0; inTime && pass < passes(); pass++) {
            for (Step step : counting) {
                count(step, pass);
            }
            // A plan with more assets may turn up on the way, and the value must then be sought anew.
            Map<Step, Double> levels;
            do {
                levels = levelsBefore(value, incumbent::loss);
                pursue(value, 1, workPerStep, () -> false);
            } while (!effort.isOver() && !areHeld(levels));
        }
    }

    /** Only someone who has asked for a gap wants the rest of the time spent on what may be one last asset. */
    private int passes() {
        return stop instanceof StopRule.AtGap asked && workPerStep == Long.MAX_VALUE ? (asked.gap() == 0 ? 3 : 2) : 1;
    }

    private void count(Step step, int pass) {
        boolean sameAsServiceable = step == Step.READY
                && counting.contains(Step.SERVICEABLE)
                && instance.problem.assets().stream().allMatch(asset -> asset.minReliability() == 0);
        if (isProved(step) || sameAsServiceable || effort.isOver()) {
            return;
        }
        long patience = effort.work() + Math.max(Effort.SECOND, effort.work());
        double heaviest = instance.problem.assets().stream()
                .mapToDouble(Asset::weight)
                .max()
                .orElse(0);
        BooleanSupplier oneAssetIsNotWorthWaitingFor = () ->
                pass == 0 && gap() > 0 && effort.work() > patience && incumbent.loss(step) - bound(step) <= heaviest;
        pursue(step, COUNTING_SHARES[pass], workPerStep, oneAssetIsNotWorthWaitingFor);
    }

    /** The ties are searched with about as much work again as the optimum took, so that they never dominate a run. */
    private void breakTies() {
        long work = Math.max(LEAST_WORK_ON_TIES, effort.work());
        instance.steps.stream()
                .filter(step -> step.compareTo(value) > 0)
                .forEach(step -> pursue(step, 1, work, () -> false));
    }

    /** Searches a step at the incumbent's levels, going on from an earlier attempt at them if there is one. */
    private void pursue(Step step, double share, long work, BooleanSupplier enough) {
        Map<Step, Double> levels = levelsBefore(step, incumbent::loss);
        BooleanSupplier timeIsUp = effort.alarm(share);
        GoalSearch search = attempts.stream()
                .filter(attempt -> attempt.step() == step
                        && areHeld(attempt.levels())
                        && attempt.search().isOpen())
                .findFirst()
                .orElseGet(() -> {
                    List<Column> seeds = attempts.isEmpty()
                            ? List.of()
                            : attempts.get(attempts.size() - 1).search().columns();
                    Attempt attempt = begin(step, levels);
                    attempt.search().open(share, seeds, ColumnGeneration.MOST_RAISES);
                    return attempt;
                })
                .search();
        search.context().bounds().offer(incumbent.solution());
        long start = effort.work();
        search.close(share, () -> effort.work() - start > work || timeIsUp.getAsBoolean() || enough.getAsBoolean());
    }

    private Attempt begin(Step step, Map<Step, Double> levels) {
        Goal goal = instance.decomposition.minimising(step, instance);
        for (Map.Entry<Step, Double> level : levels.entrySet()) {
            boolean implied =
                    level.getKey() == Step.SERVICEABLE && levels.getOrDefault(Step.READY, 0.0) <= level.getValue();
            goal = implied ? goal : instance.decomposition.keeping(goal, level.getKey(), level.getValue(), instance);
        }
        long start = effort.work();
        Bounds bounds = new Bounds(instance, goal, incumbent, () -> gap(step, effort.work() - start));
        bounds.settleWhen(() -> counting.contains(step)
                ? isProved(step)
                : step == value
                        && (isOutdone(levels)
                                || (Incumbent.ties(step, incumbent.loss(step), instance.leastLoss(step))
                                        && areHeld(levels))));
        Attempt attempt = new Attempt(
                step,
                levels,
                method.search(new Context(instance, goal, bounds, tuning, effort), step.compareTo(value) <= 0));
        attempts.add(attempt);
        return attempt;
    }

    private double gap() {
        return stop.gap(effort.work(), instance);
    }

    /** No gap is a reason to leave an asset grounded, and no rounding is one to overlook a light asset. */
    private double gap(Step step, long workOnStep) {
        return switch (step) {
            case SERVICEABLE -> Tolerances.SUM_ROUNDING;
            case READY -> Math.max(Tolerances.SUM_ROUNDING, gap());
            default ->
                Math.max(gap(), workOnStep < WORK_TO_THE_LAST_DIGIT ? Tolerances.TIE : Tolerances.OPTIMAL_GAP / 2);
        };
    }

    private Map<Step, Double> levelsBefore(Step step, ToDoubleFunction<Step> loss) {
        Map<Step, Double> levels = new EnumMap<>(Step.class);
        instance.steps.stream()
                .filter(earlier -> earlier.compareTo(step) < 0)
                .forEach(earlier -> levels.put(earlier, loss.applyAsDouble(earlier)));
        return levels;
    }

    /** Whether the incumbent is at just these levels. */
    private boolean areHeld(Map<Step, Double> levels) {
        return levels.entrySet().stream()
                .allMatch(level -> Incumbent.ties(level.getKey(), level.getValue(), incumbent.loss(level.getKey())));
    }

    /** Whether the incumbent is at these levels or better, by each of them. */
    private boolean areKept(Map<Step, Double> levels) {
        return levels.entrySet().stream()
                .allMatch(level -> incumbent.loss(level.getKey()) <= level.getValue()
                        || Incumbent.ties(level.getKey(), level.getValue(), incumbent.loss(level.getKey())));
    }

    private boolean isOutdone(Map<Step, Double> levels) {
        return levels.entrySet().stream()
                .filter(level -> !areHeld(Map.of(level.getKey(), level.getValue())))
                .findFirst()
                .filter(level -> incumbent.loss(level.getKey()) < level.getValue())
                .isPresent();
    }

    public double loss(Step step) {
        return incumbent.loss(step);
    }

    /** No plan that is as good as the incumbent by each earlier step has a lower loss by this one. */
    public double bound(Step step) {
        double bound = requireNonNull(knownBounds.get(step));
        for (Attempt attempt : attempts) {
            if (attempt.step() == step && areKept(attempt.levels())) {
                Context context = attempt.search().context();
                bound = Math.max(
                        bound,
                        instance.decomposition.stepBound(
                                step, context.goal(), context.bounds().lower()));
            }
        }
        return step == Step.READY && counting.contains(Step.SERVICEABLE)
                ? Math.max(bound, bound(Step.SERVICEABLE))
                : bound;
    }

    public boolean isProved(Step step) {
        double loss = incumbent.loss(step);
        double bound = bound(step);
        return bound >= loss - instance.nearZero(step)
                || Plan.gap(loss, bound) <= (counting.contains(step) ? Tolerances.TIE : Tolerances.OPTIMAL_GAP);
    }

    public boolean isOptimal() {
        return isProved(value) && counting.stream().allMatch(this::isProved);
    }

    /** The root relaxation that bounds a step, if it was searched. */
    public Optional<Relaxation> relaxation(Step step) {
        return attempts.stream()
                .filter(attempt -> attempt.step() == step && areKept(attempt.levels()))
                .reduce((earlier, later) -> later)
                .flatMap(attempt -> attempt.search().root());
    }
}
