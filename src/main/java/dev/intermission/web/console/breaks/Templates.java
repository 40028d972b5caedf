package dev.intermission.web.console.breaks;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

@CheckedTemplate(basePath = "console/breaks", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class Templates {
    private Templates() {}

    static native TemplateInstance breaks(BreaksPage.View page);

    static native TemplateInstance breakPlan(BreakPage.View page);

    static native TemplateInstance breakForm(BreakFormPage.View page);

    static native TemplateInstance replan(ReplanPage.View page);

    static native TemplateInstance pins(PinsPage.View page);

    static native TemplateInstance cancel(CancelPage.View page);

    static native TemplateInstance whatIf(WhatIfPage.View page);

    static native TemplateInstance schedule(SchedulePage.View page);
}
