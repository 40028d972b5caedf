/** What every page shares: the request, forms, lists, links and words. */
@NullMarked
package dev.intermission.web.console.frame;

import org.jspecify.annotations.NullMarked;
