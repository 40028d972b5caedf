/** Events that are stored with the change that they announce, for the relay to carry to Kafka. */
@NullMarked
package dev.intermission.outbox;

import org.jspecify.annotations.NullMarked;
