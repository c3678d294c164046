package org.isotherm.dice.steps;

import org.isotherm.dice.kernel.DiceParameters;
import org.isotherm.dice.model.DiceScenario;

/** Copies the parameters of a step into the records of the kernel. */
final class DiceSettings {
    private DiceSettings() {}

    static DiceParameters parameters(DiceScenario step) {
        return new DiceParameters(
                new DiceParameters.Preferences(step.getTimePreference(), step.getConsumptionElasticity()),
                new DiceParameters.Population(
                        step.getPopulation2015(), step.getPopulationLimit(), step.getPopulationSpeed()),
                new DiceParameters.Production(
                        step.getProductivity2015(),
                        step.getProductivityGrowth(),
                        step.getProductivitySlowdown(),
                        step.getCapital2015(),
                        step.getCapitalShare(),
                        step.getDepreciation()),
                new DiceParameters.Emissions(
                        step.getOutput2015(),
                        step.getEmissions2015(),
                        step.getAbatement2015(),
                        step.getIntensityGrowth(),
                        step.getIntensityGrowthChange(),
                        step.getLandEmissions2015(),
                        step.getLandDecline(),
                        step.getFossilUsed2015(),
                        step.getFossilLimit()),
                new DiceParameters.Abatement(
                        step.getBackstopPrice2015(),
                        step.getBackstopDecline(),
                        step.getAbatementExponent(),
                        step.getLateAbatementLimit(),
                        step.getBasePrice2015(),
                        step.getBasePriceGrowth()),
                new DiceParameters.CarbonCycle(
                        step.getCarbonAir2015(),
                        step.getCarbonUpper2015(),
                        step.getCarbonDeep2015(),
                        step.getCarbonAirEquilibrium(),
                        step.getCarbonUpperEquilibrium(),
                        step.getCarbonDeepEquilibrium(),
                        step.getFlowAirToUpper(),
                        step.getFlowUpperToDeep()),
                new DiceParameters.Climate(
                        step.getClimateSensitivity(),
                        step.getForcingDoubling(),
                        step.getOtherForcing2015(),
                        step.getOtherForcing2100(),
                        step.getWarming2015(),
                        step.getOceanWarming2015(),
                        step.getWarmingSpeed(),
                        step.getOceanHeatLoss(),
                        step.getOceanWarmingSpeed()),
                new DiceParameters.Damage(
                        step.getDamageLinear(), step.getDamageCoefficient(), step.getDamageExponent()));
    }
}
