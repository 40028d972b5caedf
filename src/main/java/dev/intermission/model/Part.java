package dev.intermission.model;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A kind of spare.
 *
 * @param stock null where there is no limit
 * @param reorderPoint the service orders more when the stock position falls to this
 * @param orderQuantity how many it then orders
 */
public record Part(
        String id,
        double price,
        @Nullable Integer stock,
        @Nullable Reconditioned reconditioned,
        @Nullable Integer reorderPoint,
        @Nullable Integer orderQuantity) {
    /**
     * The used units in a part's pool. Either the price or both exponents are given.
     *
     * @param share the chance that a unit drawn from the pool is a used one
     */
    public record Reconditioned(
            double share,
            double age,
            @Nullable Double price,
            @Nullable Double discountExponent,
            @Nullable Double ageingExponent) {
        /** The price given, else newPrice / (1 + age)^discountExponent + age^ageingExponent. */
        public double priceGiven(double newPrice) {
            if (price != null) {
                return price;
            }
            return newPrice / Math.pow(1 + age, requireNonNull(discountExponent))
                    + Math.pow(age, requireNonNull(ageingExponent));
        }
    }

    public Part(String id, double price, @Nullable Integer stock, @Nullable Reconditioned reconditioned) {
        this(id, price, stock, reconditioned, null, null);
    }

    /** The mean price of one unit drawn from the pool. */
    public double unitPrice() {
        if (reconditioned == null) {
            return price;
        }
        return (1 - reconditioned.share()) * price + reconditioned.share() * reconditioned.priceGiven(price);
    }

    public Part withStock(@Nullable Integer other) {
        return new Part(id, price, other, reconditioned, reorderPoint, orderQuantity);
    }
}
