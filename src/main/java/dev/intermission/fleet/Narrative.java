package dev.intermission.fleet;

import dev.intermission.format.LifetimeWords;
import dev.intermission.format.Names;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a history step by step, through the same fold that gives the state. */
final class Narrative implements Timeline.Visitor {
    private static final String CORRECTED = "Corrected by a higher revision, so it does not count.";

    private final AssetType type;
    private final Asset registered;
    private final List<Step> steps = new ArrayList<>();
    private final AssetState end;

    Narrative(Timeline timeline, AssetType type) {
        this.type = type;
        registered = timeline.registered();
        if (timeline.from() == null) {
            begin(timeline.start());
        }
        end = timeline.walk(this);
    }

    private void begin(AssetState start) {
        AssetEvent.Position pruned = start.last();
        if (pruned != null) {
            steps.add(origin(
                    Step.Kind.CHECKPOINT,
                    pruned.time(),
                    start.components().keySet(),
                    start,
                    start,
                    "Older events, no longer kept, left it at effective age "));
        } else if (registered.statesAt() == null) {
            steps.add(origin(
                    Step.Kind.REGISTRATION, null, start.components().keySet(), start, start, "Registered at age "));
        }
    }

    /** Oldest first. */
    List<Step> steps() {
        return steps;
    }

    /** Without what was corrected, and with a last checkpoint, since a meter ages components that no step names. */
    List<Step> stepsThatCount() {
        return Stream.concat(
                        steps.stream().filter(step -> !step.superseded()),
                        Stream.of(origin(
                                Step.Kind.CHECKPOINT,
                                null,
                                type.components().stream().map(Component::id).toList(),
                                end,
                                end,
                                "Now at effective age ")))
                .toList();
    }

    @Override
    public void registration(AssetState before, AssetState after) {
        steps.add(origin(
                Step.Kind.REGISTRATION,
                registered.statesAt(),
                registered.components().stream().map(ComponentState::id).toList(),
                before,
                after,
                "Registered at age "));
    }

    private Step origin(
            Step.Kind kind,
            @Nullable Instant at,
            Collection<String> ids,
            AssetState before,
            AssetState after,
            String how) {
        return new Step(
                kind,
                null,
                null,
                at,
                null,
                null,
                false,
                ids.stream()
                        .filter(id -> !isService(id))
                        .map(id -> effect(
                                id,
                                before.wear(id),
                                after.wear(id),
                                null,
                                how + number(after.wear(id).effectiveAge()) + "."))
                        .toList(),
                List.of(),
                null);
    }

    private boolean isService(String id) {
        return type.services().stream().anyMatch(service -> service.id().equals(id));
    }

    @Override
    public void entry(Timeline.Entry entry, Marks marks, AssetState before, AssetState after) {
        AssetEvent event = entry.event();
        if (event instanceof MissionReport report) {
            // A corrected report changes nothing, but the history shows what it would have done.
            AssetState shown =
                    entry.superseded() ? before.after(report, registered, new Marks(report.missionId())) : after;
            List<Step.Effect> effects = report.components().stream()
                    .map(reading -> effect(
                            reading.id(),
                            before.wear(reading.id()),
                            shown.wear(reading.id()),
                            null,
                            entry.superseded()
                                    ? CORRECTED
                                    : explain(
                                            reading,
                                            before.wear(reading.id()),
                                            after.wear(reading.id()),
                                            marks.of(Counter.ofComponent(reading.id())))))
                    .toList();
            add(
                    entry,
                    report.inspection() ? Step.Kind.INSPECTION : Step.Kind.MISSION,
                    report.missionId(),
                    effects,
                    report.meters().entrySet().stream()
                            .map(meter -> effect(entry, report, meter.getKey(), meter.getValue(), marks, before, after))
                            .toList(),
                    null);
        } else if (event instanceof Repair repair) {
            Wear was = before.wear(repair.component());
            Wear now = after.wear(repair.component());
            String told = isService(repair.component())
                    ? "Done, so its interval starts again."
                    : repair.action().equals(Defect.ACTION) ? "The defect was mended." : explain(repair, was, now);
            add(
                    entry,
                    repair.source() == Repair.Source.UNPLANNED ? Step.Kind.REPAIR : Step.Kind.TASK,
                    repair.repairId(),
                    List.of(effect(
                            repair.component(),
                            was,
                            now,
                            repair.action(),
                            told
                                    + (repair.source() == Repair.Source.ASSUMED
                                            ? " Counted as done at its planned end."
                                            : ""))),
                    List.of(),
                    null);
        } else if (event instanceof Defect defect) {
            String told = entry.superseded()
                    ? CORRECTED
                    : defect.withdrawn()
                            ? "The defect was withdrawn."
                            : defect.grounding() ? "A defect grounds the asset." : "It has a defect that can wait.";
            add(
                    entry,
                    Step.Kind.DEFECT,
                    defect.defectId(),
                    Stream.ofNullable(defect.component())
                            .map(id -> effect(id, before.wear(id), after.wear(id), null, told))
                            .toList(),
                    List.of(),
                    defect.description());
        } else if (event instanceof UnitChange change) {
            Wear was = before.wear(change.component());
            Wear now = after.wear(change.component());
            String told = "The unit %s was %s at effective age %s."
                    .formatted(
                            change.serial(),
                            change.fitted() ? "fitted" : "taken out",
                            number((change.fitted() ? now : was).effectiveAge()));
            add(
                    entry,
                    change.fitted() ? Step.Kind.FITTING : Step.Kind.REMOVAL,
                    change.moveId(),
                    List.of(effect(
                            change.component(),
                            change.fitted() ? was : was.with(unit -> unit.serial = change.serial()),
                            now,
                            null,
                            told)),
                    List.of(),
                    null);
        }
    }

