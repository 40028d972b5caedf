package dev.intermission.web.api;

import dev.intermission.format.table.DecimalMark;
import dev.intermission.format.table.Table;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The query parameters that settle an ambiguous spreadsheet. */
public class SheetQuery {
    @QueryParam("sheet")
    @Parameter(description = "The sheet to read, where several in a workbook have the columns")
    @Nullable
    String sheet;

    @QueryParam("decimal")
    @Parameter(description = "The decimal mark, where the file does not show whether 1,234 is over a thousand")
    @Nullable
    DecimalMark decimal;

    Table.Hints hints() {
        return new Table.Hints(sheet, decimal);
    }
}
