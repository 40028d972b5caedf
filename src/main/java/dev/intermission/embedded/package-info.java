/** A real PostgreSQL and a real Kafka broker on loopback, for an installation that has been given neither. */
@NullMarked
package dev.intermission.embedded;

import org.jspecify.annotations.NullMarked;
