package dev.intermission.fleet;

import static java.util.Objects.requireNonNull;

import dev.intermission.model.Asset;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * One asset's stored history.
 *
 * @param checkpoint the state that the events since pruned had led to
 * @param registered with its components
 * @param entries every revision of every event, in the order of their positions
 */
record Timeline(AssetState checkpoint, Asset registered, List<Entry> entries) {
    /** A refuted reading is nearly always among the last few, so the fold goes back to one of so many states. */
    private static final int STATES_KEPT = 32;

    /**
     * An event with how it came to be known.
     *
     * @param superseded a higher revision has corrected it
     */
    record Entry(AssetEvent event, Instant recordedAt, String actor, boolean superseded) {}

    /** Is shown a history step by step. */
    interface Visitor {
        default void registration(AssetState before, AssetState after) {}

        void entry(Entry entry, Marks marks, AssetState before, AssetState after);
    }

    /** Before the first entry. */
    AssetState start() {
        return registered.statesAt() == null ? RegisteredStates.applyTo(checkpoint, registered) : checkpoint;
    }

    /** Goes through the history with every reading dropped that later ones refute, and returns the state at its end. */
    AssetState walk(Visitor visitor) {
        List<Marks> marks = weighReadings();
        AssetState state = start();
        for (int i = 0; i <= entries.size(); i++) {
            AssetState before = withRegistration(state, i);
            if (!Objects.equals(before.last(), state.last())) {
                visitor.registration(state, before);
            }
            state = before;
            if (i < entries.size()) {
                Entry entry = entries.get(i);
                state = entry.superseded() ? before : before.after(entry.event(), registered, marks.get(i));
                visitor.entry(entry, marks.get(i), before, state);
            }
        }
        return state;
    }

    /** A dated registration takes effect before the first entry that follows it. */
    private AssetState withRegistration(AssetState state, int next) {
        boolean isNow = RegisteredStates.position(registered)
                .filter(position -> position.follows(state.last())
                        && (next == entries.size()
                                || entries.get(next).event().position().follows(position)))
                .isPresent();
        return isNow ? RegisteredStates.applyTo(state, registered) : state;
    }

    /** Folds the history, and goes back whenever a reading refutes earlier ones. */
    private List<Marks> weighReadings() {
        List<Marks> marks = rulings();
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
            i = refutation.isEmpty() ? i + 1 : requireNonNull(before.floorKey(drop(refutation.get(), i, marks)));
        }
        return marks;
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
    private int drop(Marks.Refutation refutation, int index, List<Marks> marks) {
        Counter counter = refutation.counter();
        int[] refuted = IntStream.iterate(index - 1, i -> i >= 0, i -> i - 1)
                .filter(i -> !entries.get(i).superseded()
                        && entries.get(i).event() instanceof MissionReport report
                        && report.reads(counter)
                        && !marks.get(i).drops(counter))
                .skip(refutation.skip())
                .limit(refutation.count())
                .toArray();
        if (refuted.length < refutation.count()
                || Arrays.stream(refuted).anyMatch(i -> marks.get(i).of(counter) == Marks.Mark.CONFIRMED)) {
            marks.get(index).set(counter, Marks.Mark.POWERLESS);
            return index;
        }
        Arrays.stream(refuted).forEach(i -> marks.get(i).set(counter, Marks.Mark.REFUTED));
        return refuted[refuted.length - 1];
    }
}
