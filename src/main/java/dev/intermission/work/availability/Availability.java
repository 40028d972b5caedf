package dev.intermission.work.availability;

import dev.intermission.model.Member;
import dev.intermission.work.tasks.BayHold;
import dev.intermission.work.tasks.Task;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Who and what one break may use, given every other break's bookings and its own work so far.
 *
 * @param away when people are absent, booked elsewhere, or busy with a task that is set apart
 * @param baysHeld by other breaks, and by tasks that are set apart
 * @param started the break's own tasks that are begun or done, and not set apart
 * @param apart those that are begun or done, but have no place in its problem: see {@link BegunWork}
 * @param waiting its other tasks that still stand
 */
public record Availability(
        List<Away> away,
        List<BayHold> baysHeld,
        Set<String> assetsBookedElsewhere,
        List<Task> started,
        List<Task> apart,
        List<Task> waiting) {
    /** A null member is everyone in the entry. */
    public record Away(String crew, @Nullable Integer member, Instant from, Instant until) {}

    /** Those that can take no new work: another break has them, or work that is set apart is still in hand. */
    public Set<String> assetsTaken() {
        Stream<String> inHand = apart.stream()
                .filter(task -> task.status().isOpen())
                .map(task -> task.job().assetId());
        return Stream.concat(assetsBookedElsewhere.stream(), inHand).collect(Collectors.toSet());
    }

    public Set<String> assetsUnderWay() {
        return begun().map(task -> task.job().assetId()).collect(Collectors.toSet());
    }

    /** By crew entry, the highest number of a member who has begun work. */
    public Map<String, Integer> membersAtWork() {
        return begun().flatMap(task -> task.job().people().stream())
                .collect(Collectors.toMap(Member::crew, Member::member, Math::max));
    }

    public Stream<Task> begun() {
        return Stream.concat(started.stream(), apart.stream());
    }
}
