/** The site's own affairs: its settings, the record of changes, and refused messages. */
@NullMarked
package dev.intermission.web.console.site;

import org.jspecify.annotations.NullMarked;
