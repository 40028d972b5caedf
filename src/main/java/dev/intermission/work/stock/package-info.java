/** Parts on the shelf, on order and on their way, and how many of them a break may use. */
@NullMarked
package dev.intermission.work.stock;

import org.jspecify.annotations.NullMarked;
