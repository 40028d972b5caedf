package dev.intermission.web.api;

import dev.intermission.breaks.Solves;
import dev.intermission.planning.Search;
import jakarta.ws.rs.QueryParam;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** The query parameters of a solve that the caller waits for. */
public class SearchQuery {
    @QueryParam("timeLimitSeconds")
    @Parameter(description = "30 if not given; at most 600")
    @Nullable
    Double timeLimitSeconds;

    @QueryParam("gap")
    @Parameter(description = "Stop once the plan is proved to be within this fraction of the best")
    @Nullable
    Double gap;

    Search search() {
        return Solves.search(timeLimitSeconds, gap);
    }
}
