/** What the columns of users' spreadsheets mean: lives to fit, and the pieces of a fleet. */
@NullMarked
package dev.intermission.sheets;

import org.jspecify.annotations.NullMarked;
