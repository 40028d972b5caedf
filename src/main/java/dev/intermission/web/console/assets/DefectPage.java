package dev.intermission.web.console.assets;

import dev.intermission.fleet.AssetView;
import dev.intermission.fleet.Assets;
import dev.intermission.fleet.Defect;
import dev.intermission.fleet.History;
import dev.intermission.fleet.Register;
import dev.intermission.store.ConflictException;
import dev.intermission.web.console.frame.Binding;
import dev.intermission.web.console.frame.Form;
import dev.intermission.web.console.frame.Links;
import dev.intermission.web.console.frame.Reply;
import dev.intermission.web.console.frame.Visit;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Reports a defect, or takes a report back. */
@Path(Links.HOME)
public class DefectPage {
    private static final String TITLE = "Report a defect";
    private static final int WORDS_IN_ID = 5;

    record View(AssetView asset, Form form, List<String> components, List<String> skills) {}

    private final Visit visit;
    private final WhichAsset which;
    private final Assets assets;
    private final Register register;
    private final History history;

    DefectPage(Visit visit, WhichAsset which, Assets assets, Register register, History history) {
        this.visit = visit;
        this.which = which;
        this.assets = assets;
        this.register = register;
        this.history = history;
    }

    @GET
    @Path("asset/defect")
    @RolesAllowed("reporter")
    public Response show() {
        return which.then(TITLE, asset -> page(asset, new Form().setFreshId("defectId")));
    }

    @POST
    @Path("asset/defect")
    @RolesAllowed("reporter")
    public Response report(InputStream body) {
        Form form = visit.form(body);
        return which.then(
                TITLE,
                asset -> form.submit(
                        () -> {
                            record(form.bind()
                                    .put("assetId", asset.id())
                                    .put("defectId", idOf(form))
                                    .text("description", "component", "skill")
                                    .number("hours")
                                    .flag("grounding")
                                    .happened("reportedAt", visit.zone(), visit.now()));
                            return Reply.done(
                                    Links.to("asset", asset.id()),
                                    "The defect is reported. The next plan will take it in.");
                        },
                        () -> page(asset, form)));
    }

    @POST
    @Path("asset/defect/withdraw")
    @RolesAllowed("reporter")
    public Response withdraw() {
        String defectId = visit.query().required("defectId");
        return Reply.attempt(Links.to("asset", visit.id()), () -> {
            Defect open = assets.get(visit.id()).defects().stream()
                    .filter(defect -> defect.defectId().equals(defectId))
                    .findFirst()
                    .orElseThrow(() -> new ConflictException("the defect is no longer open"));
            record(new Form()
                    .bind()
                    .over(open)
                    .put("revision", open.revision() + 1)
                    .put("withdrawn", true));
            return "The defect is withdrawn.";
        });
    }

    /** Its task goes by this wherever it is listed, so it opens with the report's own words. A form sent twice gives one id. */
    private static String idOf(Form form) {
        String words = Pattern.compile("[\\p{L}\\p{M}\\p{N}]{1,20}")
                .matcher(form.value("description"))
                .results()
                .limit(WORDS_IN_ID)
                .map(MatchResult::group)
                .collect(Collectors.joining(" "));
        return (words + " #" + form.required("defectId")).strip();
    }

    private void record(Binding fields) {
        Defect defect = fields.read(given -> Defect.read(given, visit.now()));
        history.record(List.of(defect), visit.name()).get(0).throwUnlessKept("reportedAt");
    }

    private Response page(AssetView asset, Form form) {
        return Reply.page(
                form,
                Templates.defect(new View(
                        asset,
                        form,
                        asset.components().stream()
                                .map(AssetView.ComponentView::id)
                                .toList(),
                        register.skills())));
    }
}
