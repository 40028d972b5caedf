package dev.intermission.model;

import java.time.Period;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Work that falls due by use or by date, whichever comes first, such as an oil change or an inspection. The other fields are
 * those of an {@link Action}.
 *
 * @param everyUse of the asset's own meter
 * @param everyMeter of its other meters, by name
 * @param includes the services that doing this one also does
 */
public record Service(
        String id,
        @Nullable Double everyUse,
        @Nullable Period everyTime,
        Map<String, Double> everyMeter,
        List<String> includes,
        double hours,
        Map<String, Double> hoursByGrade,
        double cost,
        @Nullable String skill,
        @Nullable String part,
        @Nullable Integer people,
        Map<String, Integer> needs,
        @Nullable String bay,
        @Nullable Integer partQuantity) {
    /** The action of a service's task. */
    public static final String ACTION = "service";

    public Service {
        everyMeter = Collections.unmodifiableMap(new LinkedHashMap<>(everyMeter));
        includes = List.copyOf(includes);
        hoursByGrade = Collections.unmodifiableMap(new LinkedHashMap<>(hoursByGrade));
        needs = Collections.unmodifiableMap(new LinkedHashMap<>(needs));
    }

    public Action action() {
        return new Action(
                ACTION,
                Action.When.ANY,
                0,
                hours,
                hoursByGrade,
                cost,
                skill,
                part,
                people,
                needs,
                bay,
                partQuantity,
                null);
    }

    /** As the planner takes it: a component that never fails, and so is worked on only where that is asked for. */
    public Component asComponent() {
        return new Component(id, Component.NO_LIFETIME, List.of(action()));
    }
}
