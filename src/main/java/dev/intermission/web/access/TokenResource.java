package dev.intermission.web.access;

import dev.intermission.format.Field;
import dev.intermission.format.Names;
import dev.intermission.store.Changes;
import dev.intermission.store.ConflictException;
import dev.intermission.store.Page;
import dev.intermission.web.api.Caller;
import dev.intermission.web.api.Paging;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.InputStream;
import java.util.Set;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.NoCache;

@Path("/api/v1/tokens")
@Tag(name = "Access")
@Produces(MediaType.APPLICATION_JSON)
public class TokenResource {
    /** Names that the record of changes uses for others. */
    private static final Set<String> RESERVED =
            Set.of(Holder.LOCAL.name(), Holder.CONFIGURED_ADMIN.name(), Changes.KAFKA, Changes.SERVICE);

    private final Tokens tokens;
    private final Access access;
    private final Caller caller;

    TokenResource(Tokens tokens, Access access, Caller caller) {
        this.tokens = tokens;
        this.access = access;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "List the API tokens, without their secrets")
    public Page<Tokens.Token> list(@BeanParam Paging paging) {
        return paging.range().slice(tokens.list());
    }

    @POST
    @NoCache
    @Operation(summary = "Make an API token; its secret is in this reply and nowhere else")
    @RequestBody(
            content = @Content(mediaType = MediaType.APPLICATION_JSON, schema = @Schema(implementation = Holder.class)))
    public Tokens.NewToken create(InputStream body) {
        Holder holder = caller.read(
                body,
                token -> new Holder(name(token.get("name")), token.get("role").choice(Role.class)));
        if (holder.role() != Role.ADMIN && access.checkOpen()) {
            throw new ConflictException("the first token must have the role admin: from then on every request needs a"
                    + " token, and only an admin can make another");
        }
        return tokens.create(holder, caller.name());
    }

    @DELETE
    @Path("/{name}")
    @Operation(summary = "Revoke an API token, and end the console sessions that it opened")
    public void revoke(@PathParam("name") String name) {
        tokens.revoke(name, caller.name());
    }

    private static String name(Field field) {
        String name = field.text();
        if (!name.matches("[\\p{L}\\p{N}][\\p{L}\\p{N}._@-]*")) {
            field.reject(Names.quote(name) + " must start with a letter or digit, and go on with those or . _ @ -");
        } else if (RESERVED.contains(name)) {
            field.reject(Names.quote(name) + " is reserved");
        }
        return name;
    }
}
