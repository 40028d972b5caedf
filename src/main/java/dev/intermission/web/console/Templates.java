package dev.intermission.web.console;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

/** The files in {@code templates/console}. The build checks each one's expressions against its view. */
@CheckedTemplate(basePath = "console", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class Templates {
    private Templates() {}

    static native TemplateInstance signIn(SignInPage.View page);

    static native TemplateInstance error(ErrorPage.View page);

    static native TemplateInstance firstSteps(FleetPage.FirstSteps page);

    static native TemplateInstance fleet(FleetPage.View page);

    static native TemplateInstance asset(AssetPage.View page);

    static native TemplateInstance due(DuePage.View page);

    static native TemplateInstance breaks(BreaksPage.View page);

    static native TemplateInstance breakPlan(BreakPage.View page);

    static native TemplateInstance breakForm(BreakFormPage.View page);

    static native TemplateInstance replan(ReplanPage.View page);

    static native TemplateInstance pins(PinsPage.View page);

    static native TemplateInstance cancel(CancelPage.View page);

    static native TemplateInstance whatIf(WhatIfPage.View page);

    static native TemplateInstance work(WorkPage.View page);

    static native TemplateInstance workOrder(WorkOrderPage.View page);

    static native TemplateInstance task(TaskPage.View page);

    static native TemplateInstance earlyCompletion(ReportButtons.Question page);

    static native TemplateInstance jobCards(JobCardsPage.View page);

    static native TemplateInstance parts(PartsPage.View page);

    static native TemplateInstance part(PartPage.View page);

    static native TemplateInstance spareStudy(SpareStudyPage.View page);

    static native TemplateInstance lifetimes(LifetimesPage.View page);

    static native TemplateInstance forecast(ForecastPage.View page);

    static native TemplateInstance study(StudyPage.View page);

    static native TemplateInstance adopted(StudyPage.Adopted page);

    static native TemplateInstance deadLetters(DeadLettersPage.View page);

    static native TemplateInstance importSheet(ImportPage.View page);
}
