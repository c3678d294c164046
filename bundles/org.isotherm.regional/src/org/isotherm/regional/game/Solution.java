package org.isotherm.regional.game;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isotherm.numerics.Vectors;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.RegionParameter;
import org.isotherm.values.EmissionPath;
import org.isotherm.values.WarmingPath;

/** The certified paths of a game. It never changes. */
public final class Solution {
    private static final double USD_PER_TONNE_OF_CARBON = 1e3;
    private static final double USD_PER_TONNE_OF_SULPHUR = 1e6;
    private static final int LAST_EMISSION_YEAR = 2105;

    private final Sweep sweep;
    private final Certificate certificate;

    Solution(Sweep sweep, Certificate certificate) {
        this.sweep = sweep;
        this.certificate = certificate;
    }

    public Game game() {
        return sweep.game;
    }

    public Calibration calibration() {
        return sweep.game.calibration();
    }

    public Certificate certificate() {
        return certificate;
    }

    double[] controls() {
        return sweep.controls.current;
    }

    /** The discounted sum of population times the logarithm of consumption per head. */
    public double welfare(int region) {
        return sweep.welfare(region);
    }

    public double discountedPopulation(int region) {
        return Arrays.stream(sweep.regions[region].cells)
                .mapToDouble(cell -> cell.discountedPopulation)
                .sum();
    }

    /** The lasting rise in consumption, as a fraction, that would make the region as well off there as it is here. */
    public double gainOver(Solution other, int region) {
        return Math.expm1((welfare(region) - other.welfare(region)) / discountedPopulation(region));
    }

    /** The share of a change in the region's temperature that is left a period later. */
    public double persistence(int region) {
        return sweep.regions[region].persistence;
    }

    /** What is left of the carbon stock of 2005. With the regions' contributions it makes up the stock. */
    public double inheritedStock(int period) {
        return sweep.stock[0] * Math.pow(sweep.stockKept, period);
    }

    /** The first {@code count} periods of a variable in a region. */
    public double[] path(Variable variable, int region, int count) {
        double[] path = new double[count];
        Arrays.setAll(path, t -> value(variable, region, t));
        return path;
    }

    public double value(Variable variable, int region, int period) {
        RegionModel model = sweep.regions[region];
        Cell cell = model.cells[period];
        int at = sweep.controls.at(period, region);
        double consumption = (1 - controls()[at]) * cell.netOutput;
        return switch (variable) {
            case POPULATION -> cell.population;
            case OUTPUT -> cell.output;
            case CAPITAL -> cell.capital;
            case LABOUR ->
                model.participation
                        * cell.population
                        * (1 - model.malaria.ill(cell.malariaRisk))
                        * (1 - model.asthma.ill(cell.asthmaRisk));
            case CONSUMPTION -> consumption;
            case CONSUMPTION_PER_HEAD -> consumption / cell.population;
            case INVESTMENT -> controls()[at] * cell.netOutput;
            case SAVING_RATE -> controls()[at];
            case CARBON_ABATEMENT -> controls()[at + Controls.CARBON];
            case AEROSOL_ABATEMENT -> controls()[at + Controls.AEROSOL];
            case ABATEMENT_SHARE -> cell.abatementShare;
            case HEALTH_COST -> model.healthCost(cell);
            case MALARIA_RATE -> model.malaria.ill(cell.malariaRisk);
            case ASTHMA_RATE -> model.asthma.ill(cell.asthmaRisk);
            case ASTHMA_COST_SHARE -> model.asthma.costPerRisk() * cell.asthmaRisk * cell.population / cell.output;
            case CARBON_EMISSION -> cell.carbon;
            case AEROSOL_EMISSION -> cell.aerosols;
            case TEMPERATURE -> cell.temperature;
            case WARMING ->
                cell.temperature - calibration().regions().get(region).get(RegionParameter.TEMPERATURE_1900);
            case SOCIAL_COST ->
                USD_PER_TONNE_OF_CARBON * (0 - cell.ownCarbonValue) * consumption / cell.discountedPopulation;
            case CARBON_PRICE ->
                USD_PER_TONNE_OF_CARBON * (0 - cell.carbonValue) * consumption / cell.discountedPopulation;
            case AEROSOL_PRICE ->
                USD_PER_TONNE_OF_SULPHUR * (0 - cell.aerosolValue) * consumption / cell.discountedPopulation;
            case STOCK_CONTRIBUTION -> contribution(model, period);
            case CARBON_STOCK -> sweep.stock[period];
        };
    }

