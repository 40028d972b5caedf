package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.annotation.JsonAutoDetect;
import com.fasterxml.jackson.databind.annotation.JsonDeserialize;
import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import dev.intermission.format.ServiceReader;
import dev.intermission.model.Component;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Lifetime;
import dev.intermission.model.Tolerance;
import dev.intermission.reliability.RemainingLife;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * One component position of one asset, and the rules by which repairs change it; {@link AgeReadings} has those of reports. A
 * service is kept as a component that is replaced whenever the service is done.
 *
 * @param age the use of the fitted unit since it was fitted
 * @param offset what completed work adds to the age, or takes from it, to give the effective age
 * @param priorAge the use that the unit had before it was fitted here; no overhaul lowers it
 * @param fittedAt the use that the position had seen, under earlier units, when this one was fitted
 * @param unreported the planned length of the missions flown since a report last gave its age, where no meter counts them
 * @param registered no event has touched it yet
 * @param flag from the latest report that named it
 * @param lastWork the work that left it as it is; null once a report has found it otherwise
 * @param meterMark the asset's metered use up to which the age is counted. So a report of the meter alone changes no component.
 * @param metered how much of the age has come from the meter since a report last gave it
 * @param lastRise of its reported age. It only judges the next rise, and a float stores in half the digits.
 * @param broughtAge the age with which the unit came from another position
 * @param empty its unit has been taken out, and no other put in
 */
