package dev.intermission.web.api;

import dev.intermission.model.InvalidInputException.Violation;
import jakarta.ws.rs.core.Response;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An error, as RFC 9457 has it.
 *
 * @param errors each bad field, with its path
 */
public record ProblemDetail(
        String type,
        String title,
        int status,
        String detail,
        @Nullable List<Violation> errors) {
    public static final String MEDIA_TYPE = "application/problem+json";

    public static Response response(Response.StatusType status, String detail, @Nullable List<Violation> errors) {
        return Response.status(status)
                .type(MEDIA_TYPE)
                .entity(new ProblemDetail(
                        "about:blank", status.getReasonPhrase(), status.getStatusCode(), detail, errors))
                .build();
    }
}
