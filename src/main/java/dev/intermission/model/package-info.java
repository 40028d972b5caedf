/** The planning problem and the plan, as immutable values. Names match the file format. */
@NullMarked
package dev.intermission.model;

import org.jspecify.annotations.NullMarked;
