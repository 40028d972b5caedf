/** The outbox's events over HTTP, for systems that have no Kafka. */
@NullMarked
package dev.intermission.webhooks;

import org.jspecify.annotations.NullMarked;
