/** Turns a plan into tasks and documents, and keeps what they need from being promised or retired. */
@NullMarked
package dev.intermission.work.booking;

import org.jspecify.annotations.NullMarked;
