package dev.intermission.work.stock;

import dev.intermission.store.Times;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One part's stock through time, as one break sees it.
 *
 * <p>The break may use what is there at its start, so long as every other break still finds what it has reserved when its
 * own time comes. There are two exceptions, both in favour of the earlier break. A later break gives up what it has
 * reserved for this break's own assets, which should not stand idle beside their parts. And where there is too little for
 * all that was promised, a break keeps its share unless an earlier one needs it.
 */
public final class PartSupply {
    /**
     * The break that asks.
     *
     * @param assetIds those that it may give work to
     */
    public record Claimant(String breakId, Instant startsAt, Set<String> assetIds) {}

    /** The units that are kept for a task from the start of its break. */
    public record Reservation(
            String partId,
            String taskId,
            String breakId,
            String assetId,
            String component,
            Instant bookedFrom,
            boolean started,
            int units) {}

    /**
     * Units that are on their way.
     *
     * @param late they were ordered for a time that has passed, so nobody knows when they will come
     */
    record Delivery(String partId, long units, Instant dueAt, boolean late) {}

    private final Claimant claimant;
    private final Instant from;
    private final long onHand;
    private final List<Delivery> deliveries;
    private final List<Reservation> reservations;

    PartSupply(Claimant claimant, Instant now, long onHand, List<Delivery> deliveries, List<Reservation> reservations) {
        this.claimant = claimant;
        this.from = Times.later(claimant.startsAt(), now);
        this.onHand = onHand;
        this.deliveries = deliveries;
        this.reservations = reservations;
    }

    /** How many units there are for the break's tasks that have not begun. */
    public long free() {
        List<Reservation> firm = distinct(reservation -> !isOwn(reservation) && !yields(reservation));
        long leavingAllTheirs = moments(firm)
                .mapToLong(moment -> supplied(moment) - needed(firm, moment))
                .min()
                .orElseThrow();
        long afterEarlierBreaks = supplied(from) - units(distinct(this::comesFirst));
        return Math.max(0, Math.max(leavingAllTheirs, Math.min(units(distinct(this::isOwn)), afterEarlierBreaks)));
    }

    /** How many of so many units, used by the break, are not on the shelf for it yet. */
    public long awaited(long used) {
        return Math.max(0, used - Math.max(0, onHand - units(distinct(this::comesFirst))));
    }

    /** Whether a delivery is overdue, or is expected only after the break's start. */
    public boolean hasLateDelivery() {
        return deliveries.stream()
                .anyMatch(delivery -> delivery.late() || delivery.dueAt().isAfter(from));
    }

    /** The reservations that later breaks must give up now that this one has reserved so many units, the latest first. */
    public List<Reservation> displaced(long most) {
        List<Reservation> kept = new ArrayList<>(distinct(reservation -> true));
        List<Reservation> displaced = new ArrayList<>();
        for (Instant moment : moments(kept).toList()) {
            for (Reservation going : kept.stream()
                    .filter(reservation ->
                            yields(reservation) && !reservation.bookedFrom().isAfter(moment))
                    .sorted(Comparator.comparing(Reservation::bookedFrom).reversed())
                    .toList()) {
                if (needed(kept, moment) <= supplied(moment) || units(displaced) >= most) {
                    break;
                }
                kept.remove(going);
                displaced.add(going);
            }
        }
        return displaced;
    }

    /** A component takes its units once, though a plan that awaits approval may hold them beside the task that it would replace. */
    private List<Reservation> distinct(Predicate<Reservation> wanted) {
        Set<List<String>> components = new HashSet<>();
        return reservations.stream()
                .filter(wanted)
                .sorted(Comparator.comparing(Reservation::bookedFrom)
                        .thenComparing(Reservation::units, Comparator.reverseOrder()))
                .filter(reservation -> components.add(List.of(reservation.assetId(), reservation.component())))
                .toList();
    }

    /** The times at which the balance is lowest: the break's start, and each later one. */
    private Stream<Instant> moments(List<Reservation> some) {
        return Stream.concat(
                        Stream.of(from),
                        some.stream().map(Reservation::bookedFrom).filter(from::isBefore))
                .distinct()
                .sorted();
    }

    private long supplied(Instant moment) {
        return onHand
                + deliveries.stream()
                        .filter(delivery ->
                                !delivery.late() && !delivery.dueAt().isAfter(moment))
                        .mapToLong(Delivery::units)
                        .sum();
    }

    private static long needed(List<Reservation> some, Instant moment) {
        return some.stream()
                .filter(reservation ->
                        reservation.started() || !reservation.bookedFrom().isAfter(moment))
                .mapToLong(Reservation::units)
                .sum();
    }

    private static long units(List<Reservation> some) {
        return some.stream().mapToLong(Reservation::units).sum();
    }

    private boolean isOwn(Reservation reservation) {
        return !reservation.started() && reservation.breakId().equals(claimant.breakId());
    }

    private boolean comesFirst(Reservation reservation) {
        int order = reservation.bookedFrom().compareTo(claimant.startsAt());
        return !isOwn(reservation)
                && (reservation.started()
                        || order < 0
                        || (order == 0 && reservation.breakId().compareTo(claimant.breakId()) < 0));
    }

    private boolean yields(Reservation reservation) {
        return !isOwn(reservation)
                && !reservation.started()
                && reservation.bookedFrom().isAfter(claimant.startsAt())
                && claimant.assetIds().contains(reservation.assetId());
    }
}
