/** The fleet, its assets and their types. */
@NullMarked
package dev.intermission.web.console.assets;

import org.jspecify.annotations.NullMarked;
