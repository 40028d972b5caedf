package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import java.time.Instant;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * One asset's stored history, or the part of it between two checkpoints.
 *
 * @param pruned the state that the events since pruned had led to
 * @param registered with its components
 * @param from null where it starts with the history
 * @param until null where it runs to the end
 * @param entries every revision of every event, in the order of their positions
 */
record Timeline(
        AssetState pruned,
        Asset registered,
        @Nullable Checkpoint from,
        @Nullable Instant until,
        List<Entry> entries) {
    /** A refuted reading is nearly always among the last few, so the fold goes back to one of so many states. */
    private static final int STATES_KEPT = 32;

    /**
     * An event with how it came to be known.
     *
     * @param superseded a higher revision has corrected it
     */
    record Entry(AssetEvent event, Instant recordedAt, String actor, boolean superseded) {
        static final Comparator<Entry> ORDER = Comparator.comparing(
                Entry::event,
                Comparator.comparing(AssetEvent::position, AssetEvent.Position.ORDER)
                        .thenComparingInt(AssetEvent::revision));
    }

    /** Is shown a history step by step. */
    interface Visitor {
        default void registration(AssetState before, AssetState after) {}

        default void checkpoint(Checkpoint checkpoint) {}

        void entry(Entry entry, Marks marks, AssetState before, AssetState after);
    }

    /** A reading bears on one before the checkpoint, so the fold must start earlier. */
    static final class StartsTooLate extends RuntimeException {
        private static final long serialVersionUID = 1;

        private StartsTooLate() {
            super("a reading bears on one before the checkpoint");
        }
    }

    /**
     * What the readings show of each other.
     *
     * @param spanned the entries that come after a reading that they, or later ones, bear on
     */
    private record Weighing(List<Marks> marks, BitSet spanned) {}

    /** Of an asset to which nothing has happened. */
    static Timeline of(Asset registered) {
        return new Timeline(AssetState.UNTOUCHED, registered, null, null, List.of());
    }

    /** As it would be with that registration, and with more events. None of them may be before its start. */
    Timeline with(Asset registration, List<AssetEvent> events) {
        Map<EventLog.Key, Integer> newest =
                events.stream().collect(Collectors.toMap(EventLog.Key::of, AssetEvent::revision, Math::max));
        List<Entry> all = Stream.concat(
                        entries.stream(), events.stream().map(event -> new Entry(event, Instant.EPOCH, "", false)))
                .map(entry -> entry.event().revision() < newest.getOrDefault(EventLog.Key.of(entry.event()), 0)
                        ? new Entry(entry.event(), entry.recordedAt(), entry.actor(), true)
                        : entry)
                .sorted(Entry.ORDER)
                .toList();
        return new Timeline(pruned, registration, from, until, all);
    }

    String assetId() {
        return registered.id();
    }

    @Nullable
    Instant since() {
        return from == null ? null : from.at();
    }

    boolean startsAfter(Instant time) {
        AssetEvent.Position last = pruned.last();
        return from != null ? from.at().isAfter(time) : last != null && !time.isAfter(last.time());
    }

    /** Before the first entry. */
    AssetState start() {
        if (from != null) {
            return from.state();
        }
        return registered.statesAt() == null ? RegisteredStates.applyTo(pruned, registered) : pruned;
    }

    /**
     * Goes through the history with every reading dropped that later ones refute, and returns the state at its end.
     *
     * @throws StartsTooLate before the visitor is shown anything
     */
    AssetState walk(Visitor visitor) {
        Weighing weighed = weighReadings();
        AssetState state = start();
        for (int i = 0; i <= entries.size(); i++) {
            AssetState before = withRegistration(state, i);
            if (!Objects.equals(before.last(), state.last())) {
                visitor.registration(state, before);
            }
            state = before;
            if (i < entries.size()) {
                Entry entry = entries.get(i);
                if (!entry.superseded() && !weighed.spanned().get(i)) {
                    Checkpoint.before(entry.event(), before).ifPresent(visitor::checkpoint);
                }
                Marks marks = weighed.marks().get(i);
                state = entry.superseded() ? before : before.after(entry.event(), registered, marks);
                visitor.entry(entry, marks, before, state);
            }
        }
        return state;
    }

    /** A dated registration takes effect before the first entry that follows it. */
    private AssetState withRegistration(AssetState state, int next) {
        boolean isNow = RegisteredStates.position(registered)
                .filter(position -> position.follows(state.last())
                        && (next == entries.size()
                                ? until == null || position.time().isBefore(until)
                                : entries.get(next).event().position().follows(position)))
                .isPresent();
        return isNow ? RegisteredStates.applyTo(state, registered) : state;
    }

    /** Folds the history, and goes back whenever a reading refutes earlier ones. */
    private Weighing weighReadings() {
        List<Marks> marks = rulings();
        Weighing weighed = new Weighing(marks, new BitSet());
        NavigableMap<Integer, AssetState> before = new TreeMap<>(Map.of(0, start()));
        for (int i = 0; i < entries.size(); ) {
            AssetState state = withRegistration(requireNonNull(before.get(i)), i);
            before.put(
                    i + 1,
                    entries.get(i).superseded()
                            ? state
                            : state.after(entries.get(i).event(), registered, marks.get(i)));
            if (i > STATES_KEPT) {
                before.remove(i - STATES_KEPT);
            }
            Optional<Marks.Refutation> refutation = marks.get(i).takeRefutation();
            i = refutation.isEmpty() ? i + 1 : requireNonNull(before.floorKey(drop(refutation.get(), i, weighed)));
        }
        return weighed;
    }

    private List<Marks> rulings() {
        List<Marks> marks = entries.stream()
                .map(entry -> new Marks(entry.event().position().id()))
                .toList();
        Map<String, List<Ruling>> byMission = entries.stream()
                .filter(entry -> !entry.superseded())
                .map(Entry::event)
                .filter(Ruling.class::isInstance)
                .map(Ruling.class::cast)
                .collect(Collectors.groupingBy(Ruling::missionId));
        for (int i = 0; i < entries.size() && !byMission.isEmpty(); i++) {
            if (entries.get(i).event() instanceof MissionReport report) {
                for (Ruling ruling : byMission.getOrDefault(report.missionId(), List.of())) {
                    if (ruling.reportRevision() == report.revision() && ruling.verdict() != Ruling.Outcome.OPEN) {
                        marks.get(i)
                                .set(
                                        ruling.counter(),
                                        ruling.verdict() == Ruling.Outcome.STRUCK
                                                ? Marks.Mark.STRUCK
                                                : Marks.Mark.CONFIRMED);
                    }
                }
            }
        }
        return marks;
    }

    /** Marks the readings that the entry at an index refutes. Returns the first entry that must be folded again. */
    private int drop(Marks.Refutation refutation, int index, Weighing weighed) {
        List<Marks> marks = weighed.marks();
        Counter counter = refutation.counter();
        int[] refuted = IntStream.iterate(index - 1, i -> i >= 0, i -> i - 1)
                .filter(i -> !entries.get(i).superseded()
                        && entries.get(i).event() instanceof MissionReport report
                        && report.reads(counter)
                        && !marks.get(i).drops(counter))
                .skip(refutation.skip())
                .limit(refutation.count())
                .toArray();
        boolean found = refuted.length == refutation.count();
        if (!found && from != null) {
            throw new StartsTooLate();
        }
        weighed.spanned().set(found ? refuted[refuted.length - 1] + 1 : 0, index + 1);
        if (!found || Arrays.stream(refuted).anyMatch(i -> marks.get(i).of(counter) == Marks.Mark.CONFIRMED)) {
            marks.get(index).set(counter, Marks.Mark.POWERLESS);
            return index;
        }
        Arrays.stream(refuted).forEach(i -> marks.get(i).set(counter, Marks.Mark.REFUTED));
        return refuted[refuted.length - 1];
    }
}
