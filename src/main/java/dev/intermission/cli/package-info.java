/** The commands. Only {@code serve} and {@code demo} start the service. */
@NullMarked
package dev.intermission.cli;

import org.jspecify.annotations.NullMarked;
