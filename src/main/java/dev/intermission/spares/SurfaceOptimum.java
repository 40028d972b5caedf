package dev.intermission.spares;

/** The most desirable point of the fitted surfaces, where S and Q need not be whole. */
public record SurfaceOptimum(
        double interval,
        double reorderPoint,
        double orderQuantity,
        double cost,
        double availability,
        double desirability) {
    double[] factors() {
        return new double[] {interval, reorderPoint, orderQuantity};
    }
}
