package dev.intermission.sheets;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.intermission.format.Field;
import dev.intermission.format.Json;
import dev.intermission.format.Names;
import dev.intermission.format.ProblemReader;
import dev.intermission.format.table.Cell;
import dev.intermission.format.table.Table;
import dev.intermission.model.Bay;
import dev.intermission.model.Fleet;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/** A sheet of parts, bays, asset types, services, crew or assets, read as the entries of a problem file. */
public final class FleetSheet {
    private final ImportKind kind;
    private final Table table;
    private final Draft draft;

    public FleetSheet(ImportKind kind, Table table) {
        this.kind = kind;
        this.table = table;
        this.draft = new Draft(table);
    }

    /**
     * The sheet's entries. One that is registered keeps whatever the sheet has no column for.
     *
     * @param registered the entries of this kind, by id; bays by their key
     */
    public Fleet read(Map<String, ? extends Record> registered) {
        String list = Names.of(kind == ImportKind.SERVICES ? ImportKind.ASSET_TYPES : kind);
        ObjectNode document = JsonNodeFactory.instance.objectNode();
        ArrayNode entries = document.putArray(list);
        Map<String, List<Table.Row>> rowsById = new LinkedHashMap<>();
        table.rows()
                .forEach(row -> rowsById.computeIfAbsent(key(row), id -> new ArrayList<>())
                        .add(row));
        Cell last = idCell(table.rows().get(table.rows().size() - 1));
        if (!registered.containsKey(last.text())) {
            refuseTotals(last);
        }
        rowsById.forEach((id, rows) -> {
            Record known = registered.get(id);
            ObjectNode entry = known == null ? document.objectNode() : (ObjectNode) Json.tree(known);
            fill(entry, list + "[" + entries.size() + "]", rows);
            entries.add(entry);
        });
        return placingFaults(() -> Field.read(document, ProblemReader::fleet));
    }

    /** Does work on what {@link #read} gave, with any fault placed at its row and column. */
    public <T> T placingFaults(Supplier<T> work) {
        return draft.placingFaults(work);
    }

    static void refuseTotals(Cell lastId) {
        if (Cell.keyword(lastId.text()).matches("((grand |sub-?)?totals?|sum):?")) {
            lastId.reject(Names.quote(lastId.text())
                    + " looks like a row of totals; delete it, or move it up if it is an entry");
        }
    }

    private void fill(ObjectNode entry, String path, List<Table.Row> rows) {
        if (kind == ImportKind.ASSET_TYPES) {
            TypeRows type = new TypeRows(draft, entry, path);
            rows.forEach(type::add);
            type.finish();
            return;
        }
        if (kind == ImportKind.SERVICES) {
            fillServices(entry, path, rows);
            return;
        }
        if (draft.has(Fields.MISSION_DURATION)) {
            entry.remove("missionEstimated");
        }
        draft.clear(entry, kind.columns());
        draft.fill(entry, path, kind.columns(), rows.get(0));
        rows.stream()
                .skip(1)
                .map(this::idCell)
                .forEach(again -> again.reject(Names.quote(again.text()) + " is also in row "
                        + rows.get(0).number()));
    }

    /** A service that the rows leave out stays. */
    private void fillServices(ObjectNode type, String path, List<Table.Row> rows) {
        draft.clear(type, Fields.SERVICED_TYPE);
        ArrayNode services = type.withArrayProperty("services");
        List<String> ids = new ArrayList<>(services.valueStream()
                .map(service -> service.path("id").asText())
                .toList());
        Set<String> begun = new HashSet<>();
        for (Table.Row row : rows) {
            draft.fill(type, path, Fields.SERVICED_TYPE, row);
            String id = row.get(Fields.SERVICE.get(0).column()).text();
            if (!ids.contains(id)) {
                ids.add(id);
                services.addObject();
            }
            ObjectNode service = (ObjectNode) services.get(ids.indexOf(id));
            if (begun.add(id)) {
                draft.clear(service, Fields.SERVICE);
            }
            draft.fill(service, path + ".services[" + ids.indexOf(id) + "]", Fields.SERVICE, row);
        }
    }

    private Cell idCell(Table.Row row) {
        return row.get(kind.columns().get(0).column());
    }

    private String key(Table.Row row) {
        String id = idCell(row).text();
        return kind != ImportKind.BAYS || row.get(Fields.BAY_DEPOT.column()).isBlank()
                ? id
                : Bay.key(id, row.get(Fields.BAY_DEPOT.column()).text());
    }
}
