package dev.intermission.web.console.types;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

@CheckedTemplate(basePath = "console/types", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class Templates {
    private Templates() {}

    static native TemplateInstance types(TypePage.Index page);

    static native TemplateInstance type(TypePage.View page);

    static native TemplateInstance typeForm(TypePage.Edit page);

    static native TemplateInstance service(ServicePage.View page);

    static native TemplateInstance component(ComponentPage.View page);

    static native TemplateInstance action(ActionPage.View page);
}
