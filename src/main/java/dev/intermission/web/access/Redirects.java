package dev.intermission.web.access;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** Sends a browser on to a page of the console. */
public final class Redirects {
    public static final String CONSOLE = "/console";

    private Redirects() {}

    /** The location stays relative, so that it is right behind a proxy too. */
    public static Response.ResponseBuilder to(String location) {
        return Response.status(Response.Status.SEE_OTHER).header(HttpHeaders.LOCATION, location);
    }

    /** The page asked for if it is ours, else the first: no link or form may send its reader on to another site. */
    public static String ownPage(@Nullable String asked) {
        return asked != null && asked.matches(CONSOLE + "([/?][!-~&&[^\\\\]]*)?") ? asked : CONSOLE;
    }
}
