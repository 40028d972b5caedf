package dev.intermission.web.console.frame;

import dev.intermission.web.api.ProblemDetail;
import jakarta.ws.rs.container.ContainerRequestContext;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Under {@code /console}, shows as a page what the API would send as a problem detail, with the same status. */
public class ErrorPage {
    record View(int status, String title, String detail) {}

    @ServerResponseFilter
    public void render(ContainerRequestContext request, ContainerResponseContext response) {
        if (response.getStatus() < Response.Status.BAD_REQUEST.getStatusCode()
                || response.getEntity() instanceof String
                || !request.getUriInfo().getPath().startsWith(Links.HOME)) {
            return;
        }
        Locality.current().doWithoutDatabase();
        View view = new View(response.getStatus(), response.getStatusInfo().getReasonPhrase(), detail(response));
        response.setEntity(Templates.error(view).render(), null, MediaType.valueOf(Reply.HTML));
    }

    private static String detail(ContainerResponseContext response) {
        if (response.getEntity() instanceof ProblemDetail problem) {
            return problem.detail().contains("/q/openapi")
                    ? "There is no such page."
                    : Words.sentence(problem.detail());
        }
        return response.getStatus() == Response.Status.FORBIDDEN.getStatusCode()
                ? "Your role does not allow this."
                : "The request could not be served.";
    }
}
