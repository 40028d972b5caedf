package dev.intermission.breaks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The stores' own book of pumps, kept from what was sent to the service and from nothing that it answered. */
final class Ledger {
    private final Map<String, Double> lastCompleted = new HashMap<>();
    private final Map<String, Double> lastReopened = new HashMap<>();
    private final int unitsPerTask;
    private int arrived;
    private int onTheWay;

    Ledger(int opening, int unitsPerTask) {
        this.unitsPerTask = unitsPerTask;
        arrived = opening;
    }

    void deliver(int units, boolean hasArrived) {
        arrived += hasArrived ? units : 0;
        onTheWay += hasArrived ? 0 : units;
    }

    void report(String taskId, String status, double hour) {
        if (status.equals("completed")) {
            lastCompleted.merge(taskId, hour, Math::max);
        } else if (status.equals("reopened")) {
            lastReopened.merge(taskId, hour, Math::max);
        }
    }

    boolean isDone(String taskId) {
        return lastCompleted.containsKey(taskId)
                && lastCompleted.get(taskId) > lastReopened.getOrDefault(taskId, Double.NEGATIVE_INFINITY);
    }

    long onHand(List<String> tasksThatFitAPump) {
        return arrived
                - unitsPerTask * tasksThatFitAPump.stream().filter(this::isDone).count();
    }

    int onTheWay() {
        return onTheWay;
    }

    long unitsFor(List<JsonNode> tasks) {
        return unitsPerTask * tasks.stream().filter(task -> task.has("part")).count();
    }
}
