package org.isotherm.health.lifecycle;

/** The terms of one age in one health state, and the choice between consumption and work within that year. */
public final class Situation {
    private static final int MOST_STEPS = 1000;

    private final Preferences preferences;
    private final Utility utility;
    private final double wage;
    private final double disutility;
    private final double exponent;
    private final double earningsScale;
    private final double selfSufficient;

    Situation(Utility utility, double wage, double disutility) {
        this.utility = utility;
        preferences = utility.preferences();
        this.wage = wage;
        this.disutility = disutility;
        exponent = preferences.riskAversion() / preferences.labourCurvature();
        earningsScale = wage * Math.pow(wage / disutility, 1 / preferences.labourCurvature());
        selfSufficient = Math.pow(earningsScale, 1 / (1 + exponent));
    }

    public double wage() {
        return wage;
    }

    public double disutility() {
        return disutility;
    }

    /** Earnings at a marginal utility of 1. */
    double earningsScale() {
        return earningsScale;
    }

    /** Earnings when work meets its first-order condition at this consumption. */
    double earnings(double consumption) {
        return earningsScale == 0 ? 0 : earningsScale * utility.labourSupply().of(consumption);
    }

    double labour(double consumption) {
        return wage == 0 ? 0 : earnings(consumption) / wage;
    }

    /** The consumption at which this much work meets its first-order condition. */
    double consumptionAt(double labour) {
        return Math.pow(
                disutility * Math.pow(labour, preferences.labourCurvature()) / wage, -1 / preferences.riskAversion());
    }

    /** Without the constant b. */
    double utility(double consumption, double labour) {
        return consumptionUtility(consumption) - labourDisutility(labour);
    }

    double consumptionUtility(double consumption) {
        return utility.ofConsumption(consumption);
    }

    double labourDisutility(double labour) {
        return disutility * utility.costOfLabour(labour);
    }

    /** The best utility when consumption may exceed earnings by {@code spending}; −∞ if nothing can be consumed. */
    double bestUtility(double spending) {
        double consumption = consumption(spending);
        return consumption > 0 ? utility(consumption, labour(consumption)) : Double.NEGATIVE_INFINITY;
    }

    /** The root of c − earnings(c) = spending. */
    double consumption(double spending) {
        if (earningsScale == 0) {
            return spending;
        }
        return consumption(
                spending,
                spending >= 0
                        ? Math.max(selfSufficient, spending)
                        : Math.pow(earningsScale / (selfSufficient - spending), 1 / exponent));
    }

    /** The same from a start below the root, from where Newton's method rises to it without overshooting. */
    double consumption(double spending, double start) {
        if (earningsScale == 0) {
            return spending;
        }
        double consumption = start;
        for (int count = 0; count < MOST_STEPS; count++) {
            double earned = earnings(consumption);
            double step = (spending + earned - consumption) / (consumption + exponent * earned);
            consumption += step * consumption;
            // The error that is left is about the square of the step.
            if (step * step * (1 + exponent) < 1e-15) {
                return consumption;
            }
        }
        throw LifeCycle.outOfRange();
    }
}
