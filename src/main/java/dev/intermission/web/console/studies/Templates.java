package dev.intermission.web.console.studies;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

@CheckedTemplate(basePath = "console/studies", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class Templates {
    private Templates() {}

    static native TemplateInstance spareStudy(SpareStudyPage.View page);

    static native TemplateInstance lifetimes(LifetimesPage.View page);

    static native TemplateInstance forecast(ForecastPage.View page);

    static native TemplateInstance study(StudyPage.View page);

    static native TemplateInstance adopted(StudyPage.Adopted page);

    static native TemplateInstance noSpareStudy(SpareStudyPage.NoLifetime page);

    static native TemplateInstance failureData(FailureDataPage.View page);
}
