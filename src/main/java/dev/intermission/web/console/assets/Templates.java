package dev.intermission.web.console.assets;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

@CheckedTemplate(basePath = "console/assets", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class Templates {
    private Templates() {}

    static native TemplateInstance fleet(FleetPage.View page);

    static native TemplateInstance asset(AssetPage.View page);

    static native TemplateInstance due(DuePage.View page);

    static native TemplateInstance assetForm(AssetFormPage.View page);

    static native TemplateInstance reading(ReadingPage.View page);

    static native TemplateInstance defect(DefectPage.View page);

    static native TemplateInstance repair(RepairPage.View page);

    static native TemplateInstance move(MovePage.View page);

    static native TemplateInstance whichAsset(WhichAsset.View page);
}
