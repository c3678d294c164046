package org.isotherm.health.lifecycle;

/** Consumption and work that meet the budget and their first-order condition exactly. */
record ExactMenu(Situation situation, Power marginalUtility) implements Menu {
    @Override
    public double utility(double spending) {
        return situation.bestUtility(spending);
    }

    @Override
    public Choice choice(double cash, double savings) {
        double consumption = situation.consumption(cash - savings);
        return new Choice(consumption, situation.labour(consumption), savings);
    }

    /**
     * Utility is concave in spending, so its tangent at the best candidate so far rules most others out unsolved.
     * Coarse passes come first, to find a good candidate early; the last pass considers every one.
     */
    @Override
    public int best(double cash, double[] savings, double[] continuation, int first) {
        int best = NONE;
        double highest = Double.NEGATIVE_INFINITY;
        double intercept = Double.POSITIVE_INFINITY;
        double slope = 0;
        for (int stride = 256; stride > 0; stride /= 4) {
            for (int j = first; j < savings.length; j += stride) {
                if (j != best
                        && intercept - slope * savings[j] + continuation[j] >= highest - 1e-12 * Math.abs(highest)) {
                    double consumption = situation.consumption(cash - savings[j]);
                    double utility = consumption > 0
                            ? situation.utility(consumption, situation.labour(consumption))
                            : Double.NEGATIVE_INFINITY;
                    double value = utility + continuation[j];
                    if (value > highest || value == highest && j < best) {
                        best = j;
                        highest = value;
                        slope = marginalUtility.of(consumption);
                        intercept = utility + slope * savings[j];
                    }
                }
            }
        }
        return best;
    }
}
