package dev.intermission.sheets;

import dev.intermission.format.Names;
import dev.intermission.format.table.Cell;
import dev.intermission.format.table.Table;
import dev.intermission.model.ComponentState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A sheet of components, each with its status and age. */
public final class StateSheet {
    private static final Map<String, ComponentState.Status> STATUSES = statuses();

    private final Table table;

    public StateSheet(Table table) {
        this.table = table;
    }

    /**
     * The states of each asset, in the sheet's order.
     *
     * @param components the components of each asset that is in service
     */
    public Map<String, List<ComponentState>> read(Map<String, Set<String>> components) {
        Map<String, List<ComponentState>> states = new LinkedHashMap<>();
        Map<List<String>, Long> firstRows = new HashMap<>();
        for (Table.Row row : table.rows()) {
            Cell asset = row.get(Fields.STATE_ASSET.column());
            Cell component = row.get(Fields.STATE_COMPONENT.column());
            ComponentState state = new ComponentState(
                    component.text(),
                    row.get(Fields.STATE_STATUS.column()).choice(STATUSES),
                    row.get(Fields.STATE_AGE.column()).number(),
                    null);
            Set<String> known = components.get(asset.text());
            Long earlier = firstRows.putIfAbsent(List.of(asset.text(), state.id()), row.number());
            if (known == null) {
                String hint = Names.suggestion(asset.text(), components.keySet());
                asset.reject(Names.unknown("asset", asset.text()) + " in service"
                        + (hint.isEmpty() ? "; import its sheet first" : hint));
            } else if (!known.contains(state.id())) {
                component.reject(Names.quote(asset.text()) + " has no component " + Names.quote(state.id())
                        + Names.suggestion(state.id(), known));
            } else if (earlier != null) {
                component.reject(
                        Names.quote(state.id()) + " of " + Names.quote(asset.text()) + " is also in row " + earlier);
            }
            states.computeIfAbsent(asset.text(), id -> new ArrayList<>()).add(state);
        }
        table.throwIfFaulty();
        return states;
    }

    private static Map<String, ComponentState.Status> statuses() {
        Map<String, ComponentState.Status> statuses = new LinkedHashMap<>();
        for (ComponentState.Status status : ComponentState.Status.values()) {
            statuses.put(Names.of(status), status);
        }
        return statuses;
    }
}
