package org.isotherm.panel.steps;

import java.util.List;
import java.util.function.UnaryOperator;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.QuickFix;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.panel.steps.model.ErrorKind;
import org.isotherm.results.Result;
import org.isotherm.values.response.Regressor;

/** Rejects results that would rest on meaningless standard errors. */
final class StandardErrorCheck {
    private StandardErrorCheck() {}

    /** Rejects a fit without any usable standard error, and warns of those that are omitted or fragile. */
    static void checkFit(PanelFit fit, Result.Builder result) {
        if (!(fit.withinRSquared() < 1 - 1e-12 && fit.rSquared() < 1 - 1e-15)) {
            throw new InputException(
                    "The terms and effects fit the outcome exactly, so it has no standard errors. Use fewer of them, or more rows.");
        }
        if (fit.singleGroupRegressors().size() == fit.regressors().size()) {
            throw createError(fit, fit.regressors(), UnaryOperator.identity());
        }
        if (!fit.singleGroupRegressors().isEmpty()) {
            result.warning(describe(fit, fit.singleGroupRegressors()) + " They are left empty.");
        }
    }

    /** Rejects the use of {@code regressors} of the step {@code regression} if one has no standard error. */
    static void requireErrors(PanelFit fit, List<Regressor> regressors, String regression) {
        List<Regressor> invalid = regressors.stream()
                .filter(fit.singleGroupRegressors()::contains)
                .toList();
        if (!invalid.isEmpty()) {
            throw createError(fit, invalid, fix -> fix.inStep(regression));
        }
    }

    private static InputException createError(PanelFit fit, List<Regressor> invalid, UnaryOperator<QuickFix> target) {
        return new InputException(
                describe(fit, invalid) + " Set the regression's errors to classical, or pool these terms.",
                target.apply(QuickFix.set("errors", ErrorKind.CLASSICAL.getLiteral())));
    }

    private static String describe(PanelFit fit, List<Regressor> invalid) {
        return "Each of these regressors varies in only 1 cluster or period: "
                + Names.list(invalid.stream().map(Regressor::name).toList()) + ". Their standard errors ("
                + Specifications.errors(fit.sample().specification())
                + ") would be unreliable, since they omit the variance of that cluster or period.";
    }
}
