/** Who and what the workshop has: people, their shifts and absences, and bays. */
@NullMarked
package dev.intermission.web.console.people;

import org.jspecify.annotations.NullMarked;
