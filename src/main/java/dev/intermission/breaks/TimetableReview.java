package dev.intermission.breaks;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import dev.intermission.format.Names;
import dev.intermission.model.Action;
import dev.intermission.model.Asset;
import dev.intermission.model.AssetType;
import dev.intermission.model.Bay;
import dev.intermission.model.Crew;
import dev.intermission.model.Member;
import dev.intermission.store.Times;
import dev.intermission.work.Job;
import dev.intermission.work.tasks.BayHold;
import dev.intermission.work.tasks.Task;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the tasks whose people, asset or bay are no longer there for them at their planned times. */
final class TimetableReview {
    /** Times are kept to the millisecond, and hours are not. */
    private static final double SLACK_HOURS = 1.0 / 3600;

    /** Hours from the break's start. */
    private record Span(double from, double until) {

        boolean overlaps(double otherFrom, double otherUntil) {
            return Math.min(until, otherUntil) - Math.max(from, otherFrom) > SLACK_HOURS;
        }

        boolean isWithin(double otherFrom, @Nullable Double otherUntil) {
            return from >= otherFrom - SLACK_HOURS && (otherUntil == null || until <= otherUntil + SLACK_HOURS);
        }
    }

    private final Comparison plan;
    private final List<Objection> found = new ArrayList<>();

    private TimetableReview(Comparison plan) {
        this.plan = plan;
    }

    static List<Objection> of(Comparison plan) {
        TimetableReview review = new TimetableReview(plan);
        List<Task> pending = plan.planned.stream().filter(plan::isPending).toList();
        pending.forEach(review::check);
        pending.stream().map(task -> task.job().assetId()).distinct().forEach(review::checkRulesOfWork);
        return review.found;
    }

    /** An asset or an action that is gone is objected to as such. */
    private void check(Task task) {
        Job job = task.job();
        Span span = span(job.startsAt(), job.endsAt());
        Optional<Asset> asset = plan.after.findAsset(job.assetId());
        Action planned = plan.before
                .findAction(job.assetId(), job.component(), job.action())
                .orElseThrow();
        Action action = asset.flatMap(present -> plan.after.findAction(job.assetId(), job.component(), job.action()))
                .orElse(planned);
        int before = found.size();
        job.people()
                .forEach(person -> obstacle(person, planned, action, span)
                        .ifPresent(why -> found.add(Objection.toPerson(person, why))));
        if (found.size() == before
                && action.headcount() == job.people().size()
                && !fillsTheRoles(job.people(), action)) {
            found.add(Objection.toPerson(
                    job.people().get(0),
                    "leads a team that lacks the skills for " + task.subject().inWords()));
        }
        if (asset.filter(now -> !span.isWithin(now.arrives(), now.leaves())).isPresent()) {
            found.add(Objection.toAsset(
                    Objection.Reason.ASSET_UNAVAILABLE, job.assetId(), "is no longer in for all of its tasks"));
        }
        BayHold hold = task.bayHold();
        if (hold != null
                && asset.isPresent()
                && plan.after
                        .findBay(action.bay())
                        .filter(bay -> !isFree(bay, hold))
                        .isPresent()) {
            found.add(Objection.toAsset(
                    Objection.Reason.BAY_UNAVAILABLE,
                    job.assetId(),
                    "can no longer have " + Names.quote(hold.key()) + " " + hold.number()));
        }
    }

    private Optional<String> obstacle(Member person, Action planned, Action action, Span span) {
        Crew entry = plan.after.findCrew(person.crew()).orElse(null);
        if (entry == null || person.member() > entry.count()) {
            return Optional.of("is no longer in the crew");
        }
        if (entry.absentMembers().contains(person.member())
                || entry.absences().stream()
                        .anyMatch(
                                away -> away.member() == person.member() && span.overlaps(away.from(), away.until()))) {
            return Optional.of("is no longer free");
        }
        if (action.skill() != null && !entry.canDo(action)) {
            return Optional.of("lacks the skill " + Names.quote(action.skill()));
        }
        if (entry.shifts() != null
                && entry.shifts().stream().noneMatch(shift -> span.isWithin(shift.from(), shift.until()))) {
            return Optional.of("is no longer on shift for their tasks");
        }
        // An action that has itself become longer is objected to as such.
        boolean slower = entry.hoursFor(planned) > span.until() - span.from() + SLACK_HOURS;
        return slower || !span.isWithin(0, entry.availableHours())
                ? Optional.of("no longer has the time for their tasks")
                : Optional.empty();
    }

    /** Hall's condition: each set of the skills has as many people who hold one of them as it has roles. */
    private boolean fillsTheRoles(List<Member> team, Action action) {
        List<String> skills = List.copyOf(action.needs().keySet());
        return IntStream.range(1, 1 << skills.size())
                .mapToObj(bits -> IntStream.range(0, skills.size())
                        .filter(i -> (bits >> i & 1) == 1)
                        .mapToObj(skills::get)
                        .toList())
                .allMatch(some -> some.stream()
                                .mapToInt(skill -> requireNonNull(action.needs().get(skill)))
                                .sum()
                        <= team.stream()
                                .filter(person -> !Collections.disjoint(
                                        plan.after.crew(person.crew()).skills(), some))
                                .count());
    }

    private boolean isFree(Bay bay, BayHold hold) {
        Span span = span(hold.from(), hold.until());
        return bay.key().equals(hold.key())
                && hold.number() <= bay.count()
                && bay.taken().stream()
                        .noneMatch(
                                taken -> taken.number() == hold.number() && span.overlaps(taken.from(), taken.until()));
    }

    private void checkRulesOfWork(String assetId) {
        if (plan.after.findAsset(assetId).isEmpty()) {
            return;
        }
        AssetType then = plan.before.typeOf(assetId);
        AssetType now = plan.after.typeOf(assetId);
        if (!orderOfWork(then).containsAll(orderOfWork(now))) {
            found.add(Objection.toAsset(Objection.Reason.ACTION_CHANGED, assetId, "has a new order of work"));
        }
        if (now.maxPeople() != null && now.maxPeople() < requireNonNullElse(then.maxPeople(), Integer.MAX_VALUE)) {
            found.add(Objection.toAsset(
                    Objection.Reason.ACTION_CHANGED, assetId, "now has room for fewer people at once"));
        }
    }

    /** Each component with one that it comes after. */
    private static Set<List<String>> orderOfWork(AssetType type) {
        return type.components().stream()
                .flatMap(component -> component.after().stream().map(first -> List.of(component.id(), first)))
                .collect(Collectors.toSet());
    }

    private Span span(Instant from, Instant until) {
        return new Span(
                Times.hoursBetween(plan.work.startsAt(), from), Times.hoursBetween(plan.work.startsAt(), until));
    }
}
