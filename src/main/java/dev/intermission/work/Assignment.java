package dev.intermission.work;

import java.util.List;

/**
 * The work of one in-house person in one break.
 *
 * @param status planned or cancelled: progress is told on the work orders
 * @param withdrawnTaskIds tasks that it listed before the latest replan, and lists no more
 */
public record Assignment(
        String assignmentId,
        String breakId,
        int revision,
        WorkStatus status,
        String crew,
        int member,
        List<Job> tasks,
        List<String> withdrawnTaskIds) {}
