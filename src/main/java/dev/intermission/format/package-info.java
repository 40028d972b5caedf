/** Reads and writes users' files. Every fault in an input is reported with its place and its value. */
@NullMarked
package dev.intermission.format;

import org.jspecify.annotations.NullMarked;
