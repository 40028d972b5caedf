package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.fleet.Due;
import dev.intermission.fleet.DueList;
import dev.intermission.model.InvalidInputException;
import dev.intermission.store.Page;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/due")
@Tag(name = "Assets")
@Produces(APPLICATION_JSON)
public class DueResource {
    private static final int MOST_DAYS = 36_600;

    private final DueList due;

    DueResource(DueList due) {
        this.due = due;
    }

    @GET
    @Operation(summary = "List the services and replacements that fall due, soonest first")
    public Page<Due> list(
            @QueryParam("withinDays") @DefaultValue("28") Integer withinDays,
            @QueryParam("assetId") @Nullable String assetId,
            @QueryParam("depot") @Nullable String depot,
            @BeanParam Paging paging) {
        if (withinDays < 0 || withinDays > MOST_DAYS) {
            throw new InvalidInputException("withinDays", "must be from 0 to " + MOST_DAYS + ", not " + withinDays);
        }
        return due.within(withinDays, assetId, depot, paging.range());
    }
}
