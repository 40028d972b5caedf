/** Parts, their stock, orders and deliveries. */
@NullMarked
package dev.intermission.web.console.parts;

import org.jspecify.annotations.NullMarked;
