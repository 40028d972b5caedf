/** Fits lifetimes to field data by maximum likelihood, with censoring and truncation. */
@NullMarked
package dev.intermission.reliability.fitting;

import org.jspecify.annotations.NullMarked;
