package org.isotherm.dice.kernel;

/** The paths that no choice affects. */
final class Trends {
    private static final int PERIODS_TO_2100 = 17;

    final double[] population = new double[Periods.COUNT];
    final double[] productivity = new double[Periods.COUNT];
    /** Output at one unit of capital. */
    final double[] outputScale = new double[Periods.COUNT];

    final double[] discount = new double[Periods.COUNT];
    final double[] intensity = new double[Periods.COUNT];
    final double[] backstop = new double[Periods.COUNT];
    final double[] land = new double[Periods.COUNT];
    final double[] otherForcing = new double[Periods.COUNT];

    Trends(DiceParameters parameters) {
        DiceParameters.Population people = parameters.population();
        DiceParameters.Production production = parameters.production();
        DiceParameters.Emissions emissions = parameters.emissions();
        DiceParameters.Climate climate = parameters.climate();
        population[0] = people.population2015();
        productivity[0] = production.productivity2015();
        intensity[0] = emissions.emissions2015() / (emissions.output2015() * (1 - emissions.abatement2015()));
        for (int t = 0; t < Periods.COUNT; t++) {
            int years = Periods.YEARS * t;
            outputScale[t] = productivity[t] * Math.pow(population[t] / 1000, 1 - production.capitalShare());
            discount[t] = Math.pow(1 + parameters.preferences().timePreference(), -years);
            backstop[t] = parameters.abatement().backstopPrice2015()
                    * Math.pow(1 - parameters.abatement().backstopDecline(), t);
            land[t] = emissions.landEmissions2015() * Math.pow(1 - emissions.landDecline(), t);
            otherForcing[t] = climate.otherForcing2015()
                    + (climate.otherForcing2100() - climate.otherForcing2015())
                            * Math.min(t, PERIODS_TO_2100)
                            / PERIODS_TO_2100;
            if (t + 1 < Periods.COUNT) {
                population[t + 1] =
                        population[t] * Math.pow(people.populationLimit() / population[t], people.populationSpeed());
                productivity[t + 1] = productivity[t]
                        / (1 - production.productivityGrowth() * Math.exp(-production.productivitySlowdown() * years));
                intensity[t + 1] = intensity[t]
                        * Math.exp(Periods.YEARS
                                * emissions.intensityGrowth()
                                * Math.pow(1 + emissions.intensityGrowthChange(), years));
            }
        }
    }
}
