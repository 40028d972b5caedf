/** Flies a fleet through many missions and breaks, to measure what planning is worth beside simple rules. */
@NullMarked
package dev.intermission.simulation;

import org.jspecify.annotations.NullMarked;
