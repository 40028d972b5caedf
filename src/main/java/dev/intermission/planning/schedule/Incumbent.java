package dev.intermission.planning.schedule;

import dev.intermission.model.Asset;
import dev.intermission.model.Tolerance;
import dev.intermission.planning.instance.Goal;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Measures;
import java.util.Arrays;

/** The best plan so far, by the whole objective. There is one from the start, since doing nothing is always valid. */
public final class Incumbent {
    /** {@code value} is the objective's second step as the plan reports it. */
    public record Score(double ready, double value, double cost, double changes) {}

    public final Instance instance;
    private final Runnable onNews;
    private Solution draft;
    private Score score;

    public Incumbent(Instance instance, Runnable onNews) {
        this.instance = instance;
        this.onNews = onNews;
        draft = Solution.idle(instance);
        score = score(draft);
    }

    public Solution draft() {
        return draft;
    }

    public Score score() {
        return score;
    }

    public void offer(Solution other) {
        Score offered = score(other);
        if (Tolerance.fits(offered.cost(), instance.budget) && beats(offered, score)) {
            draft = other;
            score = offered;
            report();
        }
    }

    public void report() {
        onNews.run();
    }

    /** Whether a lone asset gets its required actions. */
    public boolean complies(Solution other) {
        int[] picks = Arrays.stream(other.selection().patterns)
                .flatMapToInt(pattern -> Arrays.stream(pattern.picks))
                .sorted()
                .toArray();
        return instance.units.get(0).menu.complies(picks);
    }

    private Score score(Solution other) {
        Measures measures = other.measures();
        double ready = measures.ready();
        double merit = measures.merit();
        if (instance.byBlock) {
            Asset asset = instance.problem.assets().get(0);
            double reliability = Arrays.stream(other.selection().patterns)
                    .mapToDouble(pattern -> pattern.reliability)
                    .reduce(1, (a, b) -> a * b);
            ready = Tolerance.meets(reliability, asset.minReliability()) && complies(other) ? asset.weight() : 0;
            merit = asset.weight() * reliability;
        }
        return new Score(
                ready, instance.minimisesCost() ? measures.cost() : merit, measures.cost(), measures.changes());
    }

    private boolean beats(Score one, Score other) {
        if (differ(one.ready(), other.ready())) {
            return one.ready() > other.ready();
        }
        if (!instance.minimisesCost() && differ(one.value(), other.value())) {
            return one.value() > other.value();
        }
        return differ(one.cost(), other.cost()) ? one.cost() < other.cost() : one.changes() < other.changes();
    }

    private static boolean differ(double a, double b) {
        return Math.abs(a - b) > Goal.TIE * Math.max(Math.abs(a), Math.abs(b));
    }
}
