package dev.intermission.web.console.work;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;

@CheckedTemplate(basePath = "console/work", defaultName = CheckedTemplate.HYPHENATED_ELEMENT_NAME)
final class Templates {
    private Templates() {}

    static native TemplateInstance work(WorkPage.View page);

    static native TemplateInstance workOrder(WorkOrderPage.View page);

    static native TemplateInstance task(TaskPage.View page);

    static native TemplateInstance earlyCompletion(ReportButtons.Question page);

    static native TemplateInstance jobCards(JobCardsPage.View page);

    static native TemplateInstance myJobs(MyJobsPage.View page);
}
