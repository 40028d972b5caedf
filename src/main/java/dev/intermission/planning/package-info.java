/** Chooses the work for a break, and proves how near the best that choice is. docs/method.md tells how. */
@NullMarked
package dev.intermission.planning;

import org.jspecify.annotations.NullMarked;
