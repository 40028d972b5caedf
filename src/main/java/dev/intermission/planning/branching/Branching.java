package dev.intermission.planning.branching;

import static java.util.Objects.requireNonNull;

import dev.intermission.planning.common.Tolerances;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Pattern;
import dev.intermission.planning.instance.Step;
import dev.intermission.planning.instance.Team;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.lp.Simplex;
import dev.intermission.planning.master.Resources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The ways to split a core's present solution in two: on the people hired, then on a unit's work, then on who does it. */
final class Branching {
    /** In typical costs. It lets even free work be branched on. */
    private static final double LEAST_STAKE = 1e-3;

    private static final double WHOLE = Tolerances.INTEGRALITY;

    /** A narrower range for one variable. */
    record Range(int variable, double least, double most) {}

    /** Two sets of ranges that between them leave out no whole-numbered solution. The likelier comes first. */
    record Split(List<Range> first, List<Range> second) {
        List<List<Range>> sides() {
            return List.of(first, second);
        }
    }

    private final Core core;
    private final Simplex simplex;
    private final Workforce workforce;

    Branching(Core core) {
        this.core = core;
        this.simplex = core.program.simplex;
        this.workforce = core.program.resources.instance.workforce;
    }

    /** Each of these is empty where the solution is whole in that respect. With no random source, rounds to the nearest first. */
    Optional<Split> onHires(@Nullable SplittableRandom random) {
        int chosen = -1;
        double most = 0;
        for (int team = 0; team < workforce.teams(); team++) {
            double fraction = fraction(core.program.hireVariable(team));
            if (fraction > WHOLE
                    && (chosen < 0 || fraction * workforce.team(team).fixedCost() > most)) {
                most = fraction * workforce.team(team).fixedCost();
                chosen = core.program.hireVariable(team);
            }
        }
        return chosen < 0 ? Optional.empty() : Optional.of(around(chosen, random == null ? 0.5 : random.nextDouble()));
    }

    Optional<Split> onStaffing() {
        int chosen = -1;
        double most = -1;
        for (Core.Staffing staffing : core.staffings) {
            double fraction = fraction(staffing.variable());
            if (fraction > WHOLE && fraction * workforce.hours(staffing.kind(), staffing.team()) > most) {
                most = fraction * workforce.hours(staffing.kind(), staffing.team());
                chosen = staffing.variable();
            }
        }
        return chosen < 0 ? Optional.empty() : Optional.of(around(chosen, 0.5));
    }

    private double fraction(int variable) {
        return Math.abs(simplex.value(variable) - Math.rint(simplex.value(variable)));
    }

    private Split around(int variable, double roundsUpFrom) {
        double below = Math.floor(simplex.value(variable));
        List<Range> down = List.of(new Range(variable, simplex.lower(variable), below));
        List<Range> up = List.of(new Range(variable, below + 1, simplex.upper(variable)));
        return simplex.value(variable) - below < roundsUpFrom ? new Split(down, up) : new Split(up, down);
    }

    /** Settles the unit that is nearest to having made up its mind. It leads to a plan in few steps, but to no proof. */
    Optional<Split> onLikeliestPattern() {
        Trait likeliest = null;
        for (Core.Choice choice : core.choices) {
            int heaviest = core.heaviest(choice);
            double weight = simplex.value(heaviest);
            if (weight < 1 - WHOLE && (likeliest == null || weight > likeliest.stake())) {
                likeliest = new Trait(choice, choice.patterns().get(heaviest - choice.first())::equals, weight);
            }
        }
        return Optional.ofNullable(likeliest).map(trait -> splitOn(trait, 0));
    }

    /** A trait that a unit's two heaviest patterns differ in, and how much rides on it. */
    private record Trait(Core.Choice choice, Predicate<Pattern> holds, double stake) {}

    Optional<Split> onWork() {
        List<Trait> traits = new ArrayList<>();
        for (Core.Choice choice : core.choices) {
            int first = core.heaviest(choice);
            int second = -1;
            for (int variable = choice.first();
                    simplex.value(first) < 1 - WHOLE
                            && variable < choice.first() + choice.patterns().size();
                    variable++) {
                second = variable != first && (second < 0 || simplex.value(variable) > simplex.value(second))
                        ? variable
                        : second;
            }
            if (second >= 0) {
                traits.add(dearestDifference(
                        choice,
                        choice.patterns().get(first - choice.first()),
                        choice.patterns().get(second - choice.first()),
                        simplex.value(second)));
            }
        }
        return traits.stream().max(Comparator.comparingDouble(Trait::stake)).map(trait -> splitOn(trait, 0.5));
    }

