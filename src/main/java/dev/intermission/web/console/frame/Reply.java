package dev.intermission.web.console.frame;

import dev.intermission.model.InvalidInputException;
import dev.intermission.store.BusyException;
import dev.intermission.store.ConflictException;
import dev.intermission.web.access.Redirects;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import java.util.function.Supplier;

/** The responses that pages give. */
public final class Reply {
    public static final String HTML = "text/html;charset=UTF-8";

    private Reply() {}

    public static Response page(TemplateInstance page) {
        return html(Response.Status.OK, page);
    }

    /** A page that holds a form, with the status that tells whether the form was refused. */
    public static Response page(Form form, TemplateInstance page) {
        return html(form.refused() ? Response.Status.BAD_REQUEST : Response.Status.OK, page);
    }

    /** Sends the browser on to a page, which says what was done. */
    public static Response done(String location, String text) {
        return Redirects.to(location).cookie(new Notice(true, text).cookie()).build();
    }

    /** Likewise, where something is amiss. */
    public static Response warn(String location, String text) {
        return Redirects.to(location).cookie(new Notice(false, text).cookie()).build();
    }

    /** For a button that returns to the page that it was on. */
    public static Response attempt(Form button, Supplier<String> change) {
        return attempt(Links.back(button), change);
    }

    /** For a button: makes a change that words its own outcome, and returns to a page that says it, or why not. */
    public static Response attempt(String location, Supplier<String> change) {
        try {
            return done(location, change.get());
        } catch (ConflictException | BusyException | InvalidInputException e) {
            return warn(location, Words.sentence(String.valueOf(e.getMessage())));
        }
    }

    private static Response html(Response.Status status, TemplateInstance page) {
        return Response.status(status)
                .type(HTML)
                .header(HttpHeaders.CACHE_CONTROL, "no-store")
                .entity(page.render())
                .build();
    }
}
