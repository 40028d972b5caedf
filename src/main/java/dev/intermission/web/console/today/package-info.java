/** The first page: what needs someone today. */
@NullMarked
package dev.intermission.web.console.today;

import org.jspecify.annotations.NullMarked;
