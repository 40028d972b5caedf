package dev.intermission.breaks;

import static java.util.Objects.requireNonNull;

import dev.intermission.format.Names;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Part;
import dev.intermission.model.Plan;
import dev.intermission.model.Shortfall;
import dev.intermission.model.Tolerance;
import dev.intermission.reliability.AssetModel;
import dev.intermission.reliability.Condition;
import dev.intermission.work.Job;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.booking.ProblemIndex;
import dev.intermission.work.tasks.AssetComponent;
import dev.intermission.work.tasks.Task;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Finds the assets that a plan would no longer leave as it says. Ordinary wear counts only once it costs a target. */
final class AssetReview {
    private final Comparison plan;
    private final Function<String, AssetModel> models;
    private final Map<AssetComponent, Task> planned;
    private final Map<AssetComponent, Task> started;

    /** Components whose task is over, and that are no longer as it left them. */
    private final Set<AssetComponent> undone;

    private final Map<String, List<Objection>> lostWork = new HashMap<>();

    private AssetReview(Comparison plan, Function<String, AssetModel> models) {
        this.plan = plan;
        this.models = models;
        this.planned = plan.planned.stream().collect(Collectors.toMap(Task::subject, task -> task));
        this.started = plan.now.available().started().stream().collect(Collectors.toMap(Task::subject, task -> task));
        Set<String> ids = Task.idsOf(plan.planned);
        this.undone = plan.now.available().apart().stream()
                .filter(task -> ids.contains(task.id()) && !task.status().isOpen())
                .map(Task::subject)
                .collect(Collectors.toSet());
    }

    /** {@code models} gives the model of each registered type. */
    static List<Objection> of(Comparison plan, Function<String, AssetModel> models, Instant now) {
        AssetReview review = new AssetReview(plan, models);
        plan.stored.earlierTasks().forEach(task -> review.checkEarlier(task, now));
        Map<String, Plan.Outcome> outcomes =
                plan.work.plan().assets().stream().collect(Collectors.toMap(Plan.Outcome::id, outcome -> outcome));
        return plan.now.problem().assets().stream()
                .filter(asset -> !plan.hasFlown(asset.id()))
                .flatMap(asset -> review.objectionsTo(asset, outcomes.get(asset.id())).stream())
                .toList();
    }

    private void checkEarlier(EarlierTask counted, Instant now) {
        Task booked = plan.now.earlier().get(counted.subject());
        WorkStatus status = plan.known(counted.taskId())
                .map(task -> task.settled(
                                plan.now.lastMissionOf(counted.subject().assetId()), now)
                        .status())
                .orElse(WorkStatus.PLANNED);
        if ((booked != null && booked.job().action().equals(counted.action())) || status == WorkStatus.COMPLETED) {
            return;
        }
        String fate = switch (status) {
            case CANCELLED -> "was cancelled";
            case LAPSED -> "has lapsed";
            default -> "is no longer planned before this one";
        };
        lostWork.computeIfAbsent(counted.subject().assetId(), id -> new ArrayList<>())
                .add(Objection.toComponent(
                        Objection.Reason.EARLIER_WORK_LOST,
                        counted.subject(),
                        "was to be done in the break " + Names.quote(counted.breakId()) + ", but that task " + fate));
    }

    private List<Objection> objectionsTo(Asset now, Plan.@Nullable Outcome outcome) {
        if (outcome == null) {
            boolean fit = Tolerance.works(reliability(now))
                    && now.components().stream().allMatch(state -> state.isSatisfiedBy(null));
            return fit
                    ? List.of()
                    : List.of(Objection.toAsset(
                            Objection.Reason.WORK_DUE, now.id(), "has joined the break, and is not serviceable"));
        }
        Asset then = plan.before.findAsset(now.id()).orElseThrow();
        List<Objection> found = new ArrayList<>(lostWork.getOrDefault(now.id(), List.of()));
        Set<String> explained =
                found.stream().map(objection -> objection.cause().component()).collect(Collectors.toSet());
        Map<String, ComponentState> before =
                then.components().stream().collect(Collectors.toMap(ComponentState::id, state -> state));
        for (ComponentState state : now.components()) {
            if (!explained.contains(state.id())) {
                objectionTo(
                                new AssetComponent(now.id(), state.id()),
                                before.getOrDefault(state.id(), ComponentState.asNew(state.id())),
                                state)
                        .ifPresent(found::add);
            }
        }
        if (found.isEmpty()
                && outcome.meetsTarget()
                && hasChanged(then, now)
                && !Tolerance.meets(reliability(now), now.minReliability())) {
            found.add(Objection.toAsset(Objection.Reason.UNDER_TARGET, now.id(), "would no longer meet its target"));
        }
        if (!outcome.serviceable() && outcome.shortfall() != null) {
            outcome.shortfall().obstacles().stream()
                    .filter(obstacle -> obstacle.kind() == Shortfall.Kind.STOCK)
                    .map(Shortfall.Obstacle::subject)
                    .filter(Objects::nonNull)
                    .filter(this::hasMoreOf)
                    .forEach(part -> found.add(new Objection(
                            new Objection.Cause(Objection.Reason.PARTS_ARRIVED, now.id(), null, null, null, part),
                            Names.quote(now.id()) + " lacked the part " + Names.quote(part)
                                    + ", of which there is now more")));
        }
        return found;
    }

