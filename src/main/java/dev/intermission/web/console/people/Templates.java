package dev.intermission.web.console.people;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

@CheckedTemplate(basePath = "console/people", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class Templates {
    private Templates() {}

    static native TemplateInstance people(PeoplePage.View page);

    static native TemplateInstance person(PersonPage.View page);

    static native TemplateInstance absences(AbsencePage.Index page);

    static native TemplateInstance absence(AbsencePage.View page);

    static native TemplateInstance bays(BayPage.Index page);

    static native TemplateInstance bay(BayPage.View page);
}
