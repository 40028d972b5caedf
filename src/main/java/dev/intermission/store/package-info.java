/** What the operations share: the database, paging, the record of changes, settings and background loops. */
@NullMarked
package dev.intermission.store;

import org.jspecify.annotations.NullMarked;
