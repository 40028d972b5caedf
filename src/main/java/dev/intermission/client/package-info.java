/** Talks to a running service from outside, over HTTP and Kafka, as any other system would. */
@NullMarked
package dev.intermission.client;

import org.jspecify.annotations.NullMarked;
