package dev.intermission.web.console.parts;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

@CheckedTemplate(basePath = "console/parts", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class Templates {
    private Templates() {}

    static native TemplateInstance parts(PartsPage.View page);

    static native TemplateInstance part(PartPage.View page);

    static native TemplateInstance partForm(PartFormPage.View page);

    static native TemplateInstance order(OrderPage.View page);

    static native TemplateInstance delivery(DeliveryPage.View page);
}
