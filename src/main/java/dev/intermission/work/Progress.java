package dev.intermission.work;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of how a task went. Reports merge into it in any order, and any number of times, to the same end.
 *
 * @param withdrawn a later plan dropped it, or its break was cancelled
 * @param overdue its asset has flown again or, where the break counts tasks as done, its planned end has come
 * @param setApart later plans of its break go on without it: see {@link BegunWork}
 */
record Progress(
        @Nullable Instant startedAt,
        @Nullable Instant completedAt,
        @Nullable Instant cancelledAt,
        @Nullable PartCondition partCondition,
        boolean withdrawn,
        boolean overdue,
        boolean setApart) {
    static final Progress NONE = new Progress(null, null, null, null, false, false, false);

    /** Of two reports of one status the earlier counts; of two conditions, the more cautious. */
    Progress after(WorkReport report) {
        Instant at = report.occurredAt();
        PartCondition condition = report.partCondition() == null || partCondition == PartCondition.RECONDITIONED
                ? partCondition
                : report.partCondition();
        return new Progress(
                report.status() == WorkReport.Status.STARTED ? earlier(at, startedAt) : startedAt,
                report.status() == WorkReport.Status.COMPLETED ? earlier(at, completedAt) : completedAt,
                report.status() == WorkReport.Status.CANCELLED ? earlier(at, cancelledAt) : cancelledAt,
                condition,
                withdrawn,
                overdue,
                setApart);
    }

    Progress withdraw() {
        return new Progress(startedAt, completedAt, cancelledAt, partCondition, true, overdue, setApart);
    }

    Progress apart() {
        return new Progress(startedAt, completedAt, cancelledAt, partCondition, withdrawn, overdue, true);
    }

    Progress withOverdue(boolean now) {
        return new Progress(startedAt, completedAt, cancelledAt, partCondition, withdrawn, now, setApart);
    }

    /** Work that was done cannot be undone, so a reported completion outranks everything. */
    WorkStatus status(boolean autoComplete) {
        if (completedAt != null) {
            return WorkStatus.COMPLETED;
        }
        if (cancelledAt != null || withdrawn) {
            return WorkStatus.CANCELLED;
        }
        if (overdue) {
            return autoComplete ? WorkStatus.COMPLETED : WorkStatus.LAPSED;
        }
        return startedAt == null ? WorkStatus.PLANNED : WorkStatus.STARTED;
    }

    private static Instant earlier(Instant one, @Nullable Instant other) {
        return other != null && other.isBefore(one) ? other : one;
    }
}
