package dev.intermission.fleet;

import dev.intermission.store.Columns;
import dev.intermission.store.Database;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Optional;

/** The table that the reports read in place of the histories. Whoever changes an asset's entries holds the asset's row. */
@Singleton
final class Logbook {
    private static final Columns<LogbookEntry> ROWS = new Columns<LogbookEntry>()
            .text("asset_id", LogbookEntry::assetId)
            .time("at", LogbookEntry::at)
            .constant("kind", LogbookEntry::kind)
            .text("event_id", LogbookEntry::eventId)
            .text("component", LogbookEntry::component)
            .text("action", LogbookEntry::action)
            .real("meter", LogbookEntry::meter)
            .text("note", LogbookEntry::note)
            .flag("late", LogbookEntry::late);

    private static final Columns<Timeline> STARTS = new Columns<Timeline>()
            .text("asset_id", Timeline::assetId)
            .time("since", Timeline::since)
            .time(
                    "pruned_at",
                    timeline -> Optional.ofNullable(timeline.pruned().last())
                            .map(AssetEvent.Position::time)
                            .orElse(null));

    private final Database database;
    private final AssetTypes types;
    private final DepotZones zones;

    Logbook(Database database, AssetTypes types, DepotZones zones) {
        this.database = database;
        this.types = types;
        this.zones = zones;
    }

    LogbookEntries entriesFor(Collection<TrackedAsset> assets) {
        return new LogbookEntries(
                types.compiled(assets.stream().map(TrackedAsset::type).toList()), zones.now());
    }

    void add(Collection<LogbookEntry> entries) {
        database.sql("insert into logbook (<columns>) select * from <rows>").update(ROWS, entries);
    }

    /** Sets all the entries that fall inside the timelines, each of which runs to the end of its history. */
    void replace(Collection<Timeline> timelines, Collection<LogbookEntry> entries) {
        database.sql("""
                delete from logbook using <rows> where logbook.asset_id = given.asset_id
                    and at >= coalesce(since, '-infinity') and at > coalesce(pruned_at, '-infinity')""").update(STARTS, timelines);
        add(entries);
    }
}
