/** Events that are stored with the change that they announce, to be carried to Kafka and to webhooks. */
@NullMarked
package dev.intermission.outbox;

import org.jspecify.annotations.NullMarked;
