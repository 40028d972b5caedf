package dev.intermission.work;

import java.util.List;

/**
 * The work asked of one contractor in one break.
 *
 * @param status planned or cancelled: progress is told on the work orders
 * @param cost its tasks, with their parts, and the fixed cost of each of its people
 * @param withdrawnTaskIds tasks that it listed before the latest replan, and lists no more
 */
public record OutsourcingRequest(
        String requestId,
        String breakId,
        int revision,
        WorkStatus status,
        String crew,
        double cost,
        List<Job> tasks,
        List<String> withdrawnTaskIds) {}
