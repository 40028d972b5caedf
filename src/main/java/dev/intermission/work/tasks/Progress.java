package dev.intermission.work.tasks;

import com.fasterxml.jackson.annotation.JsonCreator;
import com.fasterxml.jackson.annotation.JsonProperty;
import dev.intermission.work.PartCondition;
import dev.intermission.work.WorkReport;
import dev.intermission.work.WorkStatus;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * All that is known of how a task went. It is a function of the set of reports, so their order and repeats do not matter.
 *
 * @param reports in the order of their times, with those that were taken back
 * @param withdrawn a plan dropped it or took its place, or its break was cancelled
 * @param overdue its asset has flown again or, where the break counts tasks as done, its planned end has come
 * @param setApart later plans of its break go on without it
 */
public record Progress(List<Report> reports, boolean withdrawn, boolean overdue, boolean setApart) {
    public static final Progress NONE = new Progress(List.of(), false, false, false);

    /** A {@link WorkReport}, less its task. */
    record Report(
            WorkReport.Status status,
            Instant at,
            @Nullable PartCondition partCondition,
            @Nullable Double actualHours,
            @Nullable Double actualCost,
            @Nullable String note) {
        /** A total order, so that of two figures given at one instant the same one always counts. */
        static final Comparator<Report> ORDER =
                Comparator.comparing(Report::at).thenComparing(Report::status).thenComparing(Report::toString);
    }

    public Progress {
        reports = reports.stream().distinct().sorted(Report.ORDER).toList();
    }

    /** Version 0.1.0 kept only what the reports came to. That is still written too, for its instances in a rolling upgrade. */
    @JsonCreator
    static Progress stored(
            @JsonProperty("reports") @Nullable List<Report> reports,
            @JsonProperty("startedAt") @Nullable Instant startedAt,
            @JsonProperty("completedAt") @Nullable Instant completedAt,
            @JsonProperty("cancelledAt") @Nullable Instant cancelledAt,
            @JsonProperty("partCondition") @Nullable PartCondition partCondition,
            @JsonProperty("withdrawn") boolean withdrawn,
            @JsonProperty("overdue") boolean overdue,
            @JsonProperty("setApart") boolean setApart) {
        List<Report> known = reports != null
                ? reports
                : Stream.of(
                                report(WorkReport.Status.STARTED, startedAt, partCondition),
                                report(WorkReport.Status.COMPLETED, completedAt, partCondition),
                                report(WorkReport.Status.CANCELLED, cancelledAt, partCondition))
                        .flatMap(Optional::stream)
                        .toList();
        return new Progress(known, withdrawn, overdue, setApart);
    }

    private static Optional<Report> report(
            WorkReport.Status status, @Nullable Instant at, @Nullable PartCondition condition) {
        return Optional.ofNullable(at).map(time -> new Report(status, time, condition, null, null, null));
    }

    Progress after(WorkReport news) {
        Report report = new Report(
                news.status(),
                news.occurredAt(),
                news.partCondition(),
                news.actualHours(),
                news.actualCost(),
                news.note());
        return new Progress(Stream.concat(reports.stream(), Stream.of(report)).toList(), withdrawn, overdue, setApart);
    }

    public Progress withdraw() {
        return new Progress(reports, true, overdue, setApart);
    }

    public Progress apart() {
        return new Progress(reports, withdrawn, overdue, true);
    }

    public Progress withOverdue(boolean now) {
        return new Progress(reports, withdrawn, now, setApart);
    }

    /** Work that was done is done, whatever else is said of it, until the completion is taken back. */
    WorkStatus status(boolean completesUnasked) {
        if (completedAt() != null) {
            return WorkStatus.COMPLETED;
        }
        if (cancelledAt() != null || withdrawn) {
            return WorkStatus.CANCELLED;
        }
        if (overdue) {
            return completesUnasked ? WorkStatus.COMPLETED : WorkStatus.LAPSED;
        }
        return startedAt() == null ? WorkStatus.PLANNED : WorkStatus.STARTED;
    }

    @JsonProperty
    @Nullable
    Instant startedAt() {
        return earliest(WorkReport.Status.STARTED);
    }

    @JsonProperty
    public @Nullable Instant completedAt() {
        return earliest(WorkReport.Status.COMPLETED);
    }

    @JsonProperty
    @Nullable
    Instant cancelledAt() {
        return earliest(WorkReport.Status.CANCELLED);
    }

    @Nullable
    Instant reopenedAt() {
        return reports.stream()
                .filter(report -> report.status() == WorkReport.Status.REOPENED)
                .map(Report::at)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    Optional<Instant> lastReportAt() {
        return reports.stream().map(Report::at).max(Comparator.naturalOrder());
    }

    /** Of two conditions, the more cautious. */
    @JsonProperty
    @Nullable
    PartCondition partCondition() {
        return standing()
                .map(Report::partCondition)
                .filter(Objects::nonNull)
                .max(Comparator.naturalOrder())
                .orElse(null);
    }

    @Nullable
    Double actualHours() {
        return latest(standing().map(Report::actualHours));
    }

    @Nullable
    Double actualCost() {
        return latest(standing().map(Report::actualCost));
    }

    /** A reopening's own note stands, since it says why. */
    @Nullable
    String note() {
        Instant reopened = reopenedAt();
        Stream<Report> reopening = reports.stream()
                .filter(report -> report.status() == WorkReport.Status.REOPENED
                        && report.at().equals(reopened));
        return latest(Stream.concat(reopening, standing()).map(Report::note));
    }

    /** The reports that no reopening has taken back. */
    private Stream<Report> standing() {
        Instant reopened = reopenedAt();
        return reports.stream().filter(report -> reopened == null || report.at().isAfter(reopened));
    }

    private @Nullable Instant earliest(WorkReport.Status status) {
        return standing()
                .filter(report -> report.status() == status)
                .map(Report::at)
                .findFirst()
                .orElse(null);
    }

    private static <T> @Nullable T latest(Stream<@Nullable T> values) {
        return values.filter(Objects::nonNull).reduce((earlier, later) -> later).orElse(null);
    }
}
