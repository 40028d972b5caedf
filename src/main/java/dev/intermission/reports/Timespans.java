package dev.intermission.reports;

import static java.util.Objects.requireNonNullElse;

import dev.intermission.fleet.DepotZones;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.SiteSettings;
import jakarta.inject.Singleton;
import java.time.Clock;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZoneId;
import java.util.Objects;
import java.util.Optional;

/** Settles which days a query means. */
@Singleton
final class Timespans {
    private static final int USUAL_MONTHS = 12;
    private static final int MOST_YEARS = 30;

    private final DepotZones zones;
    private final SiteSettings site;
    private final Clock clock;

    Timespans(DepotZones zones, SiteSettings site, Clock clock) {
        this.zones = zones;
        this.site = site;
        this.clock = clock;
    }

    /** By default the twelve months that end with this one. */
    Timespan past(ReportQuery query) {
        Timespan today = ahead(query);
        LocalDate to =
                requireNonNullElse(query.to(), YearMonth.from(today.from()).atEndOfMonth());
        LocalDate from = requireNonNullElse(
                query.from(), YearMonth.from(to).minusMonths(USUAL_MONTHS - 1).atDay(1));
        if (from.isAfter(to) || from.plusYears(MOST_YEARS).isBefore(to)) {
            throw new InvalidInputException(
                    "from", "must be by the last day, " + to + ", and at most " + MOST_YEARS + " years before it");
        }
        return new Timespan(from, to, today.zone(), today.now(), today.currency());
    }

    Timespan ahead(ReportQuery query) {
        ZoneId zone = zones.ofDepots().apply(Optional.ofNullable(query.depot()));
        Instant now = clock.instant();
        LocalDate today = LocalDate.ofInstant(now, zone);
        return new Timespan(
                today,
                today.plusDays(query.withinDays()),
                zone,
                now,
                Objects.toString(site.get().currency(), null));
    }
}
