package dev.intermission.store;

import jakarta.inject.Singleton;

/** Keeps the site's choices, for every instance. */
@Singleton
public final class SiteSettings {
    private final Database database;
    private final SiteRow.Repository rows;
    private final Changes changes;
    private volatile Site lastRead = Site.UNSET;

    SiteSettings(Database database, SiteRow.Repository rows, Changes changes) {
        this.database = database;
        this.rows = rows;
        this.changes = changes;
    }

    public Site get() {
        Site site = database.transaction(() -> rows.findByIdOptional(true))
                .map(row -> Stored.read(row.definition, Site.class))
                .orElse(Site.UNSET);
        lastRead = site;
        return site;
    }

    /** As this instance last saw them, without asking the database. */
    public Site lastRead() {
        return lastRead;
    }

    public void put(Site site, String actor) {
        database.runExclusively(() -> {
            SiteRow row = rows.findByIdOptional(true).orElseGet(SiteRow::new);
            row.definition = Stored.write(site);
            rows.persist(row);
            changes.record(actor, "site.changed", "site");
        });
    }
}