@JsonSerialize(using = WearWriter.class)
@JsonDeserialize(builder = Wear.Draft.class)
record Wear(
        boolean failed,
        double age,
        double offset,
        double priorAge,
        double fittedAt,
        double unreported,
        boolean registered,
        @Nullable String requiredAction,
        @Nullable List<String> requiredAnyOf,
        @Nullable Flag flag,
        @Nullable Work lastWork,
        double meterMark,
        double metered,
        float lastRise,
        @Nullable Run run,
        @Nullable Prediction prediction,
        @Nullable Stamp fitted,
        @Nullable String serial,
        double broughtAge,
        boolean empty) {

    static final Wear NEW = new Draft().registered().build();

    /** A repair, by its id in the history, and the component as it was just before. */
    record Work(String eventId, Wear before) {}

    /**
     * A remaining life.
     *
     * @param at null where it was registered with no date
     * @param fromAge the component's age when it was made
     */
    record Prediction(Lifetime life, @Nullable Instant at, double fromAge) {}

    /** A component's fields, open to change. */
    @JsonAutoDetect(fieldVisibility = JsonAutoDetect.Visibility.ANY)
    static final class Draft {
        boolean failed;
        double age;
        double offset;
        double priorAge;
        double fittedAt;
        double unreported;
        boolean registered;

        @Nullable
        String requiredAction;

        @Nullable
        List<String> requiredAnyOf;

        @Nullable
        Flag flag;

        @Nullable
        Work lastWork;

        double meterMark;
        double metered;
        float lastRise;

        @Nullable
        Run run;

        @Nullable
        Prediction prediction;

        @Nullable
        Stamp fitted;

        @Nullable
        String serial;

        double broughtAge;
        boolean empty;

        private Draft registered() {
            registered = true;
            return this;
        }

        Wear build() {
            return new Wear(
                    failed,
                    age,
                    offset,
                    priorAge,
                    fittedAt,
                    unreported,
                    registered,
                    requiredAction,
                    requiredAnyOf,
                    flag,
                    lastWork,
                    meterMark,
                    metered,
                    lastRise,
                    run,
                    prediction,
                    fitted,
                    serial,
                    broughtAge,
                    empty);
        }
    }

    Wear with(Consumer<Draft> change) {
        Draft draft = new Draft();
        draft.failed = failed;
        draft.age = age;
        draft.offset = offset;
        draft.priorAge = priorAge;
        draft.fittedAt = fittedAt;
        draft.unreported = unreported;
        draft.registered = registered;
        draft.requiredAction = requiredAction;
        draft.requiredAnyOf = requiredAnyOf;
        draft.flag = flag;
        draft.lastWork = lastWork;
        draft.meterMark = meterMark;
        draft.metered = metered;
        draft.lastRise = lastRise;
        draft.run = run;
        draft.prediction = prediction;
        draft.fitted = fitted;
        draft.serial = serial;
        draft.broughtAge = broughtAge;
        draft.empty = empty;
        change.accept(draft);
        return draft.build();
    }

    static Wear of(ComponentState state, @Nullable Instant at, double meterMark) {
        Lifetime life = state.remainingLife();
        return NEW.with(wear -> {
            wear.failed = state.status() == ComponentState.Status.FAILED;
            wear.age = state.age();
            wear.requiredAction = state.requiredAction();
            wear.requiredAnyOf = state.requiredAnyOf().isEmpty() ? null : state.requiredAnyOf();
            wear.meterMark = meterMark;
            wear.prediction = life == null || wear.failed ? null : new Prediction(life, at, state.age());
            wear.fitted = state.fittedAt() == null && state.fittedAtMeter() == null
                    ? null
                    : Stamp.of(state.fittedAt(), state.age() > 0 ? null : state.fittedAtMeter(), Map.of());
            wear.serial = state.serial();
        });
    }

    /** The position with a new unit in it. */
    Wear renewed(Stamp now) {
        Draft unit = new Draft();
        unit.fittedAt = fittedAt + age;
        unit.meterMark = meterMark;
        unit.fitted = now;
        return unit.build();
    }

    /** Once the asset's meter has counted so much in all. Only what works ages. */
    Wear at(double meteredUse) {
        double gain = failed ? 0 : meteredUse - meterMark;
        return meteredUse <= meterMark
                ? this
                : with(wear -> {
                    wear.age += gain;
                    wear.metered += gain;
                    wear.meterMark = meteredUse;
                });
    }

    /** One that was registered by the meter at which it was fitted gets its age once the meter is read. */
    Wear against(Map<String, Meter> meters) {
        if (fitted == null || fitted.readings().isEmpty()) {
            return this;
        }
        Stamp known = fitted.against(meters);
        Double from = fitted.readings().containsKey(ServiceReader.OWN_METER)
                ? known.uses().get(ServiceReader.OWN_METER)
                : null;
        double gain = from == null || !registered
                ? 0
                : requireNonNull(meters.get(ServiceReader.OWN_METER)).use() - from;
        return with(wear -> {
            wear.fitted = known;
            wear.age += gain;
            wear.prediction = prediction == null
                    ? null
                    : new Prediction(prediction.life(), prediction.at(), prediction.fromAge() + gain);
        });
    }

    ComponentState.Status status() {
        return failed ? ComponentState.Status.FAILED : ComponentState.Status.WORKING;
    }

    double effectiveAge() {
        return Math.max(0, age + offset);
    }

    /** A failure ends a prediction, which was of that failure. */
    Wear found(ComponentState.Status other) {
        return other == status()
                ? this
                : with(wear -> {
                    wear.failed = !failed;
                    wear.prediction = null;
                    wear.lastWork = null;
                    wear.registered = false;
                    wear.empty = false;
                });
    }

    boolean agreesWith(MissionReport.Reading reading) {
        Double read = reading.age();
        return requireNonNullElse(reading.status(), status()) == status()
                && (read == null || (Tolerance.fits(read, age) && Tolerance.fits(age, read)));
    }

    Wear afterUnreported(double mission) {
        return mission == 0 ? this : with(wear -> wear.unreported += mission);
    }

    Wear after(Repair repair, Stamp now) {
        Work work = new Work(repair.position().id(), with(wear -> wear.lastWork = null));
        Prediction kept = prediction == null || repair.endsPrediction()
                ? null
                : new Prediction(
                        prediction.life(), prediction.at(), prediction.fromAge() - (repair.ageFactor() == 0 ? age : 0));
        if (repair.ageFactor() == 0) {
            return renewed(now).with(wear -> {
                wear.offset = repair.fittedAge();
                wear.priorAge = repair.fittedAge();
                wear.lastWork = work;
                wear.prediction = kept;
            });
        }
        return with(wear -> {
            wear.failed = empty;
            wear.offset = repair.ageFactor() == 1 ? offset : repair.ageFactor() * effectiveAge() - age;
            wear.registered = false;
            wear.requiredAction = repair.action().equals(requiredAction) ? null : requiredAction;
            wear.requiredAnyOf =
                    requiredAnyOf == null || requiredAnyOf.contains(repair.action()) ? null : requiredAnyOf;
            wear.flag = null;
            wear.lastWork = work;
            wear.prediction = kept;
        });
    }

    /** The use since its prediction was made. */
    double sincePrediction() {
        return prediction == null ? 0 : Math.max(0, age + unreported - prediction.fromAge());
    }

    /** As the planner sees it. Required work is forgotten where the type no longer lists its action. */
    ComponentState asState(Component component, double mission) {
        Predicate<String> listed = action -> component.action(action).isPresent();
        ComponentState state = new ComponentState(
                component.id(),
                status(),
                effectiveAge(),
                requiredAction != null && listed.test(requiredAction) ? requiredAction : null,
                requiredAnyOf == null
                        ? List.of()
                        : requiredAnyOf.stream().filter(listed).toList());
        return prediction == null
                ? state
                : state.withRemainingLife(RemainingLife.after(prediction.life(), sincePrediction(), mission));
    }

    Optional<Doubt> doubt(String component) {
        return Optional.ofNullable(run)
                .filter(open -> !open.isBorneOut())
                .map(open -> open.doubt(Counter.ofComponent(component)));
    }

    /** Whether this is the last break before the component's age limit or its next block replacement, or it has no unit. */
    boolean isDue(Component component, double mission) {
        Double limit = component.ageLimit();
        if (empty || (limit != null && priorAge + age > 0 && !Tolerance.fits(priorAge + age + mission, limit))) {
            return true;
        }
        Double interval = component.blockInterval();
        if (interval == null || age == 0) {
            return false;
        }
        // The last multiple that the next mission passes. A unit fitted within a mission of it was fitted for it.
        double multiple = interval * (Math.ceil((fittedAt + age + mission) / interval - Tolerance.EPSILON) - 1);
        return multiple > 0 && Tolerance.fits(fittedAt + mission, multiple);
    }

    /** The use that is left before the nearer of those two limits; infinite where it has neither. */
    double useLeft(Component component, double mission) {
        Double limit = component.ageLimit();
        Double interval = component.blockInterval();
        return Math.min(
                limit == null ? Double.POSITIVE_INFINITY : limit - priorAge - age,
                interval == null
                        ? Double.POSITIVE_INFINITY
                        : interval * Math.max(1, Math.ceil((fittedAt + mission) / interval - Tolerance.EPSILON))
                                - fittedAt
                                - age);
    }
}
