package dev.intermission.work;

import java.util.List;

/**
 * The work on one asset in one break.
 *
 * @param revision rises with each change, whether of the plan or of a task's status
 * @param cost its tasks and the asset's set-up
 * @param withdrawnTaskIds tasks that it listed before the latest replan, and lists no more
 */
public record WorkOrder(
        String workOrderId,
        String breakId,
        int revision,
        WorkStatus status,
        String assetId,
        double reliabilityBefore,
        double reliability,
        double cost,
        List<Job> tasks,
        List<String> withdrawnTaskIds) {}
