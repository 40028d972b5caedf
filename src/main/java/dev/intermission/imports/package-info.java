/** Spreadsheets in and out of the running service. */
@NullMarked
package dev.intermission.imports;

import org.jspecify.annotations.NullMarked;
