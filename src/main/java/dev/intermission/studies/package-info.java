/** Runs the studies as bounded background jobs, keeps their results, and applies them to the fleet when told to. */
@NullMarked
package dev.intermission.studies;

import org.jspecify.annotations.NullMarked;
