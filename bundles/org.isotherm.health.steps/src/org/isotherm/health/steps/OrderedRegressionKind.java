package org.isotherm.health.steps;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.health.regression.OrderedModel;
import org.isotherm.health.regression.RegressionSample;
import org.isotherm.health.steps.model.HealthPackage;
import org.isotherm.health.steps.model.OrderedRegression;
import org.isotherm.numerics.Workers;

/** An ordered logit or probit on any dataset. */
final class OrderedRegressionKind extends RegressionKind<OrderedRegression> {
    @Override
    public EClass type() {
        return HealthPackage.Literals.ORDERED_REGRESSION;
    }

    @Override
    Specification specify(OrderedRegression step, RegressionSample sample, Workers workers) {
        List<String> categories = sample.categories(
                step.getOutcome(),
                step.getCategories().stream().map(String::strip).toList());
        return new Specification(
                new OrderedModel(HealthSettings.link(step.getLink()), categories, workers),
                sample.coded(step.getOutcome(), categories),
                "Ordered " + step.getLink().getLiteral() + ": Pr(" + step.getOutcome()
                        + " ≤ k) = F(cut k − x′β), so a positive slope moves it up the order "
                        + String.join(" < ", categories) + ".");
    }
}
