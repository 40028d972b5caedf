package dev.intermission.web.api;

import dev.intermission.format.table.DateOrder;
import dev.intermission.format.table.Mapping;
import dev.intermission.format.table.Table;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The query parameters that say what an imported file's own headings mean, and what it leaves out. */
public class MappingQuery extends SheetQuery {
    @QueryParam("dates")
    @Parameter(description = "How to read 01/02/2026, where the file's other dates do not show it")
    @Nullable
    DateOrder dates;

    @QueryParam("map")
    @Parameter(
            description =
                    "HEADING=COLUMN, or HEADING= to leave it unread. An import remembers it for files with the same headings.")
    List<String> map = List.of();

    @QueryParam("set")
    @Parameter(description = "COLUMN=VALUE, for each row that has none")
    List<String> set = List.of();

    @Override
    Table.Hints hints() {
        return new Table.Hints(sheet, decimal, dates, Mapping.parse(map, set));
    }
}
