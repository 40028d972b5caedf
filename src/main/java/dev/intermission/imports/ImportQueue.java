package dev.intermission.imports;

import dev.intermission.fleet.FleetDrafts;
import dev.intermission.format.Names;
import dev.intermission.model.Fleet;
import dev.intermission.model.Part;
import dev.intermission.store.Changes;
import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import dev.intermission.store.Stored;
import dev.intermission.work.availability.Absences;
import dev.intermission.work.stock.Stock;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jboss.logging.Logger;

/**
 * Stores an import slice by slice, so that it holds nobody up for long. One transaction stores its first slice and queues the
 * rest. From then on it is bound to finish: any instance can go on with it, whatever becomes of the one that began it.
 */
@Singleton
public final class ImportQueue {
    private static final Logger LOG = Logger.getLogger(ImportQueue.class);

    /** Of an import whose caller has gone, the omissions are dropped after so many more. The log has them too. */
    private static final int IMPORTS_KEPT = 100;

    private static final Columns<Written> SLICES =
            new Columns<Written>().flag("needs_lock", Written::needsLock).text("slice", Written::json);

    record Written(boolean needsLock, String json) {
        static List<Written> of(List<Slice> slices) {
            return slices.stream()
                    .map(slice -> new Written(slice.needsTheLock(), Stored.write(slice)))
                    .toList();
        }
    }

    /**
     * A draft that is cut up and written out, which takes too long to do under the lock.
     *
     * @param entries those that the slices may need, and that are few
     */
    record Prepared(Fleet entries, Optional<Slice> first, List<Written> rest) {
        static Prepared of(ImportDraft draft) {
            Fleet all = draft.fleet().changedEntries();
            Set<String> used = all.assetTypes().stream()
                    .flatMap(type -> type.withServicesAsComponents().components().stream())
                    .flatMap(component -> component.actions().stream())
                    .flatMap(action -> Stream.ofNullable(action.part()))
                    .collect(Collectors.toSet());
            Map<Boolean, List<Part>> parts =
                    all.parts().stream().collect(Collectors.partitioningBy(part -> used.contains(part.id())));
            List<Slice> slices = Slice.of(draft, parts.getOrDefault(false, List.of()));
            return new Prepared(
                    new Fleet(all.assetTypes(), parts.getOrDefault(true, List.of()), all.crew(), List.of(), all.bays()),
                    slices.stream().findFirst(),
                    Written.of(slices.stream().skip(1).toList()));
        }
    }

    private record Waiting(long position, long importId, String actor, boolean needsLock) {}

    private final Database database;
    private final FleetDrafts fleet;
    private final Absences absences;
    private final ImportedStates states;
    private final Stock stock;
    private final Changes changes;

    ImportQueue(
            Database database,
            FleetDrafts fleet,
            Absences absences,
            ImportedStates states,
            Stock stock,
            Changes changes) {
        this.database = database;
        this.fleet = fleet;
        this.absences = absences;
        this.states = states;
        this.stock = stock;
        this.changes = changes;
    }

    public boolean isEmpty() {
        return next().isEmpty();
    }

    /** The number of the last import that was begun, on any instance. */
    long lastImport() {
        return database.sql("select last_import from import_counter").number();
    }

    /**
     * Begins an import under the number after {@link #lastImport}, unless another has taken that, and says whether it did.
     *
     * @param alongside joins its transaction, under the global lock
     */
    boolean begin(long id, Prepared prepared, Runnable alongside, String actor) {
        return database.transaction(() -> {
            if (database.sql("update import_counter set last_import = :id where last_import = :id - 1")
                            .bind("id", id)
                            .update()
                    == 0) {
                return false;
            }
            // Before the lock, since this may be many megabytes.
            enqueue(prepared.rest(), id, actor);
            database.runExclusively(() -> {
                alongside.run();
                fleet.storeEntries(prepared.entries(), actor);
                stock.review(prepared.entries().parts().stream().map(Part::id).toList());
                prepared.first().ifPresent(slice -> store(slice, actor));
            });
            return true;
        });
    }

    /** Stores the next slice that waits, and says whether there was one. */
    boolean storeNext() {
        Optional<Waiting> next = next();
        next.ifPresent(waiting -> {
            try {
                Runnable step = () -> take(waiting).ifPresent(slice -> store(slice, waiting.actor()));
                if (waiting.needsLock()) {
                    database.runExclusively(step);
                } else {
                    database.run(step);
                }
            } catch (RuntimeException e) {
                if (Database.isOutage(e)) {
                    throw e;
                }
                database.run(() -> take(waiting).ifPresent(slice -> singleOut(slice, waiting, e)));
            }
        });
        return next.isPresent();
    }

    /** In sentences, what the import has had to leave out. Each is told once. */
    List<String> takeOmissions(long importId) {
        return database.sql("""
                with told as (delete from import_omission where import_id = :id or import_id < :id - :kept returning *)
                select reason from told where import_id = :id order by position""").bind("id", importId).bind("kept", IMPORTS_KEPT).texts();
    }

    private Optional<Waiting> next() {
        return database
                .sql("select position, import_id, actor, needs_lock from import_slice order by position limit 1")
                .list(Waiting.class)
                .stream()
                .findFirst();
    }

    /** Empty if another instance has stored it meanwhile. */
    private Optional<Slice> take(Waiting waiting) {
        return database.sql("delete from import_slice where position = :position returning slice")
                .bind("position", waiting.position())
                .first(Stored.row(Slice.class));
    }

    private void enqueue(List<Written> slices, long importId, String actor) {
        database.sql("insert into import_slice (import_id, actor, <columns>) select :import, :actor, * from <rows>")
                .bind("import", importId)
                .bind("actor", actor)
                .update(SLICES, slices);
    }

    private void store(Slice slice, String actor) {
        fleet.storeEntries(new Fleet(List.of(), slice.parts(), List.of(), List.of()), actor);
        stock.review(slice.parts().stream().map(Part::id).toList());
        slice.absences().forEach(absence -> absences.put(absence, actor));
        fleet.storeAssets(slice.assets(), actor);
        states.put(slice.states());
    }

    /** The fleet has changed since the file was checked. Each entry is tried alone, and only one that is refused is left out. */
    private void singleOut(Slice slice, Waiting waiting, RuntimeException refusal) {
        List<Slice> entries = slice.entries();
        if (entries.size() > 1) {
            enqueue(Written.of(entries), waiting.importId(), waiting.actor());
            return;
        }
        String reason = "What the file says of " + slice.subject()
                + " is left out, since the fleet changed while it was imported: " + refusal.getMessage();
        LOG.warnf("An import by %s: %s", Names.quote(waiting.actor()), reason);
        changes.record(waiting.actor(), "import.entryLeftOut", slice.subject());
        database.sql("insert into import_omission (import_id, reason) values (:import, :reason)")
                .bind("import", waiting.importId())
                .bind("reason", reason)
                .update();
    }
}
