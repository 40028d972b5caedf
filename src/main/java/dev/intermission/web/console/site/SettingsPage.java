package dev.intermission.web.console.site;

import dev.intermission.store.Site;
import dev.intermission.store.SiteSettings;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Option;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.time.ZoneId;
import java.util.Comparator;
import java.util.Currency;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** The site's own words, its currency and its time zone. */
@Path(Links.HOME)
public class SettingsPage {
    private static final List<Option> CURRENCIES = Stream.of(Locale.getISOCountries())
            .flatMap(country -> Stream.ofNullable(Currency.getInstance(new Locale("", country))))
            .distinct()
            .map(currency -> new Option(
                    currency.getCurrencyCode(),
                    currency.getDisplayName(Locale.ENGLISH) + " (" + currency.getCurrencyCode() + ")"))
            .sorted(Comparator.comparing(Option::label))
            .toList();

    record View(Form form, List<Option> currencies, List<String> zones) {}

    private final Visit visit;
    private final SiteSettings settings;

    SettingsPage(Visit visit, SiteSettings settings) {
        this.visit = visit;
        this.settings = settings;
    }

    @GET
    @Path("settings")
    public Response show() {
        Site site = visit.site();
        Form form = new Form().set("currency", site.currency()).set("timeZone", site.timeZone());
        Map.of("asset", site.asset(), "mission", site.mission(), "break", site.pause())
                .forEach((name, noun) -> form.set(name + ".one", noun.one()).set(name + ".many", noun.many()));
        return page(form);
    }

    @POST
    @Path("settings")
    @RolesAllowed("planner")
    public Response save(InputStream body) {
        Form form = visit.form(body);
        return form.submit(
                () -> {
                    settings.put(
                            form.bind()
                                    .text(
                                            "asset.one",
                                            "asset.many",
                                            "mission.one",
                                            "mission.many",
                                            "break.one",
                                            "break.many")
                                    .text("currency", "timeZone")
                                    .read(Site::read),
                            visit.name());
                    return Reply.done(Links.HOME, "The settings are saved.");
                },
                () -> page(form));
    }

    private Response page(Form form) {
        return Reply.page(
                form,
                Templates.settings(new View(
                        form,
                        CURRENCIES,
                        ZoneId.getAvailableZoneIds().stream().sorted().toList())));
    }
}
