/** Private folders, and the cache of programs and libraries that come packed in jars. */
@NullMarked
package dev.intermission.disk;

import org.jspecify.annotations.NullMarked;
