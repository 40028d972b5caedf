/** Draws charts as SVG that needs no script, style sheet or font file, and so is safe to put inline in a page. */
@NullMarked
package dev.intermission.format.chart;

import org.jspecify.annotations.NullMarked;
