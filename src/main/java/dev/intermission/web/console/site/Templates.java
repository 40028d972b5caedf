package dev.intermission.web.console.site;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

@CheckedTemplate(basePath = "console/site", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class Templates {
    private Templates() {}

    static native TemplateInstance deadLetters(DeadLettersPage.View page);

    static native TemplateInstance webhooks(WebhooksPage.View page);

    static native TemplateInstance settings(SettingsPage.View page);

    static native TemplateInstance changes(ChangesPage.View page);
}
