/** From a record's bytes to an event's fields, however its producer wrote and wrapped them. */
@NullMarked
package dev.intermission.messaging.decoding;

import org.jspecify.annotations.NullMarked;
