/** Bin packing: tasks of known length into shifts of one length. */
@NullMarked
package dev.intermission.planning.packing;

import org.jspecify.annotations.NullMarked;
