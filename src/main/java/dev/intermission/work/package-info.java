/** The events about work, in and out. The packages below it turn plans into that work, and follow it. */
@NullMarked
package dev.intermission.work;

import org.jspecify.annotations.NullMarked;
