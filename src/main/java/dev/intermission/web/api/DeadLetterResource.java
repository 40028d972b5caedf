package dev.intermission.web.api;

import dev.intermission.messaging.DeadLetter;
import dev.intermission.messaging.DeadLetters;
import dev.intermission.store.Page;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

@Path("/api/v1/dead-letters")
@Tag(name = "Dead letters")
@Produces(MediaType.APPLICATION_JSON)
public class DeadLetterResource {
    private final DeadLetters deadLetters;
    private final Caller caller;

    DeadLetterResource(DeadLetters deadLetters, Caller caller) {
        this.deadLetters = deadLetters;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the dead letters that wait, or those replayed, newest first")
    public Page<DeadLetter> list(
            @QueryParam("topic") @Nullable String topic,
            @QueryParam("replayed") @DefaultValue("false") Boolean replayed,
            @BeanParam Paging paging) {
        return deadLetters.list(topic, replayed, paging.range());
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a dead letter")
    public DeadLetter get(@PathParam("id") long id) {
        return deadLetters.get(id);
    }

    @GET
    @Path("/{id}/value")
    @Produces(MediaType.APPLICATION_OCTET_STREAM)
    @Operation(summary = "Read a dead letter's original bytes")
    public byte[] value(@PathParam("id") long id) {
        return deadLetters.value(id).orElse(new byte[0]);
    }

    @POST
    @Path("/{id}/replay")
    @Operation(summary = "Take a dead letter again")
    public DeadLetter replay(@PathParam("id") long id) {
        return deadLetters.replay(id, caller.name());
    }

    @POST
    @Path("/replay")
    @Operation(summary = "Take again every dead letter that waits, oldest first")
    public DeadLetters.Replay replayAll(@QueryParam("topic") @Nullable String topic) {
        return deadLetters.replayAll(topic, caller.name());
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Discard a dead letter")
    public void discard(@PathParam("id") long id) {
        deadLetters.discard(id, caller.name());
    }
}
