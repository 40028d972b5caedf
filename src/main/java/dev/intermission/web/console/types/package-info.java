/** Asset types, with their services and components. */
@NullMarked
package dev.intermission.web.console.types;

import org.jspecify.annotations.NullMarked;
