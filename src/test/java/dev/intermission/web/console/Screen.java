package dev.intermission.web.console;

import static io.restassured.RestAssured.given;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.restassured.response.Response;
import io.restassured.specification.RequestSpecification;
import java.net.URLEncoder;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.FormElement;

/** A page of the console as a browser with no script has it. Its forms are filled in by their labels, and sent as they stand. */
final class Screen {
    private final String address;
    private final int status;
    private final Document page;

    private Screen(String address, Response reply) {
        this.address = address;
        this.status = reply.statusCode();
        this.page = Jsoup.parse(reply.asString());
    }

    /** {@code page} is what follows {@code /console}. */
    static Screen open(String page) {
        Screen opened = get("/console" + page, Map.of());
        assertThat(opened.status).as("%s: %s", page, opened.text()).isEqualTo(200);
        return opened;
    }

    /** The first field whose label starts so. */
    Screen fill(String label, Object value) {
        return fill(label, 0, value);
    }

    Screen fill(String label, int row, Object value) {
        Element field = field(label, row);
        if (field.nameIs("select")) {
            field.select("option").removeAttr("selected");
            first(field.select("option"), String.valueOf(value)).attr("selected", true);
        } else {
            field.val(String.valueOf(value));
        }
        return this;
    }

    /** Turns over the first checkbox of each label. */
    Screen tick(String... labels) {
        for (String label : labels) {
            Element box = first(page.select("label.check"), label).selectFirst("input");
            box.attr("checked", !box.hasAttr("checked"));
        }
        return this;
    }

    /** Follows the first link or button that starts with these words. */
    Screen press(String words) {
        return press("main", words);
    }

    Screen press(String within, String words) {
        Element pressed = first(page.select(within).select("a, button"), words);
        if (pressed.nameIs("a")) {
            return get(pressed.attr("href"), Map.of());
        }
        FormElement form = (FormElement) pressed.closest("form");
        String action = Stream.of(pressed.attr("formaction"), form.attr("action"), address)
                .filter(url -> !url.isEmpty())
                .findFirst()
                .orElseThrow();
        String body = Stream.concat(
                        form.formData().stream().map(field -> encoded(field.key(), field.value())),
                        pressed.hasAttr("name")
                                ? Stream.of(encoded(pressed.attr("name"), pressed.val()))
                                : Stream.empty())
                .collect(Collectors.joining("&"));
        if (!form.attr("method").equals("post")) {
            return get(action.replaceFirst("\\?.*|#.*", "") + "?" + body, Map.of());
        }
        Response reply = request()
                .contentType("application/x-www-form-urlencoded")
                .body(body)
                .post(action);
        return reply.statusCode() == 303 ? get(reply.header("Location"), reply.cookies()) : new Screen(action, reply);
    }

    /** Presses a button that must be obeyed. */
    Screen submit(String words) {
        Screen next = press(words);
        assertThat(next.status).as(next.text()).isEqualTo(200);
        assertThat(next.text("main > .notice.bad")).isEmpty();
        return next;
    }

    String text() {
        return text("main");
    }

    String text(String selector) {
        return page.select(selector).text().replace('\u00a0', ' ');
    }

    /** What is said to be wrong, beside the field. */
    String fault(String label) {
        return field(label, 0).parent().select(".error").text();
    }

    String value(String label) {
        return field(label, 0).val();
    }

    private Element field(String label, int row) {
        List<Element> labels = page.select("label[for]").stream()
                .filter(each -> each.text().startsWith(label))
                .toList();
        assertThat(labels).as("%s in %s", label, text()).hasSizeGreaterThan(row);
        return page.getElementById(labels.get(row).attr("for"));
    }

    private Element first(List<Element> elements, String words) {
        return elements.stream()
                .filter(each -> each.text().startsWith(words))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no " + words + " in " + text()));
    }

    private static String encoded(String name, String value) {
        return URLEncoder.encode(name, UTF_8) + "=" + URLEncoder.encode(value, UTF_8);
    }

    private static Screen get(String address, Map<String, String> cookies) {
        String bare = address.replaceFirst("#.*", "");
        return new Screen(bare, request().cookies(cookies).get(bare));
    }

    private static RequestSpecification request() {
        return given().urlEncodingEnabled(false).redirects().follow(false);
    }
}
