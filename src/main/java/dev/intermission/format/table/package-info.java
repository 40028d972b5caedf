/** Reads a table from CSV or xlsx as people save them, and writes CSV that a spreadsheet opens safely. */
@NullMarked
package dev.intermission.format.table;

import org.jspecify.annotations.NullMarked;
