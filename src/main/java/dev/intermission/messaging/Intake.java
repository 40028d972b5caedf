package dev.intermission.messaging;

import com.fasterxml.jackson.databind.JsonNode;
import dev.intermission.breaks.BreakScheduled;
import dev.intermission.breaks.Breaks;
import dev.intermission.fleet.AssetEvent;
import dev.intermission.fleet.Defect;
import dev.intermission.fleet.History;
import dev.intermission.fleet.MissionReport;
import dev.intermission.format.Faults;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.messaging.decoding.Deletions;
import dev.intermission.messaging.decoding.EventDecoder;
import dev.intermission.messaging.decoding.ZonelessTime;
import dev.intermission.model.InvalidInputException;
import dev.intermission.model.InvalidInputException.Violation;
import dev.intermission.outbox.Topic;
import dev.intermission.store.Database;
import dev.intermission.store.Parallel;
import dev.intermission.store.Traces;
import dev.intermission.store.Verdict;
import dev.intermission.store.Workload;
import dev.intermission.work.Receipt;
import dev.intermission.work.WorkReport;
import dev.intermission.work.stock.Stock;
import dev.intermission.work.tasks.WorkLog;
import io.micrometer.core.instrument.MeterRegistry;
import io.opentelemetry.context.Scope;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads inbound events and hands them to the operations. Kafka, HTTP and replay all come this way. */
@Singleton
public final class Intake {
    public static final int MOST_POSTED = 10_000;

    private static final Set<Topic> WITHOUT_THE_LOCK = Set.of(Topic.MISSION_COMPLETED, Topic.DEFECT_REPORTED);

    /**
     * What became of posted events.
     *
     * @param repeated known already
     * @param expired older than the history that is kept
     * @param passedOver deletions of rows, as Debezium reports them
     */
    public record Outcomes(int taken, int repeated, int expired, int passedOver) {}

    /** An event that could be read, with its place in the batch. */
    private record Read<T>(int index, T event, Inbound source) {}

    private final Database database;
    private final EventDecoder decoder;
    private final History history;
    private final WorkLog workLog;
    private final Stock stock;
    private final Breaks breaks;
    private final MeterRegistry meters;
    private final Clock clock;
    private final Deletions deletions = new Deletions();

    Intake(
            Database database,
            EventDecoder decoder,
            History history,
            WorkLog workLog,
            Stock stock,
            Breaks breaks,
            MeterRegistry meters,
            Clock clock) {
        this.database = database;
        this.decoder = decoder;
        this.history = history;
        this.workLog = workLog;
        this.stock = stock;
        this.breaks = breaks;
        this.meters = meters;
        this.clock = clock;
    }

    /** Takes one event or an array of them, all or nothing. A bad one is an error to the caller, not a dead letter. */
    public Outcomes post(Topic topic, JsonNode body, String actor) {
        if (body.isArray() && body.size() > MOST_POSTED) {
            throw new InvalidInputException("", body.size() + " events are too many; the limit is " + MOST_POSTED);
        }
        String trace = Traces.current();
        List<Inbound> events = (body.isArray() ? body.valueStream() : Stream.of(body))
                .map(event -> Inbound.ofJson(event, trace))
                .toList();
        List<Verdict.Kind> kinds = Workload.POSTED_EVENTS
                .call(() -> take(topic, events, actor, verdicts -> throwRefusals(verdicts, body.isArray())))
                .stream()
                .map(Verdict::kind)
                .toList();
        return new Outcomes(
                Collections.frequency(kinds, Verdict.Kind.TAKEN),
                Collections.frequency(kinds, Verdict.Kind.REPEATED),
                Collections.frequency(kinds, Verdict.Kind.EXPIRED),
                Collections.frequency(kinds, Verdict.Kind.PASSED_OVER));
    }

    private static void throwRefusals(List<Verdict> verdicts, boolean numbered) {
        Faults faults = new Faults();
        for (int i = 0; i < verdicts.size(); i++) {
            for (Violation violation : verdicts.get(i).violations()) {
                String dot = violation.path().isEmpty() ? "" : ".";
                faults.add((numbered ? "[" + i + "]" + dot : "") + violation.path(), violation.message());
            }
        }
        faults.throwIfAny();
    }

    /** Applies a batch in one transaction, which also holds whatever the caller does about the verdicts. */
    List<Verdict> take(Topic topic, List<Inbound> events, String actor, Consumer<List<Verdict>> beforeCommit) {
        Set<String> reported = new HashSet<>();
        Supplier<List<Verdict>> operation = read(topic, events, actor, reported);
        Supplier<List<Verdict>> work = () -> {
            List<Verdict> given = operation.get();
            beforeCommit.accept(given);
            return given;
        };
        // Taken before the transaction begins, the lock is waited for with no connection.
        List<Verdict> verdicts =
                WITHOUT_THE_LOCK.contains(topic) ? database.transaction(work) : database.exclusively(work);
        verdicts.stream()
                .collect(Collectors.groupingBy(Verdict::kind, Collectors.counting()))
                .forEach((kind, count) -> meters.counter(
                                "intermission.events", "topic", topic.id(), "outcome", Names.of(kind))
                        .increment(count.doubleValue()));
        if (!reported.isEmpty()) {
            workLog.settle(reported);
        }
        return verdicts;
    }

