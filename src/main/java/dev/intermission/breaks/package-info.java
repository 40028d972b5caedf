/** Breaks: scheduled, claimed when due, planned from a snapshot, approved, changed and cancelled. */
@NullMarked
package dev.intermission.breaks;

import org.jspecify.annotations.NullMarked;
