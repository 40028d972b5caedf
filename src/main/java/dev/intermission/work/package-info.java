/** What becomes of a plan: its tasks, the papers that announce them, the parts that they use and who is free. */
@NullMarked
package dev.intermission.work;

import org.jspecify.annotations.NullMarked;
