package org.isotherm.dice.kernel;

import org.isotherm.numerics.Checks;

/** The numbers of DICE-2016R. A period is five years, and money is in 2010 USD. One error names every bad value. */
public record DiceParameters(
        Preferences preferences,
        Population population,
        Production production,
        Emissions emissions,
        Abatement abatement,
        CarbonCycle carbonCycle,
        Climate climate,
        Damage damage) {
    static final double MOST_SAVING = 0.9;

    private static final double LONG_RUN_GROWTH = 0.004;

    public DiceParameters {
        Checks checks = new Checks();
        preferences.check(checks);
        population.check(checks);
        production.check(checks);
        emissions.check(checks);
        abatement.check(checks);
        carbonCycle.check(checks);
        climate.check(checks);
        damage.check(checks);
        checks.that(
                        lateSaving(preferences, production) <= MOST_SAVING,
                        "The saving rate of the last ten periods would exceed 0.9. Lower capitalShare, or raise timePreference or consumptionElasticity.")
                .orThrow();
    }

    /** The saving rate of a steady state, at which the last ten periods are fixed. */
    double lateSaving() {
        return lateSaving(preferences, production);
    }

    private static double lateSaving(Preferences preferences, Production production) {
        return production.capitalShare()
                * (production.depreciation() + LONG_RUN_GROWTH)
                / (production.depreciation()
                        + LONG_RUN_GROWTH * preferences.consumptionElasticity()
                        + preferences.timePreference());
    }

    DiceParameters withoutDamage() {
        return new DiceParameters(
                preferences,
                population,
                production,
                emissions,
                abatement,
                carbonCycle,
                climate,
                new Damage(0, 0, damage.damageExponent()));
    }

    /** The time preference is per year. */
    public record Preferences(double timePreference, double consumptionElasticity) {
        private void check(Checks checks) {
            checks.that(timePreference >= 0 && Double.isFinite(timePreference), "timePreference must be at least 0.")
                    .positive("consumptionElasticity", consumptionElasticity);
        }
    }

    /** In millions; the speed is per period. */
    public record Population(double population2015, double populationLimit, double populationSpeed) {
        private void check(Checks checks) {
            checks.positive("population2015", population2015)
                    .positive("populationLimit", populationLimit)
                    .between("populationSpeed", populationSpeed, 0, 1);
        }
    }

    /** Growth is per period, its slowdown and depreciation per year. */
    public record Production(
            double productivity2015,
            double productivityGrowth,
            double productivitySlowdown,
            double capital2015,
            double capitalShare,
            double depreciation) {
        private void check(Checks checks) {
            checks.positive("productivity2015", productivity2015)
                    .that(
                            Double.isFinite(productivityGrowth) && productivityGrowth < 1,
                            "productivityGrowth must be below 1.")
                    .that(
                            productivitySlowdown >= 0 && Double.isFinite(productivitySlowdown),
                            "productivitySlowdown must be at least 0.")
                    .positive("capital2015", capital2015)
                    .that(capitalShare > 0 && capitalShare < 1, "capitalShare must be above 0 and below 1.")
                    .between("depreciation", depreciation, 0, 1);
        }
    }

    /** Flows are in GtCO2 a year and fossil stocks in GtC. Intensity changes per year, land emissions per period. */
    public record Emissions(
            double output2015,
            double emissions2015,
            double abatement2015,
            double intensityGrowth,
            double intensityGrowthChange,
            double landEmissions2015,
            double landDecline,
            double fossilUsed2015,
            double fossilLimit) {
        private void check(Checks checks) {
            checks.positive("output2015", output2015)
                    .positive("emissions2015", emissions2015)
                    .that(abatement2015 >= 0 && abatement2015 < 1, "abatement2015 must be at least 0 and below 1.")
                    .finite("intensityGrowth", intensityGrowth)
                    .that(
                            intensityGrowthChange > -1 && Double.isFinite(intensityGrowthChange),
                            "intensityGrowthChange must be above -1.")
                    .finite("landEmissions2015", landEmissions2015)
                    .between("landDecline", landDecline, 0, 1)
                    .that(fossilUsed2015 >= 0 && Double.isFinite(fossilUsed2015), "fossilUsed2015 must be at least 0.")
                    .positive("fossilLimit", fossilLimit)
                    .that(fossilUsed2015 <= fossilLimit, "fossilUsed2015 must be at most fossilLimit.");
        }
    }

    /** Prices are per tonne of CO2. The backstop declines per period, the base price grows per year. */
    public record Abatement(
            double backstopPrice2015,
            double backstopDecline,
            double abatementExponent,
            double lateAbatementLimit,
            double basePrice2015,
            double basePriceGrowth) {
        private void check(Checks checks) {
            checks.positive("backstopPrice2015", backstopPrice2015)
                    .that(
                            backstopDecline >= 0 && backstopDecline < 1,
                            "backstopDecline must be at least 0 and below 1.")
                    .that(
                            abatementExponent > 1 && Double.isFinite(abatementExponent),
                            "abatementExponent must be above 1.")
                    .that(
                            lateAbatementLimit >= 1 && Double.isFinite(lateAbatementLimit),
                            "lateAbatementLimit must be at least 1.")
                    .that(basePrice2015 >= 0 && Double.isFinite(basePrice2015), "basePrice2015 must be at least 0.")
                    .that(
                            basePriceGrowth > -1 && Double.isFinite(basePriceGrowth),
                            "basePriceGrowth must be above -1.");
        }
    }

    /** Stocks are in GtC, and flows are shares per period. */
    public record CarbonCycle(
            double carbonAir2015,
            double carbonUpper2015,
            double carbonDeep2015,
            double carbonAirEquilibrium,
            double carbonUpperEquilibrium,
            double carbonDeepEquilibrium,
            double flowAirToUpper,
            double flowUpperToDeep) {
        double flowUpperToAir() {
            return flowAirToUpper * carbonAirEquilibrium / carbonUpperEquilibrium;
        }

        double flowDeepToUpper() {
            return flowUpperToDeep * carbonUpperEquilibrium / carbonDeepEquilibrium;
        }

        private void check(Checks checks) {
            checks.positive("carbonAir2015", carbonAir2015)
                    .positive("carbonUpper2015", carbonUpper2015)
                    .positive("carbonDeep2015", carbonDeep2015)
                    .positive("carbonAirEquilibrium", carbonAirEquilibrium)
                    .positive("carbonUpperEquilibrium", carbonUpperEquilibrium)
                    .positive("carbonDeepEquilibrium", carbonDeepEquilibrium)
                    .between("flowAirToUpper", flowAirToUpper, 0, 1)
                    .between("flowUpperToDeep", flowUpperToDeep, 0, 1)
                    .that(
                            flowUpperToAir() + flowUpperToDeep <= 1,
                            "More than all carbon would leave the upper layer. Lower flowAirToUpper or flowUpperToDeep, or raise carbonUpperEquilibrium.")
                    .that(
                            flowDeepToUpper() <= 1,
                            "More than all carbon would leave the deep ocean. Lower flowUpperToDeep or raise carbonDeepEquilibrium.");
        }
    }

    /** Warming is in °C above 1900, and forcing in W/m². */
    public record Climate(
            double climateSensitivity,
            double forcingDoubling,
            double otherForcing2015,
            double otherForcing2100,
            double warming2015,
            double oceanWarming2015,
            double warmingSpeed,
            double oceanHeatLoss,
            double oceanWarmingSpeed) {
        /** The share of the surface's warming that is left a period later. */
        double persistence() {
            return 1 - warmingSpeed * (forcingDoubling / climateSensitivity + oceanHeatLoss);
        }

        private void check(Checks checks) {
            checks.positive("climateSensitivity", climateSensitivity)
                    .positive("forcingDoubling", forcingDoubling)
                    .finite("otherForcing2015", otherForcing2015)
                    .finite("otherForcing2100", otherForcing2100)
                    .finite("warming2015", warming2015)
                    .finite("oceanWarming2015", oceanWarming2015)
                    .positive("warmingSpeed", warmingSpeed)
                    .that(oceanHeatLoss >= 0 && Double.isFinite(oceanHeatLoss), "oceanHeatLoss must be at least 0.")
                    .between("oceanWarmingSpeed", oceanWarmingSpeed, 0, 1)
                    .that(
                            persistence() >= 0,
                            "Warming would overshoot: warmingSpeed × (forcingDoubling / climateSensitivity + oceanHeatLoss) must be at most 1.");
        }
    }

    /** The share of output that warming takes. */
    public record Damage(double damageLinear, double damageCoefficient, double damageExponent) {
        double share(double warming) {
            return damageLinear * warming + damageCoefficient * Math.pow(Math.abs(warming), damageExponent);
        }

        double slope(double warming) {
            return damageLinear
                    + damageCoefficient
                            * damageExponent
                            * Math.signum(warming)
                            * Math.pow(Math.abs(warming), damageExponent - 1);
        }

        private void check(Checks checks) {
            checks.that(damageLinear >= 0 && Double.isFinite(damageLinear), "damageLinear must be at least 0.")
                    .that(
                            damageCoefficient >= 0 && Double.isFinite(damageCoefficient),
                            "damageCoefficient must be at least 0.")
                    .that(damageExponent >= 1 && Double.isFinite(damageExponent), "damageExponent must be at least 1.");
        }
    }
}
