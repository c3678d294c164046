package org.isotherm.dice.kernel;

import java.util.function.IntToDoubleFunction;

/**
 * What one backward pass of the shadow prices finds.
 *
 * @param gradient of welfare less the cost of the limits, exact
 * @param curvature rough, to scale the steps
 * @param socialCost of carbon in each period, in its own consumption
 */
record Slopes(double[] gradient, double[] curvature, double[] socialCost) {
    private static final double LEAST_ABATEMENT = 1e-6;

    /**
     * The two functions give what the limits charge for one more unit of fossil carbon, and of warming, in a period.
     */
    static Slopes of(Trajectory path, IntToDoubleFunction fossilCharge, IntToDoubleFunction warmingCharge) {
        DiceParameters parameters = path.parameters;
        DiceParameters.CarbonCycle cycle = parameters.carbonCycle();
        DiceParameters.Climate climate = parameters.climate();
        Slopes slopes =
                new Slopes(new double[Trajectory.CONTROLS], new double[Trajectory.CONTROLS], new double[Periods.COUNT]);
        // What one more unit of each of next period's stocks is worth.
        double capital = 0;
        double fossil = 0;
        double air = 0;
        double upper = 0;
        double deep = 0;
        double warming = 0;
        double ocean = 0;
        for (int t = Periods.COUNT - 1; t >= 0; t--) {
            double utility = path.marginalUtility[t];
            double outputValue = (1 - path.controls[t]) * utility + Periods.YEARS * path.controls[t] * capital;
            double emissionCost = -Trajectory.CARBON_PER_FLOW * (air + fossil);
            double unabated = path.trends.intensity[t] * path.grossOutput[t];
            slopes.socialCost[t] = 1000 * Trajectory.CARBON_PER_FLOW * (0 - air) / utility;
            slopes.gradient[t] = path.netOutput[t] * (Periods.YEARS * capital - utility);
            slopes.curvature[t] = (parameters.preferences().consumptionElasticity() + 1)
                    * utility
                    * path.netOutput[t]
                    / (1 - path.controls[t]);
            slopes.gradient[Trajectory.ABATEMENT + t] =
                    unabated * (emissionCost - outputValue * path.carbonPrice[t] / 1000);
            slopes.curvature[Trajectory.ABATEMENT + t] =
                    unabated * utility * priceSlope(path, t, 1000 * emissionCost / utility) / 1000;

            capital = path.capitalKept * capital
                    + parameters.production().capitalShare()
                            * (outputValue * path.netOutput[t] - emissionCost * path.industrial[t])
                            / path.capital[t];
            fossil -= fossilCharge.applyAsDouble(t);
            double nextWarming = warming;
            warming = climate.persistence() * warming
                    + climate.oceanWarmingSpeed() * ocean
                    - outputValue * path.grossOutput[t] * parameters.damage().slope(path.warming[t])
                    - warmingCharge.applyAsDouble(t);
            ocean = climate.warmingSpeed() * climate.oceanHeatLoss() * nextWarming
                    + (1 - climate.oceanWarmingSpeed()) * ocean;
            double sinking = upper - air;
            double sinkingDeep = deep - upper;
            air += cycle.flowAirToUpper() * sinking;
            upper += cycle.flowUpperToDeep() * sinkingDeep - cycle.flowUpperToAir() * sinking;
            deep -= cycle.flowDeepToUpper() * sinkingDeep;
            if (path.air[t] > Trajectory.LEAST_CARBON) {
                air += warming * climate.warmingSpeed() * climate.forcingDoubling() / (path.air[t] * Math.log(2));
            }
        }
        return slopes;
    }

    /**
     * The slope of the carbon price in abatement. It is flat at 0, so it is taken at the higher of the rate and its
     * aim.
     */
    private static double priceSlope(Trajectory path, int t, double aimedPrice) {
        double power = path.parameters.abatement().abatementExponent() - 1;
        double backstop = path.trends.backstop[t];
        double aim = aimedPrice > path.carbonPrice[t] ? Math.pow(Math.min(1, aimedPrice / backstop), 1 / power) : 0;
        double top = Math.max(LEAST_ABATEMENT, Math.max(path.controls[Trajectory.ABATEMENT + t], aim));
        return backstop * power * Math.pow(top, power - 1);
    }
}
