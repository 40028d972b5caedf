package dev.intermission.sheets;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.format.ProblemReader;
import dev.intermission.format.table.Cell;
import dev.intermission.format.table.Table;
import dev.intermission.model.ComponentState;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A sheet of components, each with its status and age. */
public final class StateSheet {
    private static final Map<String, ComponentState.Status> STATUSES = statuses();

    /** One component of one asset. */
    public record Position(String asset, String component) {}

    private final Table table;
    private final Map<Position, Cell> serials = new HashMap<>();
    private final Set<List<String>> ageless = new HashSet<>();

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
        Draft draft = new Draft(table);
        ObjectNode document = JsonNodeFactory.instance.objectNode();
        ArrayNode details = document.putArray("rows");
        List<String> detailed = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            Cell asset = row.get(Fields.STATE_ASSET.column());
            Cell component = row.get(Fields.STATE_COMPONENT.column());
            Cell age = row.get(Fields.STATE_AGE.column());
            ComponentState state = new ComponentState(
                    component.text(),
                    row.get(Fields.STATE_STATUS.column()).choice(STATUSES),
                    age.isBlank() ? 0 : age.number(),
                    null);
            List<String> key = List.of(asset.text(), state.id());
            Long earlier = firstRows.putIfAbsent(key, row.number());
            if (ListedAssets.has(asset, "component", component, components) && earlier != null) {
                component.reject(
                        Names.quote(state.id()) + " of " + Names.quote(asset.text()) + " is also in row " + earlier);
            }
            Cell serial = row.get(Fields.SERIAL.column());
            Long sameUnit = serial.isBlank() ? null : firstRows.putIfAbsent(List.of(serial.text()), row.number());
            if (sameUnit != null) {
                serial.reject(Names.quote(serial.text()) + " is also in row " + sameUnit
                        + "; a serial number names one unit");
            }
            if (!serial.isBlank()) {
                serials.put(new Position(asset.text(), state.id()), serial);
            }
            if (age.isBlank()) {
                ageless.add(key);
            }
            if (Fields.STATE_DETAILS.stream()
                    .skip(1)
                    .anyMatch(field -> !row.get(field.column()).isBlank())) {
                draft.fill(
                        details.addObject()
                                .put("status", Names.of(state.status()))
                                .put("age", state.age()),
                        "rows[" + detailed.size() + "]",
                        Fields.STATE_DETAILS,
                        row);
                detailed.add(asset.text());
            }
            states.computeIfAbsent(asset.text(), id -> new ArrayList<>()).add(state);
        }
        List<ComponentState> whole = draft.placingFaults(
                () -> Field.read(document, root -> root.get("rows").list(ProblemReader::state)));
        Map<List<String>, ComponentState> byKey = new HashMap<>();
        for (int i = 0; i < whole.size(); i++) {
            byKey.put(List.of(detailed.get(i), whole.get(i).id()), whole.get(i));
        }
        states.forEach((asset, listed) ->
                listed.replaceAll(state -> byKey.getOrDefault(List.of(asset, state.id()), state)));
        return states;
    }

    /** Rejects the serial number of a row that was {@link #read}, if its unit is elsewhere and no row puts another there. */
    public void checkUnit(Position row, Map<String, Position> fitted) {
        Cell serial = serials.get(row);
        Position holder = serial == null ? null : fitted.get(serial.text());
        if (serial != null && holder != null && !serials.containsKey(holder)) {
            serial.reject("%s is fitted as %s of %s; a serial number names one unit, so record a move"
                    .formatted(
                            Names.quote(serial.text()), Names.quote(holder.component()), Names.quote(holder.asset())));
        }
    }

    public Set<String> serials() {
        return table.texts(Fields.SERIAL.column());
    }

    public void throwIfFaulty() {
        table.throwIfFaulty();
    }

    /** Whether a row that was {@link #read} has an age. One that has none is read as 0. */
    public boolean givesAge(String asset, String component) {
        return !ageless.contains(List.of(asset, component));
    }

    private static Map<String, ComponentState.Status> statuses() {
        Map<String, ComponentState.Status> statuses = new LinkedHashMap<>();
        for (ComponentState.Status status : ComponentState.Status.values()) {
            statuses.put(Names.of(status), status);
        }
        return statuses;
    }
}
