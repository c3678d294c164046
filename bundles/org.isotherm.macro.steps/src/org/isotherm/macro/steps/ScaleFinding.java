package org.isotherm.macro.steps;

import java.util.List;
import java.util.Optional;
import org.isotherm.model.Plausibility;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;
import org.isotherm.results.Result;

/**
 * Evidence that a column is on the wrong scale. As a value of a result, it is deferred until a later step reads the
 * response as percent of output per °C.
 *
 * @param step the step that read the column
 * @param code the diagnostic code
 */
record ScaleFinding(Step step, String column, String code, Severity severity, String message, Optional<QuickFix> fix) {
    enum Severity {
        /** An {@link #ERROR} whose column is not in percent, whatever it measures. */
        NOT_PERCENT,
        /** An error in a step that needs output in percent and temperature in °C. */
        ERROR,
        /** The values could also be on the right scale. */
        WARNING
    }

    /** Throws unless this is a warning, or {@code reporter} or the step that read the column confirms it. */
    void rejectIn(Step reporter) {
        if (severity == Severity.WARNING || Plausibility.isConfirmed(step, column)) {
            return;
        }
        fix.ifPresentOrElse(
                correction -> Plausibility.rejectUnlessConfirmed(reporter, column, message, correction),
                () -> Plausibility.rejectUnlessConfirmed(reporter, column, message));
    }

    Diagnostic toDiagnostic() {
        return new Diagnostic(code, message, List.of(Subject.ofColumn(column)), fix);
    }

    static List<ScaleFinding> findAll(Result result) {
        return result.values().stream()
                .filter(ScaleFinding.class::isInstance)
                .map(ScaleFinding.class::cast)
                .toList();
    }
}
