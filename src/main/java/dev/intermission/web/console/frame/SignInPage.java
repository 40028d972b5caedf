package dev.intermission.web.console.frame;

import dev.intermission.web.access.Access;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import org.jspecify.annotations.Nullable;

/** The form alone: {@code web.access} takes what it posts. */
@Path(Links.HOME)
public class SignInPage {
    record View(Form form, @Nullable String oidcLink) {}

    private final Visit visit;
    private final Access access;

    SignInPage(Visit visit, Access access) {
        this.visit = visit;
        this.access = access;
    }

    @GET
    @Path("sign-in")
    public Response show() {
        Form form = new Form().set("next", visit.query().value("next"));
        if (visit.query().has("failed")) {
            form.reject("token", "that token is not known, or has been revoked");
        }
        return Reply.page(
                Templates.signIn(new View(form, access.oidc() ? form.link(Links.HOME + "/sign-in/oidc") : null)));
    }
}
