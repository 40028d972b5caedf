package dev.intermission.breaks;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.format.Names;
import dev.intermission.model.Action;
import dev.intermission.model.Bay;
import dev.intermission.model.Replan;
import dev.intermission.work.Job;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.availability.Availability;
import dev.intermission.work.booking.ProblemIndex;
import dev.intermission.work.stock.PartSupply;
import dev.intermission.work.tasks.AssetComponent;
import dev.intermission.work.tasks.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Finds what keeps a plan's tasks from being done as planned: their assets, actions, parts, and other tasks. */
final class BookingReview {
    private final Comparison plan;
    private final Availability available;

    private final Set<String> assetsTaken;
    private final List<Objection> found = new ArrayList<>();

    private BookingReview(Comparison plan, Availability available) {
        this.plan = plan;
        this.available = available;

        this.assetsTaken = available.assetsTaken();
    }

    /** {@code available} is for the hours that the plan uses, which may be fewer than the break has. */
    static List<Objection> of(Comparison plan, Availability available) {
        BookingReview review = new BookingReview(plan, available);
        List<Task> pending = plan.planned.stream().filter(plan::isPending).toList();
        plan.planned.forEach(review::checkStillStands);
        if (!plan.published) {
            review.checkBegunWork();
        }
        pending.forEach(review::checkCanBeDone);
        new TreeMap<>(Task.partsOf(pending)).forEach(review::checkStock);
        return review.found;
    }

    private void checkStillStands(Task task) {
        if (plan.published && plan.hasFlown(task.job().assetId())) {
            return;
        }
        Task issued = plan.known(task.id()).orElse(task);
        boolean cancelled = issued.status() == WorkStatus.CANCELLED
                || (!plan.published && issued.progress().withdrawn());
        Task earlier = plan.now.earlier().get(task.subject());
        if (earlier != null && (cancelled || plan.isPending(task))) {
            found.add(Objection.toComponent(
                    Objection.Reason.WORK_BOOKED_EARLIER,
                    task.subject(),
                    "now has a task in the break " + Names.quote(earlier.breakId())));
        } else if (cancelled) {
            found.add(
                    Objection.toComponent(Objection.Reason.TASK_CHANGED, task.subject(), "has had its task cancelled"));
        }
    }

    /** Work goes on under the plan in force while the next is made, or awaits approval. */
    private void checkBegunWork() {
        Map<String, Task> planned = plan.planned.stream().collect(Collectors.toMap(Task::id, task -> task));
        Set<String> apart = Task.idsOf(available.apart());
        available.begun().forEach(begun -> {
            Task kept = planned.get(begun.id());
            if (kept == null ? !apart.contains(begun.id()) : !kept.booking().equals(begun.booking())) {
                found.add(Objection.toComponent(
                        Objection.Reason.TASK_CHANGED, begun.subject(), "has work begun that the plan would move"));
            }
        });
        Set<AssetComponent> stillBegun = available.begun().map(Task::subject).collect(Collectors.toSet());
        for (Replan.Booking started :
                requireNonNullElse(plan.work.problem().replan(), Replan.NONE).started()) {
            AssetComponent subject = new AssetComponent(started.asset(), started.component());
            if (!stillBegun.contains(subject)) {
                found.add(Objection.toComponent(
                        Objection.Reason.TASK_CHANGED,
                        subject,
                        "no longer has the begun work that the plan took for granted"));
            }
        }
    }

    private void checkCanBeDone(Task task) {
        Job job = task.job();
        Action planned = plan.before
                .findAction(job.assetId(), job.component(), job.action())
                .orElseThrow();
        // Another break may have the asset in hours of this one that the plan does not use. It is then not in the
        // snapshot.
        Optional<Action> action = plan.after.findAsset(job.assetId()).isEmpty()
                ? Optional.of(planned)
                : plan.after.findAction(job.assetId(), job.component(), job.action());
        checkAsset(job.assetId());

        if (action.filter(now -> isSameWork(planned, now, job)).isEmpty()) {
            found.add(Objection.toComponent(
                    Objection.Reason.ACTION_CHANGED,
                    task.subject(),
                    "no longer has the action " + Names.quote(job.action()) + " as it was planned"));
        }
    }

    private boolean isSameWork(Action planned, Action now, Job job) {
        ProblemIndex source = plan.after.findAsset(job.assetId()).isEmpty() ? plan.before : plan.after;
        return now.ageFactor() == planned.ageFactor()
                && Objects.equals(now.part(), planned.part())
                && now.partsTaken() == planned.partsTaken()
                && now.headcount() == planned.headcount()
                && Objects.equals(source.findBay(now.bay()).map(Bay::kind).orElse(null), job.bay())
                && plan.before.hours(now, job.people()) == plan.before.hours(planned, job.people());
    }

    private void checkAsset(String id) {
        if (!plan.now.invited().contains(id)) {
            found.add(Objection.toAsset(Objection.Reason.ASSET_UNAVAILABLE, id, "is no longer in this break"));
        } else if (available.assetsBookedElsewhere().contains(id)) {
            found.add(Objection.toAsset(Objection.Reason.ASSET_UNAVAILABLE, id, "has been booked in another break"));
        } else if (assetsTaken.contains(id)) {
            found.add(Objection.toAsset(Objection.Reason.ASSET_UNAVAILABLE, id, "has other work in hand"));
        } else if (plan.hasFlown(id)) {
            found.add(Objection.toAsset(Objection.Reason.ASSET_FLOWN, id, "has flown again"));
        }
    }

    private void checkStock(String part, long needed) {
        PartSupply supply = plan.now.supplies().get(part);
        if (supply == null || needed <= supply.free()) {
            return;
        }
        String shortage = "there is no longer enough of the part " + Names.quote(part);
        found.add(
                supply.hasLateDelivery()
                        ? Objection.toPart(Objection.Reason.DELIVERY_LATE, part, "a delivery is late, and " + shortage)
                        : Objection.toPart(Objection.Reason.PARTS_SHORT, part, shortage));
    }
}
