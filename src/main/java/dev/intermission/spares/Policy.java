package dev.intermission.spares;

/**
 * One choice of (T, S, Q).
 *
 * @param interval T, the time between block replacements
 * @param reorderPoint S, the stock position at which parts are ordered
 * @param orderQuantity Q, the size of an order
 */
public record Policy(double interval, int reorderPoint, int orderQuantity) {}
