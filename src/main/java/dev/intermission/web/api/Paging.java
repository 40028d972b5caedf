package dev.intermission.web.api;

import dev.intermission.model.InvalidInputException;
import dev.intermission.store.Page;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;

/** The query parameters of every list. */
public class Paging {
    @QueryParam("offset")
    @DefaultValue("0")
    @Parameter(description = "How many items to skip")
    Integer offset = 0;

    @QueryParam("limit")
    @DefaultValue("100")
    @Parameter(description = "How many items to return, up to 1000")
    Integer limit = 0;

    public Page.Range range() {
        if (offset < 0 || offset > 1_000_000_000) {
            throw new InvalidInputException("offset", "must be from 0 to 1000000000, not " + offset);
        }
        if (limit < 1 || limit > Page.Range.MOST) {
            throw new InvalidInputException("limit", "must be from 1 to " + Page.Range.MOST + ", not " + limit);
        }
        return new Page.Range(offset, limit);
    }
}
