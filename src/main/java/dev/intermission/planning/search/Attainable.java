package dev.intermission.planning.search;

import dev.intermission.planning.common.Effort;
import dev.intermission.planning.common.Tuning;
import dev.intermission.planning.instance.Instance;
import dev.intermission.planning.instance.Job;
import dev.intermission.planning.instance.Step;
import dev.intermission.planning.instance.Workforce;
import dev.intermission.planning.pricing.Pricer;
import dev.intermission.planning.pricing.PricingObjective;

/** A first bound on a step that counts: what the assets could each attain, were they alone. */
final class Attainable {
    private Attainable() {}

    static double loss(Step step, Instance instance, Tuning tuning, Effort effort) {
        PricingObjective free = PricingObjective.of(
                step.weights(),
                job -> job.part() != Job.NO_PART && instance.stock[job.part()] < job.quantity() ? Workforce.CANNOT : 0);
        return Pricer.forEach(
                        instance.decomposition.assets(),
                        effort,
                        (pricer, asset) -> pricer.quote(asset, free, tuning.frontWidth()))
                .stream()
                .mapToDouble(Pricer.Quote::floor)
                .sum();
    }
}
