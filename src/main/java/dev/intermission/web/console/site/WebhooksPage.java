package dev.intermission.web.console.site;

import dev.intermission.format.Field;
import dev.intermission.web.console.frame.Binding;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Listing;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import dev.intermission.webhooks.Webhook;
import dev.intermission.webhooks.WebhookDelivery;
import dev.intermission.webhooks.WebhookTarget;
import dev.intermission.webhooks.Webhooks;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The webhooks and their backlogs. With an id, one of them: what waits for it, and the form to change it. */
@Path(WebhooksPage.HERE)
@RolesAllowed("admin")
public class WebhooksPage {
    static final String HERE = Links.HOME + "/webhooks";
    private static final int ROWS = 25;

    /** A {@code secret} is shown by the reply that made it, and so passes through no redirect and no cookie. */
    record View(
            Listing<Webhook> webhooks,
            @Nullable Webhook chosen,
            @Nullable Listing<WebhookDelivery> backlog,
            Form form,
            @Nullable String secret) {
        public List<String> topics() {
            return WebhookTarget.TOPICS;
        }

        public boolean sends(String topic) {
            return form.refused()
                    ? form.includes("topics", topic)
                    : (chosen == null || chosen.topics().contains(topic));
        }
    }

    private final Visit visit;
    private final Webhooks webhooks;

    WebhooksPage(Visit visit, Webhooks webhooks) {
        this.visit = visit;
        this.webhooks = webhooks;
    }

    @GET
    public Response show() {
        return visit.query().has("id") ? pageOf(webhooks.get(visit.id())) : page(null, new Form());
    }

    @POST
    public Response save(InputStream body) {
        Form form = visit.form(body);
        Webhook chosen = visit.query().has("id") ? webhooks.get(visit.id()) : null;
        Optional<String> id =
                chosen != null ? Optional.of(chosen.id()) : form.check("name", form.string("name"), Field::text);
        if (chosen == null && webhooks.list().stream().anyMatch(other -> id.equals(Optional.of(other.id())))) {
            form.reject("name", "another webhook has this name");
        }
        if (!form.has("topics")) {
            form.set("topics", null).reject("topics", "choose at least one");
        }
        if (form.has("authorization") && form.has("removeAuthorization")) {
            form.reject("authorization", "give a new header or remove the old one, not both");
        }
        return form.submit(
                () -> {
                    Webhook saved = webhooks.put(id.orElseThrow(), target(form), visit.name());
                    return saved.secret() == null ? Reply.done(HERE, "Saved.") : pageOf(saved);
                },
                () -> page(chosen, withoutHeader(form)));
    }

    /** The header is never shown, so a blank field keeps it. The certificate is, so a blank field removes it. */
    private static WebhookTarget target(Form form) {
        Binding target = form.bind().text("url", "authorization").choices("topics");
        if (form.has("removeAuthorization")) {
            target.put("authorization", "");
        }
        if (!form.all("caCertificate").isEmpty()) {
            target.put("caCertificate", form.value("caCertificate"));
        }
        return target.read(WebhookTarget::read);
    }

    private static Form withoutHeader(Form refused) {
        if (refused.has("authorization")) {
            refused.set("authorization", null).reject("authorization", "type it again, since it is never shown");
        }
        return refused;
    }

    @POST
    @Path("secret")
    public Response renewSecret() {
        return pageOf(webhooks.renewSecret(visit.id(), visit.name()));
    }

    @POST
    @Path("retry")
    public Response retry() {
        return Reply.done(linkTo(webhooks.retry(visit.id()).id()), "What has failed is being tried again.");
    }

    @POST
    @Path("enable")
    public Response enable() {
        return Reply.done(linkTo(webhooks.enable(visit.id(), visit.name()).id()), "The webhook is enabled.");
    }

    @POST
    @Path("discard")
    public Response discard(InputStream body) {
        webhooks.discard(visit.id(), visit.form(body).required("event"), visit.name());
        return Reply.done(linkTo(visit.id()), "The event is discarded.");
    }

    @POST
    @Path("delete")
    public Response delete() {
        webhooks.delete(visit.id(), visit.name());
        return Reply.done(HERE, "The webhook is deleted.");
    }

    private static String linkTo(String id) {
        return new Form().set("id", id).link(HERE);
    }

    private Response pageOf(Webhook chosen) {
        return page(chosen, new Form().set("url", chosen.url()).set("caCertificate", chosen.caCertificate()));
    }

    private Response page(@Nullable Webhook chosen, Form form) {
        return Reply.page(
                form,
                Templates.webhooks(new View(
                        visit.listing(
                                "page",
                                ROWS,
                                visit.found(webhooks.list(), webhook -> webhook.id() + " " + webhook.url())),
                        chosen,
                        chosen == null
                                ? null
                                : visit.listing(
                                        "page", ROWS, range -> webhooks.backlog(chosen.id(), visit.search(), range)),
                        form,
                        chosen == null ? null : chosen.secret())));
    }
}
