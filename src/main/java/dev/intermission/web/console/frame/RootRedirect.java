package dev.intermission.web.console.frame;

import dev.intermission.web.access.Redirects;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;

/** Whoever opens the service's address in a browser wants the console. */
@Path("/")
public class RootRedirect {
    @GET
    public Response toConsole() {
        return Redirects.to(Links.HOME).build();
    }
}
