package dev.intermission.breaks;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.format.ProblemRules;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.InvalidInputException.Violation;
import dev.intermission.model.Plan;
import dev.intermission.model.Problem;
import dev.intermission.model.Replan;
import dev.intermission.store.Times;
import dev.intermission.work.tasks.AssetComponent;
import dev.intermission.work.tasks.Task;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Plans a snapshot around a break's pins. A new pin that breaks a rule is refused. One that was accepted earlier may have
 * been overtaken since, and must not stop the break from being planned: it loses its person and its time or, if that is
 * not enough, is left out, and the plan warns of it.
 */
final class PinnedSolve {
    private static final Pattern PLACE = Pattern.compile("replan\\.(pinned|forbidden)\\[(\\d+)](.*)");

    /** {@code problem} has the pins that {@code plan} keeps. */
    record Solved(Problem problem, Plan plan, List<String> warnings) {
        Solved alsoWarning(List<String> more) {
            return new Solved(
                    problem,
                    plan,
                    Stream.concat(more.stream(), warnings.stream()).toList());
        }
    }

    /** {@code path} is the place of a new choice in its request, and null for one that was accepted earlier. */
    private record Choice<T>(T task, @Nullable String path) {}

    private final Snapshot snapshot;
    private final Instant start;
    private final List<Choice<Pins.PinnedTask>> pinned;
    private final List<Choice<Pins.ForbiddenTask>> forbidden;
    private final List<String> warnings = new ArrayList<>();

    /** {@code wanted} are to take the place of the break's own. */
    PinnedSolve(BreakView subject, Snapshot snapshot, Pins wanted) {
        this.snapshot = snapshot;
        this.start = subject.definition().startsAt();
        this.pinned = choices("pinned", wanted.pinned(), subject.pinsOrNone().pinned());
        this.forbidden =
                choices("forbidden", wanted.forbidden(), subject.pinsOrNone().forbidden());
        // A pin has done its job once its task has begun.
        Set<AssetComponent> begun =
                snapshot.available().begun().map(Task::subject).collect(Collectors.toSet());
        pinned.removeIf(pin -> pin.path() == null && begun.contains(pin.task().subject()));
    }

    /** The earlier ones come first, so that a clash is put down to the new one. */
    private static <T> List<Choice<T>> choices(String list, List<T> wanted, List<T> accepted) {
        return IntStream.range(0, wanted.size())
                .mapToObj(i ->
                        new Choice<>(wanted.get(i), accepted.contains(wanted.get(i)) ? null : list + "[" + i + "]"))
                .sorted(Comparator.comparing(choice -> choice.path() != null))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    Solved with(Function<Problem, Plan> planner) {
        while (true) {
            try {
                Problem problem = problem();
                return new Solved(problem, planner.apply(problem), List.copyOf(warnings));
            } catch (InvalidInputException e) {
                Violation fault = e.violations().get(0);
                Matcher place = PLACE.matcher(fault.path());
                if (!place.matches()) {
                    throw e;
                }
                giveWay(
                        place.group(1).equals("pinned"),
                        Integer.parseInt(place.group(2)),
                        place.group(3),
                        fault.message());
            }
        }
    }

    private Problem problem() {
        if (pinned.isEmpty() && forbidden.isEmpty()) {
            return snapshot.problem();
        }
        Problem problem = snapshot.problem()
                .withReplan(requireNonNullElse(snapshot.problem().replan(), Replan.NONE)
                        .withChoices(
                                IntStream.range(0, pinned.size())
                                        .mapToObj(this::pin)
                                        .toList(),
                                forbidden.stream()
                                        .map(Choice::task)
                                        .map(task ->
                                                new Replan.Forbidden(task.assetId(), task.component(), task.action()))
                                        .toList()));
        ProblemRules.check(problem);
        return problem;
    }

    private Replan.Pin pin(int index) {
        Pins.PinnedTask task = pinned.get(index).task();
        Instant at = task.startsAt();
        if (at != null && at.isBefore(start)) {
            throw new InvalidInputException(
                    "replan.pinned[" + index + "].start", at + " is before the break's start, " + start);
        }
        return new Replan.Pin(
                task.assetId(),
                task.component(),
                task.action(),
                task.crew(),
                task.member(),
                at == null ? null : Times.hoursBetween(start, at));
    }

    private void giveWay(boolean isPin, int index, String field, String why) {
        String path = (isPin ? pinned : forbidden).get(index).path();
        if (path != null) {
            throw new InvalidInputException(
                    path
                            + switch (field) {
                                case ".asset" -> ".assetId";
                                case ".start" -> ".startsAt";
                                default -> field;
                            },
                    why);
        }
        if (!isPin) {
            warnings.add(
                    "The ban on " + forbidden.remove(index).task().subject().inWords() + " no longer applies: " + why);
            return;
        }
        Pins.PinnedTask task = pinned.get(index).task();
        Pins.PinnedTask loose = new Pins.PinnedTask(task.assetId(), task.component(), task.action(), null, null, null);
        if (task.equals(loose)) {
            pinned.remove(index);
            warnings.add("The work pinned on " + task.subject().inWords() + " is left out: " + why);
        } else {
            pinned.set(index, new Choice<>(loose, null));
            warnings.add(
                    "The work pinned on " + task.subject().inWords() + " cannot keep its person and its time: " + why);
        }
    }
}
