package dev.intermission.work;

/** Something odd about the reports on a task, which were taken all the same. */
public enum TaskFlag {
    /** It was completed before its break had begun, so the date or the task may be the wrong one. */
    COMPLETED_BEFORE_BREAK
}
