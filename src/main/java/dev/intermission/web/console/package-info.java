/**
 * The web console, with a package for each subject. A page is a class that calls the operations and fills a template
 * with a view record, against which the build checks the template's expressions.
 */
@NullMarked
package dev.intermission.web.console;

import org.jspecify.annotations.NullMarked;
