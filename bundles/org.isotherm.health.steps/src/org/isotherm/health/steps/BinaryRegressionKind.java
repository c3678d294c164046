package org.isotherm.health.steps;

import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.NumberColumn;
import org.isotherm.health.regression.BinaryModel;
import org.isotherm.health.regression.RegressionSample;
import org.isotherm.health.steps.model.BinaryRegression;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.numerics.Workers;

/** A logit or probit on any dataset. */
final class BinaryRegressionKind extends RegressionKind<BinaryRegression> {
    @Override
    public EClass type() {
        return HealthPackage.Literals.BINARY_REGRESSION;
    }

    @Override
    Specification specify(BinaryRegression step, RegressionSample sample, Workers workers) {
        return new Specification(
                new BinaryModel(HealthSettings.link(step.getLink()), workers),
                new NumberColumn(step.getOutcome(), sample.rows().numbers(step.getOutcome())),
                "Binary " + step.getLink().getLiteral() + ": Pr(" + step.getOutcome() + " = 1) = F(constant + x′β).");
    }
}
