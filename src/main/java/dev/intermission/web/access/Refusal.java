package dev.intermission.web.access;

import dev.intermission.format.Json;
import dev.intermission.web.api.ProblemDetail;
import io.vertx.core.http.HttpServerResponse;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;

/** Why a request was turned away. */
record Refusal(Status status, String detail) {
    static final Refusal STRANGER =
            new Refusal(Status.UNAUTHORIZED, "send a valid token in the header Authorization: Bearer TOKEN");
    static final Refusal NO_DATABASE =
            new Refusal(Status.SERVICE_UNAVAILABLE, "the database is not available, so the caller cannot be checked");

    static Refusal forbidden(String detail) {
        return new Refusal(Status.FORBIDDEN, detail);
    }

    static Refusal lacking(Role role) {
        return forbidden("this needs the role " + role.label());
    }

    Response toResponse() {
        return ProblemDetail.response(status, detail, null);
    }

    /** For a request that has not reached a route. */
    void send(HttpServerResponse response) {
        if (status == Status.UNAUTHORIZED) {
            response.putHeader("WWW-Authenticate", "Bearer");
        }
        response.setStatusCode(status.getStatusCode())
                .putHeader("Content-Type", ProblemDetail.MEDIA_TYPE)
                .end(Json.write(toResponse().getEntity()));
    }
}
