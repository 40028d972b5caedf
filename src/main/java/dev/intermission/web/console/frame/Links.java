package dev.intermission.web.console.frame;

import static java.util.Objects.requireNonNull;

import dev.intermission.web.access.Redirects;
import io.quarkus.qute.TemplateExtension;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * The console's addresses, which templates reach as {@code link:asset(id)} and so on. An id goes in the query, since a
 * browser would rewrite a path that held one such as {@code ..}.
 */
@TemplateExtension(namespace = "link")
public final class Links {
    public static final String HOME = Redirects.CONSOLE;

    private static final Map<String, String> FILES = new ConcurrentHashMap<>();

    private Links() {}

    /** A page about one thing, such as {@code to("asset", id)}. */
    public static String to(String page, String id) {
        return new Form().set("id", id).link(HOME + "/" + page);
    }

    /** The same, about one part of it, such as {@code with("asset/repair", id, "component", "pump")}. */
    public static String with(String page, String id, String name, @Nullable String value) {
        return new Form().set("id", id).set(name, value).link(HOME + "/" + page);
    }

    public static String component(String assetId, String component) {
        return new Form().set("id", assetId).set("component", component).link(HOME + "/asset") + "#history";
    }

    public static String revision(String breakId, int revision) {
        return new Form().set("id", breakId).set("revision", revision).link(HOME + "/break");
    }

    public static String work(String filter, String id) {
        return new Form().set(filter, id).link(HOME + "/work");
    }

    public static String card(String breakId, String crew, int member) {
        return new Form()
                .set("id", breakId)
                .set("crew", crew)
                .set("member", member)
                .link(HOME + "/job-cards");
    }

    /** The form that pins a piece of work, with that work filled in. */
    public static String pin(String breakId, String assetId, String component, String action) {
        return new Form()
                .set("id", breakId)
                .set("assetId", assetId)
                .set("work", Option.joined(component, action))
                .link(HOME + "/break/pins");
    }

    public static String planCsv(String breakId, int revision) {
        return "/api/v1/exports/plans/" + segment(breakId) + "?revision=" + revision;
    }

    public static String problemJson(String breakId, int revision) {
        return "/api/v1/breaks/" + segment(breakId) + "/problem?revision=" + revision;
    }

    /** A static file under an address that changes with its content, since browsers keep it for a day. */
    public static String file(String name) {
        return FILES.computeIfAbsent(HOME + "/static/" + name, path -> path + "?v=" + checksum(path));
    }

    /** Where a button says to return to, if that is a page of ours. */
    public static String back(Form form) {
        return Redirects.ownPage(form.value("back"));
    }

    private static String segment(String id) {
        return URLEncoder.encode(id, StandardCharsets.UTF_8).replace("+", "%20");
    }

    private static String checksum(String path) {
        try (InputStream file = requireNonNull(Links.class.getResourceAsStream("/META-INF/resources" + path), path)) {
            CRC32 sum = new CRC32();
            sum.update(file.readAllBytes());
            return Long.toHexString(sum.getValue());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
