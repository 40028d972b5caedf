/** Forecasts, lifetime fits and spare studies. */
@NullMarked
package dev.intermission.web.console.studies;

import org.jspecify.annotations.NullMarked;