    private double contribution(RegionModel model, int period) {
        double sum = 0;
        for (int t = 0; t < period; t++) {
            sum = sweep.stockKept * sum + sweep.stockPerEmission * model.cells[t].carbon;
        }
        return sum;
    }

    /** The first {@code count} periods of a variable in the world. */
    public double[] worldPath(Variable variable, int count) {
        double[] path = new double[count];
        Arrays.setAll(path, t -> world(variable, t));
        return path;
    }

    /**
     * Amounts and social costs are summed. Temperatures are averaged by the population of 2005, rates of illness and
     * consumption per head by that of the period, shares of output by output, and abatement and prices by what would be
     * emitted without abatement.
     */
    public double world(Variable variable, int period) {
        return switch (variable) {
            case CARBON_STOCK -> sweep.stock[period];
            case TEMPERATURE, WARMING -> mean(variable, period, model -> model.cells[0].population);
            case CONSUMPTION_PER_HEAD, MALARIA_RATE, ASTHMA_RATE ->
                mean(variable, period, model -> model.cells[period].population);
            case SAVING_RATE -> mean(variable, period, model -> model.cells[period].netOutput);
            case ABATEMENT_SHARE, ASTHMA_COST_SHARE -> mean(variable, period, model -> model.cells[period].output);
            case CARBON_ABATEMENT, CARBON_PRICE ->
                mean(variable, period, model -> model.cells[period].output * model.cells[period].carbonIntensity);
            case AEROSOL_ABATEMENT, AEROSOL_PRICE ->
                mean(variable, period, model -> model.cells[period].output * model.cells[period].aerosolIntensity);
            case POPULATION,
                    OUTPUT,
                    CAPITAL,
                    LABOUR,
                    CONSUMPTION,
                    INVESTMENT,
                    HEALTH_COST,
                    CARBON_EMISSION,
                    AEROSOL_EMISSION,
                    SOCIAL_COST,
                    STOCK_CONTRIBUTION -> sweep.regions.length * mean(variable, period, _ -> 1);
        };
    }

    private double mean(Variable variable, int period, ToDoubleFunction<RegionModel> weightOf) {
        double sum = 0;
        double total = 0;
        for (int j = 0; j < sweep.regions.length; j++) {
            double weight = weightOf.applyAsDouble(sweep.regions[j]);
            sum += weight * value(variable, j, period);
            total += weight;
        }
        return total == 0 ? mean(variable, period, _ -> 1) : sum / total;
    }

    /** The warming of one region, or else of the world, up to a last year. */
    public WarmingPath warming(Optional<String> region, int lastYear) {
        int count = calibration().periodsUntil(lastYear + Calibration.PERIOD_YEARS - 1);
        double[] years =
                IntStream.range(0, count).mapToDouble(Calibration::year).toArray();
        double[] degrees = region.map(
                        name -> path(Variable.WARMING, calibration().indexOf(name), count))
                .orElseGet(() -> worldPath(Variable.WARMING, count));
        if (count > 1 && years[count - 1] > lastYear) {
            degrees[count - 1] = new WarmingPath(years, degrees, "1900").at(lastYear);
            years[count - 1] = lastYear;
        }
        return new WarmingPath(years, degrees, "1900");
    }

    /**
     * The regions' summed emissions of CO2, up to 2105. Later periods only keep the game's end from distorting these.
     */
    public EmissionPath emissions() {
        int count = calibration().periodsUntil(LAST_EMISSION_YEAR);
        return new EmissionPath(
                IntStream.range(0, count).mapToDouble(Calibration::year).toArray(),
                Vectors.scaled(worldPath(Variable.CARBON_EMISSION, count), EmissionPath.CO2_PER_CARBON));
    }
}
