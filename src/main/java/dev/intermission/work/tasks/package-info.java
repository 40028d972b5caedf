/** Tasks, the reports on them, and what their progress does to history, stock and documents. */
@NullMarked
package dev.intermission.work.tasks;

import org.jspecify.annotations.NullMarked;
