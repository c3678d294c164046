package org.isotherm.macro.steps;

import java.util.Arrays;
import java.util.Optional;
import org.isotherm.macro.steps.model.TabulatedResponse;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.QuickFix;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;

/** The check for every step that reads a response as percent of output per °C. */
final class ResponseUnitCheck {
    private static final double MIN_PEAK = 0.25;
    private static final double MAX_PEAK = 100;

    private ResponseUnitCheck() {}

    /** Rejects the deferred errors of the step {@code source}, and repeats its warnings. */
    static void check(Step step, String source, Result.Builder result, StepContext context) {
        for (ScaleFinding finding : ScaleFinding.findAll(context.result(source))) {
            finding.rejectIn(step);
            if (finding.severity() == ScaleFinding.Severity.WARNING) {
                result.doubt(finding.toDiagnostic());
            }
        }
    }

    /** Checks the size of a response per degree from a table, whose data are not available. */
    static Optional<ScaleFinding> checkTable(TabulatedResponse step, double[] responsePerDegree) {
        double peak = Arrays.stream(responsePerDegree).map(Math::abs).max().orElse(0);
        if (peak == 0 || peak >= MIN_PEAK && peak <= MAX_PEAK) {
            return Optional.empty();
        }
        boolean isSmall = peak < MIN_PEAK;
        return Optional.of(new ScaleFinding(
                step,
                step.getOutput(),
                isSmall ? "macro.response-too-small" : "macro.response-too-large",
                ScaleFinding.Severity.ERROR,
                "The response '" + step.getOutput() + "' to one degree peaks at " + Numbers.rounded(peak, 3)
                        + ", which is read as percent. "
                        + (isSmall
                                ? "If it is a fraction or a log difference, every cost is 100 times too small: turn fraction on in '"
                                        + step.getName() + "'."
                                : "It must be the response of 100 times a logarithm, and not of a level."),
                Optional.of(QuickFix.set("fraction", isSmall).inStep(step.getName()))
                        .filter(_ -> isSmall != step.isFraction())));
    }
}
