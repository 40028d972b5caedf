/** Work orders, tasks and job cards. */
@NullMarked
package dev.intermission.web.console.work;

import org.jspecify.annotations.NullMarked;
