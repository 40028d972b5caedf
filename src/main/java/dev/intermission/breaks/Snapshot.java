package dev.intermission.breaks;

import dev.intermission.model.Problem;
import dev.intermission.work.Job;
import java.time.Instant;
import java.util.List;
import java.util.Map;

/**
 * A break's problem at one moment, with what a planner should know of how it was put together.
 *
 * @param lastReports when each asset that has reported last did so
 * @param apart tasks of the break that have begun, but that the problem leaves out
 */
record Snapshot(Problem problem, Caveats caveats, Map<String, Instant> lastReports, List<Job> apart) {}