    private void add(
            Timeline.Entry entry,
            Step.Kind kind,
            String id,
            List<Step.Effect> effects,
            List<Step.MeterEffect> meters,
            @Nullable String description) {
        steps.add(new Step(
                kind,
                id,
                entry.event().revision(),
                entry.event().position().time(),
                entry.recordedAt(),
                entry.actor(),
                entry.superseded(),
                effects,
                meters,
                description));
    }

    private static Step.MeterEffect effect(
            Timeline.Entry entry,
            MissionReport report,
            String name,
            double reading,
            Marks marks,
            AssetState before,
            AssetState after) {
        Counter counter = Counter.ofMeter(name);
        Meter now = after.meter(name);
        double use = now.use() - before.meter(name).use();
        Optional<Doubt> doubt =
                now.doubt(counter).filter(open -> open.missionId().equals(report.missionId()));
        if (entry.superseded()) {
            return new Step.MeterEffect(name, reading, 0, List.of(), CORRECTED);
        }
        if (marks.drops(counter) || !Objects.equals(now.reading(), reading)) {
            return new Step.MeterEffect(
                    name, reading, 0, List.of(Flag.DROPPED), whyDropped(reading, marks.of(counter)));
        }
        String told = doubt.map(Doubt::explanation)
                .orElse(
                        use == 0 && !Objects.equals(before.meter(name).reading(), reading)
                                ? "A new starting point, which adds no use."
                                : "It adds " + number(use) + " of use.");
        return new Step.MeterEffect(
                name, reading, use, doubt.map(Doubt::flag).stream().toList(), told);
    }

    private static String whyDropped(double reading, Marks.@Nullable Mark mark) {
        return "The reading " + number(reading) + " is dropped: "
                + (mark == Marks.Mark.STRUCK
                        ? "a person struck it out."
                        : mark == Marks.Mark.REFUTED
                                ? "later readings go on from the one before it."
                                : "it is under the last by no more than rounding.");
    }

    private static String explain(MissionReport.Reading reading, Wear before, Wear after, Marks.@Nullable Mark mark) {
        Double age = reading.age();
        String told = age == null
                ? "Reported as " + Names.of(after.status()) + "."
                : after.flag() == Flag.DROPPED
                        ? whyDropped(age, mark)
                        : after.flag() == Flag.AGE_FALL
                                ? "The age fell from %s to %s, which no new unit could have reached, so it is not taken yet."
                                        .formatted(number(before.age()), number(age))
                                : explain(before, after);
        return reading.remainingLife() == null
                ? told
                : told + " Its remaining life is predicted: " + LifetimeWords.of(reading.remainingLife()) + ".";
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
                explanation,
                after.serial() == null ? before.serial() : after.serial());
    }

    /** To six digits, or to the unit if it has more. */
    static String number(double value) {
        return Names.plain(
                value < 1e6
                        ? BigDecimal.valueOf(value).round(new MathContext(6)).doubleValue()
                        : Math.rint(value));
    }
}
