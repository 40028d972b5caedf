/** The course of a search: the steps of the objective in their order, and when to stop. */
@NullMarked
package dev.intermission.planning.search;

import org.jspecify.annotations.NullMarked;
