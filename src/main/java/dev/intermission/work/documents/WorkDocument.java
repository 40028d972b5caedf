package dev.intermission.work.documents;

import dev.intermission.outbox.Outgoing;
import dev.intermission.outbox.Topic;
import dev.intermission.work.Assignment;
import dev.intermission.work.Job;
import dev.intermission.work.OutsourcingRequest;
import dev.intermission.work.WorkOrder;
import dev.intermission.work.WorkStatus;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A work order, an assignment or an outsourcing request. They differ in whom they are for, not in how they change. */
public record WorkDocument(
        String id,
        String breakId,
        Heading heading,
        int revision,
        WorkStatus status,
        List<Job> jobs,
        List<String> withdrawn) {
    public enum Kind {
        WORK_ORDER,
        ASSIGNMENT,
        OUTSOURCING_REQUEST
    }

    /**
     * Whom a document is for, and the figures that go with them.
     *
     * @param subject the asset or the crew entry
     * @param member 0 unless this is an assignment
     * @param overhead the cost that belongs to no single task
     */
    public record Heading(
            Kind kind, String subject, int member, double reliabilityBefore, double reliability, double overhead) {
        public Heading withoutOverhead() {
            return new Heading(kind, subject, member, reliabilityBefore, reliability, 0);
        }
    }

    /** The next revision, which lists these jobs. It is never lower than the revision of the plan that causes it. */
    WorkDocument revised(Heading now, List<Job> current, int planRevision) {
        Set<String> ids = current.stream().map(Job::taskId).collect(Collectors.toSet());
        List<String> dropped = jobs.stream()
                .map(Job::taskId)
                .filter(task -> !ids.contains(task))
                .toList();
        return new WorkDocument(
                id,
                breakId,
                now,
                Math.max(revision + 1, planRevision),
                statusOf(current),
                current,
                dropped.isEmpty() && ids.size() == jobs.size() ? withdrawn : dropped);
    }

    /** The next revision, which calls it all off. */
    WorkDocument cancelled(int planRevision) {
        List<Job> off = jobs.stream()
                .map(job -> job.status() == null ? job : job.with(WorkStatus.CANCELLED, null, null, List.of()))
                .toList();
        return new WorkDocument(
                id, breakId, heading, Math.max(revision + 1, planRevision), WorkStatus.CANCELLED, off, List.of());
    }

    public static WorkStatus statusOf(List<Job> jobs) {
        return WorkStatus.ofAll(jobs.stream()
                .map(job -> Objects.requireNonNullElse(job.status(), WorkStatus.PLANNED))
                .collect(Collectors.toSet()));
    }

    boolean isWorkOrder() {
        return heading.kind() == Kind.WORK_ORDER;
    }

    WorkOrder asWorkOrder() {
        return new WorkOrder(
                id,
                breakId,
                revision,
                status,
                heading.subject(),
                heading.reliabilityBefore(),
                heading.reliability(),
                cost(),
                jobs,
                withdrawn);
    }

    Assignment asAssignment() {
        return new Assignment(id, breakId, revision, status, heading.subject(), heading.member(), jobs, withdrawn);
    }

    public OutsourcingRequest asRequest() {
        return new OutsourcingRequest(id, breakId, revision, status, heading.subject(), cost(), jobs, withdrawn);
    }

    public Outgoing asEvent(@Nullable String traceparent) {
        return switch (heading.kind()) {
            case WORK_ORDER -> Outgoing.json(Topic.WORK_ORDERS, id, asWorkOrder(), traceparent);
            case ASSIGNMENT -> Outgoing.json(Topic.ASSIGNMENTS, id, asAssignment(), traceparent);
            case OUTSOURCING_REQUEST -> Outgoing.json(Topic.OUTSOURCING_REQUESTS, id, asRequest(), traceparent);
        };
    }

    private double cost() {
        return heading.overhead() + jobs.stream().mapToDouble(Job::cost).sum();
    }
}