    private Optional<Objection> objectionTo(AssetComponent subject, ComponentState then, ComponentState now) {
        Task task = planned.get(subject);
        String action = task == null ? null : task.job().action();
        boolean afresh = undone.contains(subject);
        if (isFailed(now) && (afresh || !isFailed(then))) {
            return Optional.of(Objection.toComponent(Objection.Reason.FAILURE, subject, "has failed"));
        }
        if (afresh ? !now.isSatisfiedBy(null) : then.isSatisfiedBy(action) && !now.isSatisfiedBy(action)) {
            return Optional.of(Objection.toUnplannedWork(subject, now));
        }
        boolean doneElsewhere = !then.isSatisfiedBy(null)
                && now.isSatisfiedBy(null)
                && now.wantedAnyOf().isEmpty()
                && modelOf(subject.assetId())
                        .type()
                        .component(subject.component())
                        .isEmpty();
        boolean better = doneElsewhere || (isFailed(then) && !isFailed(now)) || !Tolerance.fits(then.age(), now.age());
        if (better
                && task != null
                && plan.isPending(task)
                && !plan.now.earlier().containsKey(subject)) {
            return Optional.of(Objection.toComponent(
                    Objection.Reason.WORK_NOT_NEEDED,
                    subject,
                    doneElsewhere
                            ? "no longer needs its task in this break"
                            : "has been repaired or renewed, or its state corrected, since its task was planned"));
        }
        return Optional.empty();
    }

    /** With the work that is begun, and the plan's other tasks unless they are over. One that is cancelled is objected to as such. */
    private double reliability(Asset asset) {
        List<Condition> conditions = new ArrayList<>();
        for (ComponentState state : asset.components()) {
            AssetComponent subject = new AssetComponent(asset.id(), state.id());
            Task task = started.getOrDefault(subject, undone.contains(subject) ? null : planned.get(subject));
            conditions.add(Optional.ofNullable(task)
                    .flatMap(some -> actionOf(some.job()))
                    .map(action -> Condition.after(
                            state, action, plan.after.findPart(action.part()).orElse(null)))
                    .orElseGet(() -> Condition.of(state)));
        }
        AssetModel model = modelOf(asset.id());
        // Services and defects come after the type's own components, and are no part of its structure.
        return model.reliability(conditions.subList(0, model.type().components().size()), asset.missionDuration());
    }

    private AssetModel modelOf(String assetId) {
        return models.apply(requireNonNull(plan.now.assets().get(assetId)).type());
    }

    /** What has not changed is not worked out again, so rounding cannot outdate a plan that only just meets a target. */
    private boolean hasChanged(Asset then, Asset now) {
        return !then.components().equals(now.components())
                || then.missionDuration() != now.missionDuration()
                || then.minReliability() != now.minReliability()
                || !plan.before.typeOf(then.id()).equals(plan.after.typeOf(now.id()))
                || now.components().stream()
                        .anyMatch(state -> undone.contains(new AssetComponent(now.id(), state.id())));
    }

    /** One that has left the register is objected to as such. */
    private Optional<Action> actionOf(Job job) {
        return plan.after
                .findAction(job.assetId(), job.component(), job.action())
                .or(() -> plan.before.findAction(job.assetId(), job.component(), job.action()));
    }

    private boolean hasMoreOf(String part) {
        return plan.after.findPart(part).isPresent() && stock(plan.after, part) > stock(plan.before, part);
    }

    private static int stock(ProblemIndex problem, String part) {
        return problem.findPart(part).map(Part::stock).orElse(Integer.MAX_VALUE);
    }

    private static boolean isFailed(ComponentState state) {
        return state.status() == ComponentState.Status.FAILED;
    }
}
