/** Says why a plan is as it is: what each asset lacks, and what each limit is worth. */
@NullMarked
package dev.intermission.planning.explain;

import org.jspecify.annotations.NullMarked;
