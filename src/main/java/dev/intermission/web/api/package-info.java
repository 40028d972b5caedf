/** The HTTP API. A resource reads the request, calls one operation and returns what that gives. */
@NullMarked
package dev.intermission.web.api;

import org.jspecify.annotations.NullMarked;
