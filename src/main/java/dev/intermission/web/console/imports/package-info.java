/** Spreadsheets on their way in. */
@NullMarked
package dev.intermission.web.console.imports;

import org.jspecify.annotations.NullMarked;
