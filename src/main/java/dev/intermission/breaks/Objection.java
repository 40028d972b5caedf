package dev.intermission.breaks;

import dev.intermission.fleet.Defect;
import dev.intermission.format.Names;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Member;
import dev.intermission.work.tasks.AssetComponent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One reason that a plan is outdated.
 *
 * @param detail for a person to read
 */
public record Objection(Cause cause, String detail) {
    static final int MOST_LISTED = 50;

    public enum Reason {
        /** A component has failed. */
        FAILURE(false),
        /** A component needs required work that is not planned. */
        WORK_DUE(false),
        /** An asset would no longer meet its target. */
        UNDER_TARGET(false),
        /** Work in an earlier break that the plan counted on will not be done. */
        EARLIER_WORK_LOST(false),
        /** A component that has a task was put right some other way. */
        WORK_NOT_NEEDED(false),
        /** An asset that has a task has flown again. */
        ASSET_FLOWN(false),
        /** There is now more of a part for want of which an asset was left unserviceable. */
        PARTS_ARRIVED(false),
        /** The plan awaited approval until its timetable no longer held. */
        TIME_PASSED(false),
        /** A task was cancelled, or has begun or been reopened in a way that the plan does not allow for. */
        TASK_CHANGED(true),
        /** An earlier break has the same job. */
        WORK_BOOKED_EARLIER(true),
        /** An asset that has a task was retired, has left the break, is booked in another, or is no longer in at that time. */
        ASSET_UNAVAILABLE(true),
        /** Someone who has a task is absent, gone, booked elsewhere, or no longer able to do it. */
        PERSON_UNAVAILABLE(true),
        /** A task's action has left the register, or now takes other time, people, parts or a bay, or has another effect or order. */
        ACTION_CHANGED(true),
        /** A task's bay is gone, or another break has it at that time. */
        BAY_UNAVAILABLE(true),
        DELIVERY_LATE(true),
        PARTS_SHORT(true);

        private final boolean blocking;

        Reason(boolean blocking) {
            this.blocking = blocking;
        }
    }

    /** The kind of change, and whichever of these it concerns. */
    public record Cause(
            Reason reason,
            @Nullable String assetId,
            @Nullable String component,
            @Nullable String crew,
            @Nullable Integer member,
            @Nullable String partId) {}

    static Objection toAsset(Reason reason, String assetId, String rest) {
        return new Objection(new Cause(reason, assetId, null, null, null, null), Names.quote(assetId) + " " + rest);
    }

    static Objection toComponent(Reason reason, AssetComponent subject, String rest) {
        return new Objection(
                new Cause(reason, subject.assetId(), subject.component(), null, null, null),
                subject.inWords() + " " + rest);
    }

    /** A defect that is on no component has only a made-up one, which would tell a reader nothing. */
    static Objection toUnplannedWork(AssetComponent subject, ComponentState state) {
        Objection objection = toComponent(Reason.WORK_DUE, subject, "needs required work that is not planned");
        return subject.component().startsWith(Defect.PREFIX) && state.isSatisfiedBy(Defect.ACTION)
                ? new Objection(
                        objection.cause(), Names.quote(subject.assetId()) + " has a defect whose repair is not planned")
                : objection;
    }

    static Objection toPerson(Member person, String rest) {
        return new Objection(
                new Cause(Reason.PERSON_UNAVAILABLE, null, null, person.crew(), person.member(), null),
                Names.quote(person.crew()) + " " + person.member() + " " + rest);
    }

    static Objection toPart(Reason reason, String partId, String detail) {
        return new Objection(new Cause(reason, null, null, null, null, partId), detail);
    }

    /**
     * Whether the plan's tasks cannot be issued as they are. The other reasons only call for a better plan, and in a busy
     * fleet they arrive faster than plans can be made.
     */
    boolean isBlocking() {
        return cause.reason().blocking;
    }

    /** Whether it follows from the snapshot's problem alone, and so can only be news if that has changed. */
    boolean isOfTheTimetable() {
        return cause.reason() == Reason.PERSON_UNAVAILABLE || cause.reason() == Reason.BAY_UNAVAILABLE;
    }

    static List<String> sentences(List<Objection> objections) {
        return objections.stream().limit(MOST_LISTED).map(Objection::detail).toList();
    }

    /** The first, and how many more there are. */
    static String inBrief(List<String> sentences) {
        return sentences.get(0) + (sentences.size() == 1 ? "" : " (and " + (sentences.size() - 1) + " more)");
    }
}
