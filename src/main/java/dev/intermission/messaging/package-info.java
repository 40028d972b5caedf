/** The edge with Kafka: consumers, dead letters, the outbox relay, and their health. */
@NullMarked
package dev.intermission.messaging;

import org.jspecify.annotations.NullMarked;
