package org.isotherm.regional.game;

import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.Region;
import org.isotherm.regional.calibration.RegionParameter;
import org.isotherm.regional.calibration.Values;
import org.isotherm.regional.calibration.WorldParameter;

/** The paths of a region that no choice affects. */
final class Trends {
    private Trends() {}

    static Cell[] of(Calibration calibration, Region region) {
        Values<WorldParameter> world = calibration.world();
        double population = region.get(RegionParameter.POPULATION_2005);
        double populationGrowth = region.get(RegionParameter.POPULATION_GROWTH);
        double productivity = firstProductivity(region);
        double productivityGrowth = region.get(RegionParameter.PRODUCTIVITY_GROWTH);
        double carbon = region.get(RegionParameter.CARBON_INTENSITY);
        double carbonDecline = region.get(RegionParameter.CARBON_DECLINE);
        double aerosol = region.get(RegionParameter.AEROSOL_INTENSITY);
        double aerosolDecline = region.get(RegionParameter.AEROSOL_DECLINE);
        double carbonCost = 1;
        double aerosolCost = 1;
        double discount = 1;
        Cell[] cells = new Cell[calibration.periods()];
        for (int t = 0; t < cells.length; t++) {
            Cell cell = new Cell();
            cells[t] = cell;
            cell.population = population;
            cell.discountedPopulation = discount * population;
            cell.productivity = productivity;
            cell.carbonIntensity = carbon;
            cell.aerosolIntensity = aerosol;
            cell.carbonCostScale = carbon
                    * carbonCost
                    * region.get(RegionParameter.CARBON_BACKSTOP)
                    / region.get(RegionParameter.CARBON_COST_EXPONENT);
            cell.aerosolCostScale = aerosol
                    * aerosolCost
                    * region.get(RegionParameter.AEROSOL_BACKSTOP)
                    / region.get(RegionParameter.AEROSOL_COST_EXPONENT);

            if (t < 2) {
                population = region.get(t == 0 ? RegionParameter.POPULATION_2015 : RegionParameter.POPULATION_2025);
            } else {
                population *= 1 + populationGrowth;
                populationGrowth *= 1 - region.get(RegionParameter.POPULATION_SLOWDOWN);
            }
            productivity *= calibration.law().factor(productivityGrowth);
            productivityGrowth *= 1 - region.get(RegionParameter.PRODUCTIVITY_SLOWDOWN);
            carbon *= 1 - carbonDecline;
            carbonDecline *= 1 - region.get(RegionParameter.CARBON_SLOWDOWN);
            aerosol *= 1 - aerosolDecline;
            aerosolDecline *= 1 - region.get(RegionParameter.AEROSOL_SLOWDOWN);
            carbonCost -= world.get(WorldParameter.CARBON_COST_DECLINE)
                    * (carbonCost - world.get(WorldParameter.CARBON_COST_FLOOR));
            aerosolCost -= world.get(WorldParameter.AEROSOL_COST_DECLINE)
                    * (aerosolCost - world.get(WorldParameter.AEROSOL_COST_FLOOR));
            discount /= 1 + region.get(RegionParameter.DISCOUNT_RATE);
        }
        return cells;
    }

    /** As given, or else the productivity that yields the output of 2005. */
    private static double firstProductivity(Region region) {
        if (!Double.isNaN(region.get(RegionParameter.PRODUCTIVITY_2005))) {
            return region.get(RegionParameter.PRODUCTIVITY_2005);
        }
        double output = region.get(RegionParameter.OUTPUT_2005);
        double aerosols = output
                * (region.get(RegionParameter.AEROSOL_PER_CARBON)
                                * region.get(RegionParameter.CARBON_INTENSITY)
                                * unabated(region.get(RegionParameter.CARBON_ABATEMENT_2005))
                        + region.get(RegionParameter.AEROSOL_INTENSITY)
                                * unabated(region.get(RegionParameter.AEROSOL_ABATEMENT_2005)));
        double temperature = region.get(RegionParameter.TEMPERATURE_2005);
        double labour = region.get(RegionParameter.PARTICIPATION)
                * region.get(RegionParameter.POPULATION_2005)
                * (1 - Disease.malaria(region).rate(temperature))
                * (1 - Disease.asthma(region).rate(aerosols));
        double warming = temperature - region.get(RegionParameter.TEMPERATURE_1900);
        return output
                * (1 + region.get(RegionParameter.DAMAGE_COEFFICIENT) * warming * warming)
                / (labour
                        * Math.pow(
                                region.get(RegionParameter.CAPITAL_2005) / labour,
                                region.get(RegionParameter.CAPITAL_SHARE)));
    }

    private static double unabated(double abatement) {
        return Double.isNaN(abatement) ? 1 : 1 - abatement;
    }
}
