package dev.intermission.web.api;

import dev.intermission.model.InvalidInputException;
import dev.intermission.model.InvalidInputException.Violation;
import dev.intermission.store.BusyException;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Database;
import dev.intermission.store.UnknownException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.Response.Status;
import java.util.stream.Collectors;
import org.jboss.logging.Logger;
import org.jboss.resteasy.reactive.server.ServerExceptionMapper;

/** Turns each kind of failure into its status and a problem detail. */
public class Errors {
    private static final Logger LOG = Logger.getLogger(Errors.class);
    private static final int RETRY_AFTER_SECONDS = 2;

    @ServerExceptionMapper
    public Response invalid(InvalidInputException e) {
        String detail = e.violations().stream().map(Violation::toString).collect(Collectors.joining("; "));
        return ProblemDetail.response(Status.BAD_REQUEST, detail, e.violations());
    }

    @ServerExceptionMapper
    public Response unknown(UnknownException e) {
        return plain(Status.NOT_FOUND, e);
    }

    @ServerExceptionMapper
    public Response conflict(ConflictException e) {
        return plain(Status.CONFLICT, e);
    }

    @ServerExceptionMapper
    public Response busy(BusyException e) {
        return retryLater(plain(Status.TOO_MANY_REQUESTS, e));
    }

    @ServerExceptionMapper
    public Response http(WebApplicationException e) {
        if (e.getCause() instanceof InvalidInputException cause) {
            return invalid(cause);
        }
        Response given = e.getResponse();
        if (given.getStatus() < Status.BAD_REQUEST.getStatusCode() || given.hasEntity()) {
            return given;
        }
        return given.getStatus() == Status.NOT_FOUND.getStatusCode()
                ? ProblemDetail.response(Status.NOT_FOUND, "there is no such route; /q/openapi lists them", null)
                : plain(given.getStatusInfo(), e);
    }

    @ServerExceptionMapper
    public Response unexpected(Throwable e) {
        if (Database.isRefusedValue(e)) {
            return ProblemDetail.response(
                    Status.BAD_REQUEST, "the request holds a value that the database cannot, such as U+0000", null);
        }
        if (Database.isOutage(e)) {
            LOG.warnf("A request failed in the database: %s", e);
            String detail = Database.overload(e)
                    .map(cause -> "the service is busy: " + cause + "; try again shortly")
                    .orElse("the database is not available");
            return retryLater(ProblemDetail.response(Status.SERVICE_UNAVAILABLE, detail, null));
        }
        LOG.error("A request failed", e);
        return e instanceof OutOfMemoryError
                ? retryLater(ProblemDetail.response(Status.SERVICE_UNAVAILABLE, "the service ran out of memory", null))
                : ProblemDetail.response(
                        Status.INTERNAL_SERVER_ERROR, "the request failed; the service's log says why", null);
    }

    private static Response plain(Response.StatusType status, RuntimeException e) {
        return ProblemDetail.response(status, String.valueOf(e.getMessage()), null);
    }

    private static Response retryLater(Response response) {
        return Response.fromResponse(response)
                .header(HttpHeaders.RETRY_AFTER, RETRY_AFTER_SECONDS)
                .build();
    }
}
