/** The reports' pages. */
@NullMarked
package dev.intermission.web.console.reports;

import org.jspecify.annotations.NullMarked;
