/** Work orders, assignments and outsourcing requests, and their revisions. */
@NullMarked
package dev.intermission.work.documents;

import org.jspecify.annotations.NullMarked;
