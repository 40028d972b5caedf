package dev.intermission.sheets;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Names;
import dev.intermission.format.table.Cell;
import dev.intermission.format.table.Table;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** Builds one asset type from its rows, one for each component and action. Its subsystems are in series. */
final class TypeRows {
    private static final class Subsystem {
        final Set<String> members = new LinkedHashSet<>();
        Cell needed;

        Subsystem(Cell needed) {
            this.needed = needed;
        }
    }

    private final Draft draft;
    private final ObjectNode type;
    private final String path;
    private final Map<String, ObjectNode> registered = new LinkedHashMap<>();

    /** Whether the rows are the whole type. With no subsystem column they only amend one that is registered. */
    private final boolean isWhole;

    private final ArrayNode components;
    private final Map<String, JsonNode> registeredActions = new HashMap<>();
    private final Map<String, Integer> positions = new LinkedHashMap<>();
    private final Map<String, Subsystem> subsystems = new LinkedHashMap<>();

    /** {@code type} is the entry as registered, or an empty one; what no column can say of it is kept. */
    TypeRows(Draft draft, ObjectNode type, String path) {
        this.draft = draft;
        this.type = type;
        this.path = path;
        type.path("components")
                .forEach(component -> registered.put(component.path("id").asText(), (ObjectNode) component));
        this.isWhole = registered.isEmpty() || draft.has(Fields.SUBSYSTEM);
        this.components = isWhole ? type.putArray("components") : type.withArrayProperty("components");
        draft.clear(type, Fields.TYPE);
    }

    void add(Table.Row row) {
        draft.fill(type, path, Fields.TYPE, row);
        String id = row.get(Fields.COMPONENT.get(0).column()).text();
        int position = positions.computeIfAbsent(id, this::begin);
        ObjectNode component = (ObjectNode) components.get(position);
        String componentPath = path + ".components[" + position + "]";
        draft.fill(component, componentPath, Fields.COMPONENT, row);
        if (Fields.ACTION.stream().anyMatch(field -> !row.get(field.column()).isBlank())) {
            addAction(id, component.withArrayProperty("actions"), componentPath, row);
        }
        addToSubsystem(id, row.get(Fields.SUBSYSTEM.column()), row.get(Fields.NEEDED.column()));
    }

    /** Writes the structure, once every row is in. */
    void finish() {
        if (isWhole) {
            writeStructure();
        } else {
            addNewComponentsInSeries();
        }
    }

    private void addNewComponentsInSeries() {
        List<String> added = positions.keySet().stream()
                .filter(id -> !registered.containsKey(id))
                .toList();
        if (!added.isEmpty()) {
            JsonNode structure = type.get("structure");
            ArrayNode series = structure.get("series") instanceof ArrayNode members
                    ? members
                    : type.putObject("structure").putArray("series").add(structure);
            added.forEach(series::add);
        }
    }

    private void writeStructure() {
        ObjectNode blocks = type.putObject("blocks");
        ArrayNode series = type.putObject("structure").putArray("series");
        Set<String> alone = new LinkedHashSet<>(positions.keySet());
        subsystems.forEach((name, subsystem) -> {
            alone.removeAll(subsystem.members);
            // A block's name may not be a component's, so such a block goes unnamed.
            if (positions.containsKey(name)) {
                writeGate(series.addObject(), name, subsystem);
            } else {
                series.add(name);
                writeGate(blocks.putObject(name), name, subsystem);
            }
        });
        alone.forEach(series::add);
    }

    /** Readies a component for its rows, and returns its place in the list. */
    private int begin(String id) {
        ObjectNode component = registered.getOrDefault(id, type.objectNode());
        if (draft.has(Fields.ACTION.get(0))) {
            registeredActions.put(id, component.path("actions"));
            component.remove("actions");
        }
        draft.clear(component, Fields.COMPONENT);
        if (Fields.COMPONENT.stream().anyMatch(field -> field.path().startsWith("lifetime.") && draft.has(field))) {
            component.remove("lifetime");
        }
        if (!isWhole && registered.containsKey(id)) {
            return List.copyOf(registered.keySet()).indexOf(id);
        }
        components.add(component);
        return components.size() - 1;
    }

    /** A component that is in two subsystems may list its actions under both. */
    private void addAction(String component, ArrayNode actions, String componentPath, Table.Row row) {
        String id = row.get(Fields.ACTION.get(0).column()).text();
        int position = IntStream.range(0, actions.size())
                .filter(i -> actions.get(i).path("id").asText().equals(id))
                .findFirst()
                .orElse(actions.size());
        if (position == actions.size()) {
            actions.add(newAction(component, id));
        }
        draft.fill(
                (ObjectNode) actions.get(position), componentPath + ".actions[" + position + "]", Fields.ACTION, row);
    }

    private ObjectNode newAction(String component, String id) {
        ObjectNode action = registeredActions
                .getOrDefault(component, MissingNode.getInstance())
                .valueStream()
                .filter(known -> known.path("id").asText().equals(id))
                .map(ObjectNode.class::cast)
                .findFirst()
                .orElseGet(type::objectNode);
        draft.clear(action, Fields.ACTION);
        return action;
    }

    private void addToSubsystem(String component, Cell name, Cell needed) {
        if (name.isBlank()) {
            boolean listedBefore =
                    subsystems.values().stream().anyMatch(subsystem -> subsystem.members.contains(component));
            if (!needed.isBlank() && !listedBefore && count(needed, 1) != 1) {
                needed.reject("goes with a subsystem, and this row names none");
            }
            return;
        }
        Subsystem subsystem = subsystems.computeIfAbsent(name.text(), first -> new Subsystem(needed));
        subsystem.members.add(component);
        if (subsystem.needed.isBlank() && !needed.isBlank()) {
            subsystem.needed = needed;
        } else if (!needed.isBlank() && count(needed, -1) != count(subsystem.needed, -1)) {
            needed.reject(Names.quote(needed.text()) + " contradicts " + Names.quote(subsystem.needed.text()) + " at "
                    + subsystem.needed.place());
        }
    }

    private static void writeGate(ObjectNode gate, String name, Subsystem subsystem) {
        int size = subsystem.members.size();
        long needed = subsystem.needed.isBlank() ? (size == 1 ? 1 : 0) : count(subsystem.needed, size);
        if (needed < 1 || needed > size) {
            subsystem.needed.reject("must say how many of the " + size + " components of " + Names.quote(name)
                    + " must work: a number from 1 to " + size + ", or all");
        }
        ArrayNode members = needed == size
                ? gate.putArray("series")
                : needed == 1
                        ? gate.putArray("parallel")
                        : gate.put("atLeast", needed).putArray("of");
        subsystem.members.forEach(members::add);
    }

    private static long count(Cell needed, int ifAll) {
        return Cell.keyword(needed.text()).equals("all") ? ifAll : needed.whole();
    }
}
