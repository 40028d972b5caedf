package dev.intermission.lookahead;

import dev.intermission.model.Component;
import dev.intermission.model.ComponentState.Status;
import dev.intermission.model.Lifetime;
import dev.intermission.reliability.Condition;
import dev.intermission.reliability.RemainingLife;
import java.util.List;
import java.util.stream.IntStream;

/**
 * One component as a controlled Markov chain. Its states are the nodes of a grid of ages, working and then failed. A
 * failed unit's age is kept only where some repair keeps a part of it.
 */
final class Chain {
    /** A life is compared with another by the use until about one unit in ten has failed. */
    private static final double SAFE_HAZARD = 0.1;

    private final Component component;
    private final Lifespan lifespan;
    private final AgeGrid working;
    private final AgeGrid failed;
    private final double mission;
    private final double deterrent;
    private final double[] survivals;

    /** The component's place in its type. */
    final int place;

    final List<Job> jobs;

    /** By state: where a mission leads. */
    final Row[] flights;

    /** By job and state: where the job leads. Empty where it does not apply. */
    final Row[][] moves;

    /** The grid is finest up to the age {@code reach}. */
    Chain(Regime regime, int place, Lifespan lifespan, double reach, int nodes) {
        this.place = place;
        this.lifespan = lifespan;
        component = regime.component(place);
        mission = regime.duty().mission();
        deterrent = regime.deterrent(place);
        jobs = regime.jobs().get(place);
        working = lifespan.grid(reach, mission, nodes);
        boolean ageOutlivesFailure =
                jobs.stream().anyMatch(job -> job.repairs() && !job.action().replaces());
        failed = ageOutlivesFailure ? working : AgeGrid.AGELESS;
        survivals = IntStream.range(0, size())
                .mapToDouble(state -> condition(state).survival(component, mission))
                .toArray();
        flights = IntStream.range(0, size())
                .mapToObj(state -> isWorking(state)
                        ? fly(Row.EMPTY, age(state), 1, survivals[state], mission)
                        : Row.EMPTY.plus(state, 1))
                .toArray(Row[]::new);
        moves = jobs.stream()
                .map(job -> IntStream.range(0, size())
                        .mapToObj(state -> move(job, state))
                        .toArray(Row[]::new))
                .toArray(Row[][]::new);
    }

    int size() {
        return working.size() + failed.size();
    }

    int workingStates() {
        return working.size();
    }

    boolean isWorking(int state) {
        return state < working.size();
    }

    double age(int state) {
        return isWorking(state) ? working.age(state) : failed.age(state - working.size());
    }

    /** The age at which a working state is left. */
    double endOf(int state) {
        return working.age(state) + working.step(state);
    }

    /** A node stands for every mission flown on the way to the next, so its risk is that of the middle one. */
    Condition condition(int state) {
        return isWorking(state)
                ? Condition.working(working.age(state) + Math.max(0, working.step(state) - mission) / 2)
                : Condition.FAILED;
    }

    /** What a mission begun in this state costs, whatever the rest of the asset does. */
    double ownCost(int state) {
        if (!isWorking(state)) {
            return 0;
        }
        boolean overdue = lifespan.limited() && state == working.size() - 1;
        return component.failureCost() * (1 - survivals[state]) + (overdue ? deterrent : 0);
    }

    /** The states at the next break of a real unit of this age, once the break has left it in the given condition. */
    Row afterMission(double age, Condition left, boolean renewed, double duration) {
        if (left.isFailed()) {
            return failed.spread(Row.EMPTY, working.size(), age, 1);
        }
        Lifetime prediction = left.prediction();
        if (prediction != null) {
            return afterPredictedMission(age, prediction, duration);
        }
        Row row = Row.EMPTY;
        for (Condition.Age start : counted(age, left, renewed).ages()) {
            double survival = Condition.working(start.age()).survival(component, duration);
            row = fly(row, start.age(), start.chance(), survival, duration);
        }
        return row;
    }

    /**
     * The grid knows only ages. A unit that survives is taken to be part new and part failed, by the share of a usual life that
     * its prediction leaves it: the nearer its end, the more of its next repair it already owes.
     */
    private Row afterPredictedMission(double age, Lifetime prediction, double duration) {
        double survival = RemainingLife.survival(prediction, duration);
        double left =
                RemainingLife.useUntil(RemainingLife.after(prediction, duration, duration), SAFE_HAZARD, duration);
        double whole = component.lifetime().equals(Component.NO_LIFETIME)
                ? age + duration + left
                : RemainingLife.useUntil(component.lifetime(), SAFE_HAZARD, duration);
        double sound = survival * (left >= whole ? 1 : left / whole);
        Row row = working.spread(Row.EMPTY, 0, lifespan.diesOfLimit() ? age + duration : 0, sound);
        return failed.spread(row, working.size(), age + duration / 2, 1 - sound);
    }

    /** A unit that fails does so half way, on average. */
    private Row fly(Row row, double age, double chance, double survival, double duration) {
        Row survived = working.spread(row, 0, age + duration, chance * survival);
        return failed.spread(survived, working.size(), age + duration / 2, chance * (1 - survival));
    }

    private Row move(Job job, int state) {
        Row row = Row.EMPTY;
        if (job.action().appliesTo(isWorking(state) ? Status.WORKING : Status.FAILED)) {
            Condition left =
                    counted(age(state), job.leaves(age(state)), job.action().replaces());
            for (Condition.Age after : left.ages()) {
                row = working.spread(row, 0, after.age(), after.chance());
            }
        }
        return row;
    }

    /** The condition that counts for later: see {@link Lifespan#diesOfLimit}. */
    private Condition counted(double age, Condition left, boolean renewed) {
        return lifespan.diesOfLimit() && !renewed ? Condition.working(age) : left;
    }
}
