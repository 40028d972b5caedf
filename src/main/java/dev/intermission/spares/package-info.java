/** The spare policy study: block replacement every T, and an order of Q parts when the stock position falls to S. */
@NullMarked
package dev.intermission.spares;

import org.jspecify.annotations.NullMarked;
