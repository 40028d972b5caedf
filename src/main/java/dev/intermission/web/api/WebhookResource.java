package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.store.Page;
import dev.intermission.webhooks.Webhook;
import dev.intermission.webhooks.WebhookDelivery;
import dev.intermission.webhooks.WebhookTarget;
import dev.intermission.webhooks.Webhooks;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.NoCache;

@Path("/api/v1/webhooks")
@Tag(name = "Webhooks")
@Produces(APPLICATION_JSON)
public class WebhookResource {
    private final Webhooks webhooks;
    private final Caller caller;

    WebhookResource(Webhooks webhooks, Caller caller) {
        this.webhooks = webhooks;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the webhooks with their backlogs, and without their secrets")
    public Page<Webhook> list(@BeanParam Paging paging) {
        return paging.range().slice(webhooks.list());
    }

    @GET
    @Path("/{id}")
    @Operation(summary = "Read a webhook")
    public Webhook get(@PathParam("id") String id) {
        return webhooks.get(id);
    }

    @PUT
    @Path("/{id}")
    @NoCache
    @Operation(summary = "Add or change a webhook; a secret that is made for it is in this reply and no other")
    @RequestBody(
            content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = WebhookTarget.class)))
    public Webhook put(@PathParam("id") String id, InputStream body) {
        WebhookTarget target = caller.read(body, given -> {
            PathIds.checked(id, given, "id");
            return WebhookTarget.read(given);
        });
        return webhooks.put(id, target, caller.name());
    }

    @DELETE
    @Path("/{id}")
    @Operation(summary = "Delete a webhook, and its backlog")
    public void delete(@PathParam("id") String id) {
        webhooks.delete(id, caller.name());
    }

    @POST
    @Path("/{id}/secret")
    @NoCache
    @Operation(summary = "Make a new secret, which is in this reply and no other; the old one signs too for a day")
    public Webhook renewSecret(@PathParam("id") String id) {
        return webhooks.renewSecret(id, caller.name());
    }

    @POST
    @Path("/{id}/retry")
    @Operation(summary = "Try now the events that have failed, even if the webhook asked for a pause")
    public Webhook retry(@PathParam("id") String id) {
        return webhooks.retry(id);
    }

    @POST
    @Path("/{id}/enable")
    @Operation(summary = "Send again to a webhook that was disabled when it answered 410, starting with its backlog")
    public Webhook enable(@PathParam("id") String id) {
        return webhooks.enable(id, caller.name());
    }

    @GET
    @Path("/{id}/backlog")
    @Operation(summary = "List the events that a webhook has not taken, oldest first")
    public Page<WebhookDelivery> backlog(@PathParam("id") String id, @BeanParam Paging paging) {
        return webhooks.backlog(id, null, paging.range());
    }

    @DELETE
    @Path("/{id}/backlog/{eventId}")
    @Operation(summary = "Give up one event, which frees the later ones of its key")
    public void discard(@PathParam("id") String id, @PathParam("eventId") String eventId) {
        webhooks.discard(id, eventId, caller.name());
    }
}
