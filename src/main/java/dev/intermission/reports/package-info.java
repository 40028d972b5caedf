/** What the fleet has cost, how it has done, and what it will need. docs/planner/reports.md defines each figure. */
@NullMarked
package dev.intermission.reports;

import org.jspecify.annotations.NullMarked;
