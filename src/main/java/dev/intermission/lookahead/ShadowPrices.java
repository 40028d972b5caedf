package dev.intermission.lookahead;

import dev.intermission.model.Action;
import dev.intermission.model.Component;
import dev.intermission.model.Part;
import dev.intermission.model.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Prices each action at later breaks. */
final class ShadowPrices {
    private static final Memo<Regime, Equilibrium> EQUILIBRIA = new Memo<>(512);

    private ShadowPrices() {}

    /** One equilibrium for each kind. */
    static List<Equilibrium> settle(Problem problem, List<Kind> kinds) {
        return kinds.stream()
                .map(kind -> {
                    Regime regime = new Regime(
                            kind.duty(),
                            problem.window().keepsServiceable(),
                            kind.duty().type().setupCost(),
                            kind.duty().type().components().stream()
                                    .map(component -> jobs(problem, component))
                                    .toList());
                    return EQUILIBRIA.get(regime, () -> Equilibrium.of(regime, kind.model()));
                })
                .toList();
    }

    private static List<Job> jobs(Problem problem, Component component) {
        List<Job> jobs = new ArrayList<>();
        for (Action action : component.actions()) {
            Part part = problem.parts().stream()
                    .filter(listed -> listed.id().equals(action.part()))
                    .map(listed -> listed.withStock(null))
                    .findFirst()
                    .orElse(null);
            problem.crew().stream()
                    .filter(crew -> crew.canDo(action))
                    .mapToDouble(crew -> crew.hoursFor(action) * crew.hourlyRate())
                    .min()
                    .ifPresent(labour -> jobs.add(
                            new Job(action, part, action.cost() + labour + (part == null ? 0 : part.unitPrice()))));
        }
        if (jobs.stream().noneMatch(Job::repairs)) {
            jobs.add(new Job(new Action("", Action.When.FAILED, 0, 0, Map.of(), 0, null, null), null, 0));
        }
        return jobs;
    }
}
