package dev.intermission.web.console.work;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.format.PlanWords;
import dev.intermission.model.Member;
import dev.intermission.model.Part;
import dev.intermission.store.Times;
import dev.intermission.web.console.frame.Words;
import dev.intermission.work.WorkStatus;
import dev.intermission.work.tasks.TaskView;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * A task as a work order or a job card lists it.
 *
 * @param mixedPool its part may be new or reconditioned, so whoever fits it is asked which
 */
record TaskLine(TaskView task, boolean mixedPool) {

    /** Leaves out the tasks that a later plan dropped, unless they were done all the same. */
    static List<TaskLine> of(List<TaskView> tasks, List<Part> parts) {
        Set<String> mixed = mixedPools(parts);
        return tasks.stream()
                .filter(task -> !task.withdrawn() || task.status() == WorkStatus.COMPLETED)
                .map(task -> new TaskLine(task, mixed.contains(task.part())))
                .toList();
    }

    /** It may be asked about a null. */
    static Set<String> mixedPools(List<Part> parts) {
        return parts.stream()
                .filter(part -> part.reconditioned() != null
                        && part.reconditioned().share() > 0
                        && part.reconditioned().share() < 1)
                .map(Part::id)
                .collect(Collectors.toCollection(HashSet::new));
    }

    public String job() {
        return Words.job(task.component(), task.action());
    }

    /** What a search looks through. */
    String text() {
        return String.join(
                " ", task.assetId(), Words.assetName(task.assetId()), job(), parts(), Words.team(task.people()));
    }

    public boolean isLedBy(Member person) {
        return task.people().get(0).equals(person);
    }

    /** Like {@code Leads, with fitter 2}, for one of a team. */
    public String role(Member person) {
        return (isLedBy(person) ? "Leads, with " : "Helps ")
                + Words.team(task.people().stream()
                        .filter(other -> !other.equals(person))
                        .toList());
    }

    public boolean startable() {
        return task.status() == WorkStatus.PLANNED;
    }

    /** Work may be reported late, after its asset has flown again. */
    public boolean completable() {
        return task.status().isOpen() || task.status() == WorkStatus.LAPSED;
    }

    public boolean done() {
        return task.status() == WorkStatus.COMPLETED;
    }

    /** Whether there is anything to take back. */
    public boolean reopenable() {
        return done() || task.startedAt() != null || task.cancelledAt() != null;
    }

    public double hours() {
        return Times.hoursBetween(task.startsAt(), task.endsAt());
    }

    public String parts() {
        return PlanWords.parts(task.part(), requireNonNullElse(task.partQuantity(), 1));
    }

    public String bay() {
        return PlanWords.bay(task.bay(), task.bayNumber());
    }

    /** The components whose tasks must end first. */
    public String after() {
        return String.join(", ", task.after());
    }
}
