/** The chance that an asset completes a mission, from its structure and the condition of its components. */
@NullMarked
package dev.intermission.reliability;

import org.jspecify.annotations.NullMarked;
