/** The web console: a class for each page, which calls the operations and fills a template with a view record. */
@NullMarked
package dev.intermission.web.console;

import org.jspecify.annotations.NullMarked;