    private Trait dearestDifference(Core.Choice choice, Pattern one, Pattern other, double weight) {
        Resources resources = core.program.resources;
        double typical = resources.instance.typicalCost;
        if (one.measures.serviceable() != other.measures.serviceable()
                && resources.instance.steps.contains(Step.SERVICEABLE)) {
            return new Trait(choice, pattern -> pattern.measures.serviceable() > 0, weight * 200 * typical);
        }
        if (one.measures.ready() != other.measures.ready()) {
            return new Trait(choice, pattern -> pattern.measures.ready() > 0, weight * 100 * typical);
        }
        Trait dearest = null;
        for (Pattern side : List.of(one, other)) {
            Pattern opposite = side.equals(one) ? other : one;
            for (int i = 0; i < side.picks.length; i++) {
                Job job = side.jobs[i];
                int pick = side.picks[i];
                int parts = job.part() == Job.NO_PART || !resources.limitsStock(job.part()) ? 0 : side.uses(job.part());
                double stake = weight * (job.material() + typical * LEAST_STAKE + workforce.leastLabourCost(job));
                Trait trait = null;
                if (parts > 0 && parts > opposite.uses(job.part())) {
                    trait = new Trait(choice, pattern -> pattern.uses(job.part()) >= parts, 4 * stake);
                } else if (!opposite.makes(pick)) {
                    trait = new Trait(choice, pattern -> pattern.makes(pick), stake);
                }
                dearest = dearest == null || (trait != null && trait.stake() > dearest.stake()) ? trait : dearest;
            }
        }
        return requireNonNull(dearest);
    }

    private Split splitOn(Trait trait, double roundsUpFrom) {
        List<Range> banHolders = new ArrayList<>();
        List<Range> banOthers = new ArrayList<>();
        double held = 0;
        for (int i = 0; i < trait.choice().patterns().size(); i++) {
            int variable = trait.choice().first() + i;
            if (simplex.upper(variable) > 0) {
                boolean holds = trait.holds().test(trait.choice().patterns().get(i));
                (holds ? banHolders : banOthers).add(new Range(variable, simplex.lower(variable), 0));
                held += holds ? simplex.value(variable) : 0;
            }
        }
        return held >= roundsUpFrom ? new Split(banOthers, banHolders) : new Split(banHolders, banOthers);
    }

    /**
     * For a whole solution that could not be rostered as cheaply as the program thought: a split on something that is
     * not yet pinned down and that bears on the given team, or on any if it is {@link Team#NOBODY}. Once there is
     * none, every solution left gives that team at least these tasks and at most these people.
     */
    Optional<Split> pinDown(int team) {
        for (int other = 0; other < workforce.teams(); other++) {
            int variable = core.program.hireVariable(other);
            double hired = Math.rint(simplex.value(variable));
            if ((team == Team.NOBODY || other == team) && hired < simplex.upper(variable)) {
                return Optional.of(new Split(
                        List.of(new Range(variable, simplex.lower(variable), hired)),
                        List.of(new Range(variable, hired + 1, simplex.upper(variable)))));
            }
        }
        IntStream patterns = core.choices.stream()
                .filter(choice -> team == Team.NOBODY
                        || Arrays.stream(choice.patterns()
                                        .get(core.heaviest(choice) - choice.first())
                                        .kinds())
                                .anyMatch(kind -> core.onlyTeam(kind) == team))
                .mapToInt(core::heaviest);
        IntStream tasks = core.staffings.stream()
                .filter(staffing -> team == Team.NOBODY || staffing.team() == team)
                .mapToInt(Core.Staffing::variable);
        IntStream hires =
                IntStream.range(0, team == Team.NOBODY ? workforce.teams() : 0).map(core.program::hireVariable);
        return Stream.of(patterns, tasks, hires)
                .flatMap(IntStream::boxed)
                .filter(variable -> Math.rint(simplex.value(variable)) > simplex.lower(variable))
                .findFirst()
                .map(variable -> {
                    double value = Math.rint(simplex.value(variable));
                    return new Split(
                            List.of(new Range(variable, value, simplex.upper(variable))),
                            List.of(new Range(variable, simplex.lower(variable), value - 1)));
                });
    }
}
