package org.isotherm.valuation.damages;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.QuickFix;
import org.isotherm.values.Baseline;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.Warming;
import org.isotherm.values.response.Factor;
import org.isotherm.values.response.Outcome;
import org.isotherm.values.response.Regressor;
import org.isotherm.values.response.ResponseRule;
import org.isotherm.values.response.TemperatureResponse;

/**
 * Damages to each country's output from its own temperature, as in Burke, Hsiang and Miguel. Effects on growth compound
 * in logarithms.
 *
 * @param hottest the temperature beyond which the response stays the same
 * @param persistence the share of last year's gap in output that remains under an effect on growth
 * @param lastYear after which the gap is frozen
 */
public record GrowthLosses(
        String label, ResponseRule rule, CountryClimates countries, double hottest, double persistence, int lastYear)
        implements DamageModel {
    public static final String FRAGILE =
            "A cost from growth damages is fragile. It is what is left of large losses and large gains, which compound, and it changes much with the baseline, the last year and the persistence. No published value checks it.";

    /** The number of years after which the response to a step in temperature is reported. */
    public static final int STEP_YEARS = 80;

    public GrowthLosses {
        new Checks()
                .finite("The hottest temperature", hottest)
                .between("The persistence", persistence, 0, 1)
                .between("The last year", lastYear, EconomicScenario.FIRST_YEAR, Warming.LAST_YEAR)
                .orThrow();
        TemperatureResponse response = rule.getResponse();
        List<String> dynamicTerms = Stream.concat(
                        response.findMoving(Factor::differenced).stream(),
                        response.regressors().stream().filter(response::isFeedback))
                .map(Regressor::name)
                .toList();
        if (persistence != 1 && (response.outcome().kind() == Outcome.Kind.LEVEL || !dynamicTerms.isEmpty())) {
            throw new InputException(
                    "persistence must be 1, since the regression already determines how long an effect lasts, by "
                            + (dynamicTerms.isEmpty()
                                    ? "its level outcome " + response.outcome().column()
                                    : Names.list(dynamicTerms))
                            + ".",
                    QuickFix.set("persistence", 1));
        }
    }

    @Override
    public Baseline baseline() {
        return countries.baseline();
    }

    @Override
    public boolean isTotal() {
        return false;
    }

    /** Returns empty if the country in this row has no value of a variable with the rule {@code own}. */
    public Optional<ResponseRule.Region> findRegion(int row) {
        return rule.findRegion(countries.names().get(row), countries.cells().get(row));
    }

    /**
     * Returns the effect of a permanent step between two temperatures after {@link #STEP_YEARS}, in a rich country. It
     * is the gap in log output for a level effect, and otherwise the change in yearly growth.
     */
    public double computeStepEffect(ResponseRule.Region region, double from, double to) {
        double[] temperatures = new double[STEP_YEARS + 1];
        Arrays.setAll(temperatures, t -> Math.min(hottest, t == 0 ? from : to));
        TemperatureResponse response = rule.getResponse();
        ResponseRule.Simulation simulation =
                rule.startSimulation(rule.computeExposure(region, temperatures), response.coefficients(), 0);
        double carriedShare = response.isLevelEffect() ? getCarriedShare() : 0;
        double effect = 0;
        for (int t = 0; t < STEP_YEARS; t++) {
            effect = carriedShare * effect + simulation.computeNextEffect(Double.POSITIVE_INFINITY);
        }
        return effect;
    }

    private double getCarriedShare() {
        return rule.getResponse().outcome().kind() == Outcome.Kind.LEVEL ? 0 : persistence;
    }

    @Override
    public Exposure on(EconomicScenario economy) {
        return new GrowthExposure(this, getCarriedShare(), economy);
    }
}
