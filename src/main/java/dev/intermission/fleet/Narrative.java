package dev.intermission.fleet;

import dev.intermission.format.Names;
import dev.intermission.model.Asset;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a history step by step, through the same fold that gives the state. */
final class Narrative {
    private Narrative() {}

    /** Oldest first. */
    static List<Step> of(Timeline timeline, Asset registration) {
        List<Step> steps = new ArrayList<>(List.of(origin(timeline.start())));
        AssetState state = timeline.start();
        for (Timeline.Entry entry : timeline.entries()) {
            AssetState next = state.after(entry.event(), registration);
            steps.add(
                    entry.event() instanceof Repair repair
                            ? step(entry, repair, state, next)
                            : step(entry, (MissionReport) entry.event(), state, next));
            if (!entry.superseded()) {
                state = next;
            }
        }
        return steps;
    }

    private static Step origin(AssetState start) {
        AssetEvent.Position pruned = start.last();
        String how = pruned == null ? "Registered at " : "Older events, no longer kept, left it at effective age ";
        List<Step.Effect> effects = new ArrayList<>();
        start.components()
                .forEach((id, wear) -> effects.add(effect(
                        id,
                        wear,
                        wear,
                        null,
                        how + (pruned == null ? "age " : "") + number(wear.effectiveAge()) + ".")));
        return pruned == null
                ? new Step(Step.Kind.REGISTRATION, null, null, null, null, null, false, effects)
                : new Step(Step.Kind.CHECKPOINT, null, null, pruned.time(), null, null, false, effects);
    }

    private static Step step(Timeline.Entry entry, MissionReport report, AssetState before, AssetState after) {
        List<Step.Effect> effects = report.components().stream()
                .map(MissionReport.Reading::id)
                .map(id -> effect(
                        id,
                        before.wear(id),
                        after.wear(id),
                        null,
                        entry.superseded()
                                ? "Corrected by a higher revision, so it does not count."
                                : explain(before.wear(id), after.wear(id))))
                .toList();
        return step(entry, report.inspection() ? Step.Kind.INSPECTION : Step.Kind.MISSION, report.missionId(), effects);
    }

    private static Step step(Timeline.Entry entry, Repair repair, AssetState before, AssetState after) {
        Wear was = before.wear(repair.component());
        Wear now = after.wear(repair.component());
        String assumed = repair.source() == Repair.Source.ASSUMED ? " Counted as done at its planned end." : "";
        Step.Effect effect = effect(repair.component(), was, now, repair.action(), explain(repair, was, now) + assumed);
        Step.Kind kind = repair.source() == Repair.Source.UNPLANNED ? Step.Kind.REPAIR : Step.Kind.TASK;
        return step(entry, kind, repair.repairId(), List.of(effect));
    }

    private static Step step(Timeline.Entry entry, Step.Kind kind, String id, List<Step.Effect> effects) {
        AssetEvent event = entry.event();
        return new Step(
                kind,
                id,
                event.revision(),
                event.position().time(),
                entry.recordedAt(),
                entry.actor(),
                entry.superseded(),
                effects);
    }

    private static String explain(Wear before, Wear after) {
        if (after.flag() == Flag.UNRECORDED_REPLACEMENT) {
            return "The age fell from %s to %s with no replacement on record, so one is assumed."
                    .formatted(number(before.age()), number(after.age()));
        }
        if (after.flag() == Flag.AGE_JUMP && after.fittedAt() < before.fittedAt()) {
            return "Found at age %s with no mission flown, so the old unit is still fitted and its replacement does not count."
                    .formatted(number(after.age()));
        }
        String told = "Reported at age " + number(after.age());
        if (after.offset() != 0) {
            told += (after.offset() < 0 ? "; earlier work takes off " : "; the part's earlier use adds ")
                    + number(Math.abs(after.offset())) + ", which gives " + number(after.effectiveAge());
        }
        return told
                + (after.flag() == Flag.AGE_JUMP
                        ? ". The rise from " + number(before.age()) + " is far more than the missions flown."
                        : ".");
    }

    private static String explain(Repair repair, Wear before, Wear after) {
        if (repair.ageFactor() == 0) {
            return repair.fittedAge() == 0
                    ? "Replaced, so both ages restart at 0."
                    : "Replaced with a part that counts as aged " + number(repair.fittedAge()) + ".";
        }
        return "The work multiplied the effective age of %s by %s, which gives %s."
                .formatted(number(before.effectiveAge()), number(repair.ageFactor()), number(after.effectiveAge()));
    }

    private static Step.Effect effect(String id, Wear before, Wear after, @Nullable String action, String explanation) {
        return new Step.Effect(
                id,
                after.status(),
                after.age(),
                after.effectiveAge(),
                before.status(),
                before.age(),
                before.effectiveAge(),
                action,
                Stream.ofNullable(after.flag()).toList(),
                explanation);
    }

    /** To six digits, or to the unit if it has more. */
    private static String number(double value) {
        return Names.plain(
                value < 1e6
                        ? BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue()
                        : Math.rint(value));
    }
}
