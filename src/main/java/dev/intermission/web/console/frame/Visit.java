package dev.intermission.web.console.frame;

import dev.intermission.store.Page;
import dev.intermission.store.Site;
import dev.intermission.web.access.Access;
import dev.intermission.web.api.Caller;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.time.Clock;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The request in hand, as pages need it: who asks, in which time zone, and for what. Templates call it {@code cdi:visit}. */
@Named("visit")
@RequestScoped
public class Visit {

    private static final DateTimeFormatter THIS_YEAR = DateTimeFormatter.ofPattern("d MMM HH:mm z", Locale.ENGLISH);
    private static final DateTimeFormatter ANY_YEAR = DateTimeFormatter.ofPattern("d MMM uuuu HH:mm z", Locale.ENGLISH);

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

    private final RoutingContext context;
    private final SecurityIdentity identity;
    private final Caller caller;
    private final Clock clock;
    private final Locality locality;

    Visit(RoutingContext context, SecurityIdentity identity, Caller caller, Clock clock, Locality locality) {
        this.locality = locality;
        this.context = context;
        this.identity = identity;
        this.caller = caller;
        this.clock = clock;
    }

    public String name() {
        return caller.name();
    }

    /** For showing a button. The route that it posts to checks the role itself. */
    public boolean may(String role) {
        return identity.hasRole(role);
    }

    public boolean signedIn() {
        return !identity.isAnonymous() && !Access.isLocal(identity);
    }

    /** What the last change left for this page to say. It is said once. */
    public @Nullable Notice notice() {
        return Notice.takeFrom(context);
    }

    /** The path and the query of this page. */
    public String here() {
        return context.request().uri();
    }

    public Site site() {
        return locality.site();
    }

    /** Says that the page is about one depot, whose clock its times then follow. */
    public void at(@Nullable String depot) {
        locality.at(depot);
    }

    /** That of the page's depot, or else the site's. */
    public ZoneId zone() {
        return locality.zone();
    }

    /** Like {@code 21 Dec 2026}. */
    public String day(Instant time) {
        return DAY.format(time.atZone(zone()));
    }

    /** A time in the page's zone, which it names. */
    public String when(Instant time) {
        ZoneId zone = zone();
        boolean thisYear = time.atZone(zone).getYear() == now().atZone(zone).getYear();
        return (thisYear ? THIS_YEAR : ANY_YEAR).format(time.atZone(zone));
    }

    /** Like {@code 21 Dec 08:00 – 09:30 CET}: what the two times share is said once. */
    public String between(Instant from, Instant until) {
        ZonedDateTime start = from.atZone(zone());
        ZonedDateTime end = until.atZone(zone());
        if (!start.toLocalDate().equals(end.toLocalDate()) || !start.getOffset().equals(end.getOffset())) {
            return when(from) + " – " + when(until);
        }
        return when(from)
                .replaceFirst(
                        "\\d\\d:\\d\\d",
                        "$0–"
                                + DateTimeFormatter.ofPattern("HH:mm", Locale.ENGLISH)
                                        .format(end));
    }

    public Instant now() {
        return clock.instant().truncatedTo(ChronoUnit.MICROS);
    }

    public Form query() {
        return Form.parse(Objects.toString(context.request().query(), ""));
    }

    /** The id of what the page is about. */
    public String id() {
        return query().required("id");
    }

    public Form form(InputStream body) {
        return Form.parse(new String(caller.bytes(body), StandardCharsets.UTF_8));
    }

    /** The page of a list that the query asks for under this name; the last, if it asks for one past the end. */
    public <T> Listing<T> listing(String name, int size, Function<Page.Range, Page<T>> source) {
        return Listing.of(context.request().path(), query(), name, size, source);
    }

    public <T> Listing<T> listing(String name, int size, List<T> all) {
        return listing(name, size, range -> range.slice(all));
    }
}
