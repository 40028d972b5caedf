/** The register of types, parts, crew and assets; each asset's history; and the state that follows from it. */
@NullMarked
package dev.intermission.fleet;

import org.jspecify.annotations.NullMarked;
