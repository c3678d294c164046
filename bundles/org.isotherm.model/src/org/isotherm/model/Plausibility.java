package org.isotherm.model;

import org.isotherm.model.study.Step;
import org.isotherm.model.study.StudyPackage;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;

/**
 * Rejects a value that would almost certainly give a wrong result, unless the step lists its column or parameter under
 * {@code confirmed}. A value that can never be right is an {@link InputException} without this override.
 */
public final class Plausibility {
    private static final String CONFIRMED = StudyPackage.Literals.STEP__CONFIRMED.getName();

    private Plausibility() {}

    /** {@code subject} is the name of a column or a parameter. */
    public static boolean isConfirmed(Step step, String subject) {
        return step.getConfirmed().stream().anyMatch(subject::equalsIgnoreCase);
    }

    /** For an error without a likely correction. Its quick fix confirms {@code subject}. */
    public static void rejectUnlessConfirmed(Step step, String subject, String message) {
        rejectUnlessConfirmed(
                step, subject, message, QuickFix.append(CONFIRMED, subject).inStep(step.getName()));
    }

    public static void rejectUnlessConfirmed(Step step, String subject, String message, QuickFix correction) {
        if (!isConfirmed(step, subject)) {
            throw new InputException(message + " " + describeOverride(subject), correction)
                    .withSubject(Subject.ofColumn(subject))
                    .withSubject(Subject.ofParameter(subject));
        }
    }

    /** Offers the fix of {@code error}, or else one that confirms {@code subject}. */
    public static void rejectUnlessConfirmed(Step step, String subject, Diagnostic error) {
        error.fix()
                .ifPresentOrElse(
                        fix -> rejectUnlessConfirmed(step, subject, error.message(), fix),
                        () -> rejectUnlessConfirmed(step, subject, error.message()));
    }

    /** Returns the sentence that ends the message of every plausibility error. */
    public static String describeOverride(String subject) {
        return "To accept the values as correct and use them unchanged, add '" + subject + "' to " + CONFIRMED + ".";
    }
}
