package org.isotherm.dice.kernel;

import org.isotherm.numerics.Vectors;

/** The economy and the climate under given rates of saving and abatement. */
final class Trajectory {
    /** The controls are all saving rates, and from this index all abatement rates. */
    static final int ABATEMENT = Periods.COUNT;

    static final int CONTROLS = 2 * Periods.COUNT;
    /** From a yearly flow of CO2 to a period's carbon, with Nordhaus's 3.666 for 44/12. */
    static final double CARBON_PER_FLOW = Periods.YEARS / 3.666;

    static final double LEAST_CARBON = 10;

    // Forcing is measured from this stock, whatever the equilibrium of the carbon cycle is.
    private static final double CARBON_1750 = 588;

    final DiceParameters parameters;
    final Trends trends;
    final double capitalKept;
    final double[] controls = new double[CONTROLS];
    final double[] capital = new double[Periods.COUNT];
    final double[] grossOutput = new double[Periods.COUNT];
    final double[] netOutput = new double[Periods.COUNT];
    final double[] consumption = new double[Periods.COUNT];
    final double[] marginalUtility = new double[Periods.COUNT];
    final double[] carbonPrice = new double[Periods.COUNT];
    final double[] industrial = new double[Periods.COUNT];
    final double[] fossil = new double[Periods.COUNT];
    final double[] air = new double[Periods.COUNT];
    final double[] warming = new double[Periods.COUNT];

    private final double[] upper = new double[Periods.COUNT];
    private final double[] deep = new double[Periods.COUNT];
    private final double[] ocean = new double[Periods.COUNT];
    private double welfare;

    Trajectory(DiceParameters parameters, Trends trends) {
        this.parameters = parameters;
        this.trends = trends;
        capitalKept = Math.pow(1 - parameters.production().depreciation(), Periods.YEARS);
        capital[0] = parameters.production().capital2015();
        fossil[0] = parameters.emissions().fossilUsed2015();
        air[0] = parameters.carbonCycle().carbonAir2015();
        upper[0] = parameters.carbonCycle().carbonUpper2015();
        deep[0] = parameters.carbonCycle().carbonDeep2015();
        warming[0] = parameters.climate().warming2015();
        ocean[0] = parameters.climate().oceanWarming2015();
    }

    boolean simulate(double[] rates) {
        return simulate(rates, trends.land);
    }

    /** False if net output is not positive in some period, or welfare is not finite. */
    boolean simulate(double[] rates, double[] landEmissions) {
        System.arraycopy(rates, 0, controls, 0, CONTROLS);
        double eta = parameters.preferences().consumptionElasticity();
        welfare = 0;
        for (int t = 0; t < Periods.COUNT; t++) {
            double abatement = rates[ABATEMENT + t];
            grossOutput[t] = trends.outputScale[t]
                    * Math.pow(capital[t], parameters.production().capitalShare());
            carbonPrice[t] = trends.backstop[t]
                    * Math.pow(abatement, parameters.abatement().abatementExponent() - 1);
            netOutput[t] = (1 - parameters.damage().share(warming[t]) - abatementShare(t)) * grossOutput[t];
            if (!(netOutput[t] > 0)) {
                return false;
            }
            consumption[t] = (1 - rates[t]) * netOutput[t];
            industrial[t] = trends.intensity[t] * (1 - abatement) * grossOutput[t];
            double logPerHead = Math.log(1000 * consumption[t] / trends.population[t]);
            marginalUtility[t] = 1000 * trends.discount[t] * Math.exp(-eta * logPerHead);
            welfare += trends.discount[t]
                    * trends.population[t]
                    * (eta == 1 ? logPerHead : Math.expm1((1 - eta) * logPerHead) / (1 - eta));
            if (t + 1 < Periods.COUNT) {
                advance(t, industrial[t] + landEmissions[t]);
            }
        }
        return Double.isFinite(welfare);
    }

    private void advance(int t, double emissions) {
        DiceParameters.CarbonCycle cycle = parameters.carbonCycle();
        DiceParameters.Climate climate = parameters.climate();
        double sinking = cycle.flowAirToUpper() * air[t] - cycle.flowUpperToAir() * upper[t];
        double sinkingDeep = cycle.flowUpperToDeep() * upper[t] - cycle.flowDeepToUpper() * deep[t];
        capital[t + 1] = capitalKept * capital[t] + Periods.YEARS * controls[t] * netOutput[t];
        fossil[t + 1] = fossil[t] + CARBON_PER_FLOW * industrial[t];
        air[t + 1] = air[t] - sinking + CARBON_PER_FLOW * emissions;
        upper[t + 1] = upper[t] + sinking - sinkingDeep;
        deep[t + 1] = deep[t] + sinkingDeep;
        // Next period's forcing, as in the original.
        warming[t + 1] = climate.persistence() * warming[t]
                + climate.warmingSpeed() * (forcing(t + 1) + climate.oceanHeatLoss() * ocean[t]);
        ocean[t + 1] = ocean[t] + climate.oceanWarmingSpeed() * (warming[t] - ocean[t]);
    }

    private double forcing(int t) {
        return parameters.climate().forcingDoubling()
                        * Math.log(Math.max(air[t], LEAST_CARBON) / CARBON_1750)
                        / Math.log(2)
                + trends.otherForcing[t];
    }

    private double abatementShare(int t) {
        return carbonPrice[t]
                * trends.intensity[t]
                * controls[ABATEMENT + t]
                / (1000 * parameters.abatement().abatementExponent());
    }

    double welfare() {
        return welfare;
    }

    /** The worth of a period's consumption at the margin, against which gains in welfare are measured. */
    double welfareScale(int t) {
        return marginalUtility[t] * consumption[t];
    }

    double welfareScale() {
        return Vectors.dot(marginalUtility, consumption);
    }

    double value(Variable variable, int t) {
        return switch (variable) {
            case POPULATION -> trends.population[t];
            case PRODUCTIVITY -> trends.productivity[t];
            case CARBON_INTENSITY -> trends.intensity[t];
            case BACKSTOP_PRICE -> trends.backstop[t];
            case SAVING -> controls[t];
            case ABATEMENT -> controls[ABATEMENT + t];
            case CARBON_PRICE -> carbonPrice[t];
            case CAPITAL -> capital[t];
            case GROSS_OUTPUT -> grossOutput[t];
            case DAMAGE_SHARE -> parameters.damage().share(warming[t]);
            case ABATEMENT_SHARE -> abatementShare(t);
            case NET_OUTPUT -> netOutput[t];
            case CONSUMPTION -> consumption[t];
            case INDUSTRIAL_EMISSIONS -> industrial[t];
            case EMISSIONS -> industrial[t] + trends.land[t];
            case FOSSIL_USED -> fossil[t];
            case CARBON_AIR -> air[t];
            case CARBON_UPPER -> upper[t];
            case CARBON_DEEP -> deep[t];
            case FORCING -> forcing(t);
            case WARMING -> warming[t];
            case OCEAN_WARMING -> ocean[t];
            case MARGINAL_UTILITY -> marginalUtility[t];
        };
    }
}
