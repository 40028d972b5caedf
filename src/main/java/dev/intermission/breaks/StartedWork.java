package dev.intermission.breaks;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import dev.intermission.model.ComponentState;
import dev.intermission.model.Member;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.store.Times;
import dev.intermission.work.Job;
import dev.intermission.work.tasks.AssetComponent;
import dev.intermission.work.tasks.Task;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** Puts a break's begun tasks in the terms of a replan. */
final class StartedWork {
    private StartedWork() {}

    /** Each frees its people when it really ended, if that was early, and no later than the next task of any of them began. */
    static List<Replan.Booking> bookings(List<Task> started) {
        Map<Member, List<Task>> byPerson = new HashMap<>();
        started.forEach(task -> task.job()
                .people()
                .forEach(person -> byPerson.computeIfAbsent(person, first -> new ArrayList<>())
                        .add(task)));
        return started.stream()
                .map(task -> booking(
                        task,
                        task.job().people().stream().flatMap(person -> requireNonNull(byPerson.get(person)).stream())))
                .toList();
    }

    private static Replan.Booking booking(Task task, Stream<Task> samePeople) {
        Job job = task.job();
        DoubleStream nextStarts = samePeople
                .filter(other ->
                        other.start() > task.start() && other.job().startsAt().isBefore(job.endsAt()))
                .mapToDouble(Task::start);
        DoubleStream earlyEnd = Stream.ofNullable(task.progress().completedAt())
                .filter(job.endsAt()::isAfter)
                .mapToDouble(end -> Math.max(task.start(), Times.hoursBetween(task.bookedFrom(), end)));
        Double end = DoubleStream.concat(nextStarts, earlyEnd)
                .boxed()
                .min(Double::compare)
                .orElse(null);
        return new Replan.Booking(
                job.assetId(),
                job.component(),
                job.action(),
                job.crew(),
                job.member(),
                task.start(),
                end,
                job.helpers(),
                job.bayNumber());
    }

    /** A problem gives the states from before its started tasks, and those that are done have changed them since. */
    static List<Asset> statesBefore(List<Task> started, List<Asset> now, Problem inForce) {
        Map<AssetComponent, Task> tasks = started.stream().collect(Collectors.toMap(Task::subject, task -> task));
        Map<AssetComponent, ComponentState> before = new HashMap<>();
        for (Asset asset : inForce.assets()) {
            for (ComponentState state : asset.components()) {
                AssetComponent subject = new AssetComponent(asset.id(), state.id());
                if (tasks.containsKey(subject)) {
                    before.put(subject, state);
                }
            }
        }
        return now.stream()
                .map(asset -> asset.withComponents(asset.components().stream()
                        .map(state -> {
                            AssetComponent subject = new AssetComponent(asset.id(), state.id());
                            ComponentState then = before.get(subject);
                            return then == null
                                    ? state
                                    : withRequiredWork(then, state, requireNonNull(tasks.get(subject)));
                        })
                        .toList()))
                .toList();
    }

    /** A task in hand must still meet what is required now. One that is done and not set apart has met it. */
    private static ComponentState withRequiredWork(ComponentState then, ComponentState now, Task task) {
        return task.status().isOpen()
                ? then.requiring(now.requiredActions()).wanting(now.wantedAnyOf())
                : then.requiring(List.of()).wanting(List.of());
    }
}
