package dev.intermission.web.api;

import static jakarta.ws.rs.core.MediaType.APPLICATION_JSON;

import dev.intermission.store.Site;
import dev.intermission.store.SiteSettings;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PUT;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

@Path("/api/v1/site")
@Tag(name = "Site")
@Produces(APPLICATION_JSON)
public class SiteResource {
    private final SiteSettings settings;
    private final Caller caller;

    SiteResource(SiteSettings settings, Caller caller) {
        this.settings = settings;
        this.caller = caller;
    }

    @GET
    @Operation(summary = "Read the site's own words, its currency and its time zone")
    public Site get() {
        return settings.get();
    }

    @PUT
    @Operation(summary = "Set them all; one that is left out goes back to its default")
    @RequestBody(content = @Content(mediaType = APPLICATION_JSON, schema = @Schema(implementation = Site.class)))
    public Site put(InputStream body) {
        Site site = caller.read(body, Site::read);
        settings.put(site, caller.name());
        return site;
    }
}
