package dev.intermission.store;

import jakarta.inject.Singleton;

/** Keeps the site's choices, for every instance. */
@Singleton
public final class SiteSettings {
    private final Database database;
    private final Changes changes;
    private volatile Site lastRead = Site.UNSET;

    SiteSettings(Database database, Changes changes) {
        this.database = database;
        this.changes = changes;
    }

    public Site get() {
        Site site = database.sql("select definition from site")
                .first(Stored.row(Site.class))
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
            database.sql(
                            "insert into site (definition) values (:site) on conflict (only_row) do update set definition = :site")
                    .bind("site", Stored.write(site))
                    .update();
            changes.record(actor, "site.changed", "site");
        });
    }
}
