package dev.intermission.web.console.frame;

import dev.intermission.breaks.BreakView;
import dev.intermission.format.Field;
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
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The request in hand, as pages need it: who asks, in which time zone, and for what. Templates call it {@code cdi:visit}. */
@Named("visit")
@RequestScoped
public class Visit {

    private static final DateTimeFormatter THIS_YEAR = DateTimeFormatter.ofPattern("EEE d MMM HH:mm z", Locale.ENGLISH);
    private static final DateTimeFormatter ANY_YEAR = DateTimeFormatter.ofPattern("d MMM uuuu HH:mm z", Locale.ENGLISH);

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM uuuu", Locale.ENGLISH);

    private static final int MOST_SUGGESTED = 500;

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
        locality.useZone(zoneOf(depot));
    }

    /** Likewise for a break, which may have a clock of its own. */
    public void at(BreakView subject) {
        locality.useZone(locality.zoneOf(subject));
    }

    public ZoneId zoneOf(@Nullable String depot) {
        return locality.zoneOf(depot);
    }

    /** The sign of the site's currency, for the label of a field. */
    public String currency() {
        return Words.currency(site());
    }

    /** What to fill a field with so that it names the asset: its name, unless that would find another. */
    public String typed(String assetId) {
        String name = locality.assetName(assetId);
        return locality.assetId(name).equals(assetId) ? name : assetId;
    }

    /** For a field to suggest, unless they are too many to send with every form. */
    public List<String> assetNames() {
        Set<String> ids = locality.assetNames().keySet();
        return ids.size() > MOST_SUGGESTED
                ? List.of()
                : ids.stream().map(this::typed).sorted().toList();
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
        return when(time, zone());
    }

    private String when(Instant time, ZoneId zone) {
        boolean thisYear = time.atZone(zone).getYear() == now().atZone(zone).getYear();
        return (thisYear ? THIS_YEAR : ANY_YEAR).format(time.atZone(zone));
    }

    /** Like {@code 21 Dec 08:00 – 09:30 CET}: what the two times share is said once. */
    public String between(Instant from, Instant until) {
        return between(from, until, zone());
    }

    /** By its own clock, for a list that may hold the breaks of several depots. */
    public String span(BreakView subject) {
        return between(subject.definition().startsAt(), subject.endsAt(), locality.zoneOf(subject));
    }

    private String between(Instant from, Instant until, ZoneId zone) {
        ZonedDateTime start = from.atZone(zone);
        ZonedDateTime end = until.atZone(zone);
        if (Duration.between(from, until).toDays() > 0 || !start.getOffset().equals(end.getOffset())) {
            return when(from, zone) + " – " + when(until, zone);
        }
        return when(from, zone)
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
        return Form.parse(Objects.toString(context.request().query(), "")).findingAssetsBy(locality::assetId);
    }

    /** What the page's search box holds; null if it is empty. */
    public @Nullable String search() {
        return query().value("search").isBlank()
                ? null
                : query().supplied("search", Field::text).strip();
    }

    /** Those of the items in whose text the search is found, in any case. */
    public <T> List<T> found(List<T> all, Function<T, String> text) {
        String sought = Objects.toString(search(), "").toLowerCase(Locale.ROOT);
        return sought.isEmpty()
                ? all
                : all.stream()
                        .filter(item ->
                                text.apply(item).toLowerCase(Locale.ROOT).contains(sought))
                        .toList();
    }

    /** The id of what the page is about. */
    public String id() {
        return query().required("id");
    }

    public Form form(InputStream body) {
        return Form.parse(new String(caller.bytes(body), StandardCharsets.UTF_8))
                .findingAssetsBy(locality::assetId);
    }

    /** The page of a list that the query asks for under this name; the last, if it asks for one past the end. */
    public <T> Listing<T> listing(String name, int size, Function<Page.Range, Page<T>> source) {
        return Listing.of(context.request().path(), query(), name, size, source);
    }

    /** Likewise for a list whose source cannot search. Only a search reads all of it. */
    public <T> Listing<T> searchable(
            String name, int size, Function<Page.Range, Page<T>> source, Function<T, String> text) {
        return search() == null
                ? listing(name, size, source)
                : listing(name, size, found(source.apply(Page.Range.ALL).items(), text));
    }

    public <T> Listing<T> listing(String name, int size, List<T> all) {
        return listing(name, size, range -> range.slice(all));
    }
}
