package org.isotherm.panel.steps;

import java.util.function.DoubleSupplier;
import java.util.function.Function;
import org.isotherm.panel.regression.CoefficientDraws;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.results.Result;
import org.isotherm.solver.module.SamplingError;

/** The sampling error of a regression's coefficients. */
final class RegressionError implements SamplingError {
    private final PanelFit fit;
    private final Function<PanelFit, Result> resultOf;
    private CoefficientDraws draws;

    RegressionError(PanelFit fit, Function<PanelFit, Result> resultOf) {
        this.fit = fit;
        this.resultOf = resultOf;
    }

    @Override
    public String description() {
        return "The coefficients are drawn from a normal distribution with their estimated covariance. Their size is measured by "
                + CoefficientDraws.sizeVariable(fit)
                        .map(variable -> "the mean effect of one more unit of " + variable)
                        .orElse("the first of them")
                + ".";
    }

    @Override
    public Result at(double deviation, DoubleSupplier rest) {
        return resultOf.apply(draws().at(deviation, rest));
    }

    /** Worked out at the first draw, since most regressions are never drawn. */
    private synchronized CoefficientDraws draws() {
        if (draws == null) {
            draws = new CoefficientDraws(fit);
        }
        return draws;
    }
}
