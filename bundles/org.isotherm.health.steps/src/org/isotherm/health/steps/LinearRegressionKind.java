package org.isotherm.health.steps;

import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.health.regression.LinearModel;
import org.isotherm.health.regression.RegressionSample;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.health.steps.model.LinearRegression;
import org.isotherm.numerics.Workers;

/** Least squares on any dataset. */
final class LinearRegressionKind extends RegressionKind<LinearRegression> {
    @Override
    public EClass type() {
        return HealthPackage.Literals.LINEAR_REGRESSION;
    }

    @Override
    Specification specify(LinearRegression step, RegressionSample sample, Workers workers) {
        return new Specification(
                new LinearModel(),
                new NumberColumn(step.getOutcome(), sample.rows().numbers(step.getOutcome())),
                "Least squares: " + step.getOutcome() + " = constant + x′β + error.");
    }
}
