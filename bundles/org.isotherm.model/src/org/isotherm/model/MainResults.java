package org.isotherm.model;

import org.isotherm.model.study.Step;

/** The steps whose results a study marks as its answer. A mark is the comment "main result" before the step. */
public final class MainResults {
    private static final String MARK = "main result";

    private MainResults() {}

    public static boolean isMarked(Step step) {
        return step.getComments().stream().anyMatch(comment -> comment.strip().equals(MARK));
    }

    /** With no undo. */
    public static void mark(Step step, boolean marked) {
        step.getComments().removeIf(comment -> comment.strip().equals(MARK));
        if (marked) {
            step.getComments().add(" " + MARK + " ");
        }
    }
}
