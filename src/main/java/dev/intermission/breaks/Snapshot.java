package dev.intermission.breaks;

import dev.intermission.model.Problem;
import java.time.Instant;
import java.util.Map;

/**
 * A break's problem at one moment, with what a planner should know of how it was put together.
 *
 * @param lastReports when each asset that has reported last did so
 */
record Snapshot(Problem problem, Caveats caveats, Map<String, Instant> lastReports) {}
