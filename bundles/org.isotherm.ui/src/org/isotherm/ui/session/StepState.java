package org.isotherm.ui.session;

/** Where a step stands, as the tree and the result views mark it. */
public enum StepState {
    NOT_RUN("not run", "mark-not-run"),
    CURRENT("done", "mark-done"),
    STALE("stale", "mark-stale"),
    PARTIAL("partial", "mark-partial"),
    RUNNING("running", "mark-running"),
    SKIPPED("skipped", "mark-skipped"),
    FAILED("failed", "mark-failed"),
    INVALID("invalid", "mark-invalid");

    private final String word;
    private final String mark;

    StepState(String word, String mark) {
        this.word = word;
        this.mark = mark;
    }

    /** A name with the state, unless the mark says enough. */
    public String describe(String step) {
        return this == NOT_RUN || this == CURRENT ? step : step + " (" + word + ")";
    }

    public String word() {
        return word;
    }

    public String mark() {
        return mark;
    }
}
