package dev.intermission.web.console.assets;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

@CheckedTemplate(basePath = "console/assets", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class Templates {
    private Templates() {}

    static native TemplateInstance firstSteps(FleetPage.FirstSteps page);

    static native TemplateInstance fleet(FleetPage.View page);

    static native TemplateInstance asset(AssetPage.View page);

    static native TemplateInstance due(DuePage.View page);
}