    /** Reads now, with no transaction open while a schema is fetched, and returns what applies them. */
    private Supplier<List<Verdict>> read(Topic topic, List<Inbound> events, String actor, Set<String> reported) {
        Instant now = clock.instant();
        return switch (topic) {
            case MISSION_COMPLETED ->
                judge(
                        topic,
                        events,
                        event -> MissionReport.read(event, now),
                        reads -> missions(reads, actor, reported));
            case WORK_REPORTED ->
                judge(
                        topic,
                        events,
                        event -> WorkReport.read(event, now),
                        reads -> workLog.record(eventsOf(reads), actor));
            case PARTS_RECEIVED ->
                judge(topic, events, event -> Receipt.read(event, now), reads -> stock.receive(eventsOf(reads), actor));
            case DEFECT_REPORTED ->
                judge(topic, events, event -> Defect.read(event, now), reads -> history.record(eventsOf(reads), actor));
            case BREAK_SCHEDULED ->
                judge(
                        topic,
                        events,
                        BreakScheduled::read,
                        reads -> reads.stream()
                                .map(read -> schedule(read, actor))
                                .toList());
            default -> throw new IllegalArgumentException(topic.id() + " is not an inbound topic");
        };
    }

    /** Refuses the events that cannot be read, and lets the operation judge the rest. */
    private <T> Supplier<List<Verdict>> judge(
            Topic topic,
            List<Inbound> events,
            Function<Field, T> reader,
            Function<List<Read<T>>, List<Verdict>> operation) {
        Verdict[] verdicts = new Verdict[events.size()];
        List<Optional<Read<T>>> tried =
                Parallel.map(IntStream.range(0, events.size()).boxed().toList(), i -> {
                    try {
                        JsonNode fields = events.get(i).fields().apply(decoder);
                        if (fields.isMissingNode()) {
                            verdicts[i] = Verdict.PASSED_OVER;
                            return Optional.empty();
                        }
                        return Optional.of(new Read<>(i, event(fields, reader), events.get(i)));
                    } catch (InvalidInputException e) {
                        verdicts[i] = Verdict.refused(e.violations());
                        return Optional.empty();
                    }
                });
        passOverTombstones(topic, events, verdicts);
        List<Read<T>> readable = tried.stream().flatMap(Optional::stream).toList();
        return () -> {
            List<Verdict> judged = readable.isEmpty() ? List.of() : operation.apply(readable);
            for (int i = 0; i < judged.size(); i++) {
                verdicts[readable.get(i).index()] = judged.get(i);
            }
            return List.of(verdicts);
        };
    }

    private static <T> T event(JsonNode fields, Function<Field, T> reader) {
        try {
            return Field.readIgnoringUnknown(fields, reader);
        } catch (InvalidInputException e) {
            throw new InvalidInputException(ZonelessTime.explain(e.violations(), fields));
        }
    }

    /** Only those that follow a deletion of their key. */
    private void passOverTombstones(Topic topic, List<Inbound> events, Verdict[] verdicts) {
        for (int i = 0; i < verdicts.length; i++) {
            byte[] key = events.get(i).key();
            if (key != null && Verdict.PASSED_OVER.equals(verdicts[i])) {
                deletions.note(topic, key);
            } else if (key != null && events.get(i).isTombstone() && deletions.has(topic, key)) {
                verdicts[i] = Verdict.PASSED_OVER;
            }
        }
    }

    private static <T> List<T> eventsOf(List<Read<T>> reads) {
        return reads.stream().map(Read::event).toList();
    }

    private List<Verdict> missions(List<Read<MissionReport>> reads, String actor, Set<String> reported) {
        IdentityHashMap<AssetEvent, String> traces = new IdentityHashMap<>();
        for (Read<MissionReport> read : reads) {
            reported.add(read.event().assetId());
            traces.put(read.event(), read.source().traceparent());
        }
        return history.record(eventsOf(reads), actor, traces::get);
    }

    /** A break's event has no revision, so only its origin tells an old one, delivered again, from a change back. */
    private Verdict schedule(Read<BreakScheduled> read, String actor) {
        String origin = read.source().origin();
        return database.exclusively(() -> {
            if (origin != null
                    && database.sql(
                                            "insert into applied_record (origin, applied_at) values (:origin, :now) on conflict do nothing")
                                    .bind("origin", origin)
                                    .bind("now", clock.instant())
                                    .update()
                            == 0) {
                return Verdict.REPEATED;
            }
            try (Scope ignored = Traces.context(read.source().traceparent()).makeCurrent()) {
                return breaks.put(read.event().breakId(), read.event().definition(), actor);
            }
        });
    }
}
