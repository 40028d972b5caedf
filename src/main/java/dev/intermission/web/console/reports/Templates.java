package dev.intermission.web.console.reports;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

@CheckedTemplate(basePath = "console/reports", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class Templates {
    private Templates() {}

    static native TemplateInstance index(ReportsPage.Index page);

    static native TemplateInstance report(ReportsPage.View page);

    static native TemplateInstance serviceRecord(ServiceRecordPage.View page);

    static native TemplateInstance chooseAsset(ServiceRecordPage.Choice page);
}
