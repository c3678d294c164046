package org.isotherm.regional.game;

import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.Region;
import org.isotherm.regional.calibration.RegionParameter;
import org.isotherm.regional.calibration.Values;
import org.isotherm.regional.calibration.WorldParameter;

/** The equations of one region: a period forwards, and its exact derivatives backwards. */
final class RegionModel {
    /** Flows are yearly, and enter stocks times this. */
    static final double D = Calibration.PERIOD_YEARS;

    private static final int MOST_STEPS = 200;

    final Cell[] cells;
    final Disease malaria;
    final Disease asthma;
    final double participation;
    final double carbonPerAerosol;
    final double aerosolPerCarbon;
    /** The share of a change in temperature that is left a period later. */
    final double persistence;

    private final double epsilon;
    private final double capitalKept;
    private final double gamma;
    private final double temperature1900;
    private final double carbonExponent;
    private final double aerosolExponent;
    private final Power capitalPower;
    private final Power carbonPower;
    private final Power aerosolPower;
    private final double naturalAerosols;
    private final double otherWarming;
    private final double directWarming;
    private final double indirectWarming;

    // What one more unit of next period's stocks is worth to the region, during a backward pass.
    private double capitalValue;
    private double temperatureValue;

    RegionModel(Calibration calibration, Region region) {
        cells = Trends.of(calibration, region);
        cells[0].capital = region.get(RegionParameter.CAPITAL_2005);
        cells[0].temperature = region.get(RegionParameter.TEMPERATURE_2005);
        malaria = Disease.malaria(region);
        asthma = Disease.asthma(region);
        participation = region.get(RegionParameter.PARTICIPATION);
        carbonPerAerosol = region.get(RegionParameter.CARBON_PER_AEROSOL);
        aerosolPerCarbon = region.get(RegionParameter.AEROSOL_PER_CARBON);
        epsilon = region.get(RegionParameter.CAPITAL_SHARE);
        capitalKept = 1 - region.get(RegionParameter.DEPRECIATION);
        gamma = region.get(RegionParameter.DAMAGE_COEFFICIENT);
        temperature1900 = region.get(RegionParameter.TEMPERATURE_1900);
        carbonExponent = region.get(RegionParameter.CARBON_COST_EXPONENT);
        aerosolExponent = region.get(RegionParameter.AEROSOL_COST_EXPONENT);
        capitalPower = new Power(epsilon);
        carbonPower = new Power(carbonExponent - 1);
        aerosolPower = new Power(aerosolExponent - 1);
        naturalAerosols = region.get(RegionParameter.NATURAL_AEROSOLS);
        Values<WorldParameter> world = calibration.world();
        double speed = world.get(WorldParameter.WARMING_SPEED);
        double direct = world.get(WorldParameter.DIRECT_FORCING);
        double indirect = world.get(WorldParameter.INDIRECT_FORCING);
        double other = region.get(RegionParameter.OTHER_FORCING);
        double aerosols1990 = region.get(RegionParameter.AEROSOLS_1990);
        persistence = 1
                - speed
                        * (world.get(WorldParameter.DOUBLING_FORCING) + other + direct + indirect)
                        / region.get(RegionParameter.CLIMATE_SENSITIVITY);
        otherWarming = speed * other;
        directWarming = speed * direct / aerosols1990;
        indirectWarming = speed * indirect / Math.log1p(aerosols1990 / naturalAerosols);
    }

    /**
     * Fills period t from the controls that start at {@code x[at]}, and the stocks of the next; false if nothing is
     * left to consume.
     */
    boolean advance(int t, double[] x, int at, double carbonWarming, double lastStep) {
        Cell cell = cells[t];
        double carbonRate = x[at + Controls.CARBON];
        double aerosolRate = x[at + Controls.AEROSOL];
        double viaCarbon = cell.carbonIntensity * (1 - carbonRate);
        double viaAerosol = cell.aerosolIntensity * (1 - aerosolRate);
        double aerosolShare = aerosolPerCarbon * viaCarbon + viaAerosol;
        double warming = cell.temperature - temperature1900;
        cell.carbonSlope = carbonPower.of(carbonRate, cell.carbonMemo);
        cell.aerosolSlope = aerosolPower.of(aerosolRate, cell.aerosolMemo);
        cell.malariaRisk = malaria.risk(cell.temperature);
        double output = output(cell, cell.productivity / (1 + gamma * warming * warming), aerosolShare, lastStep);
        cell.output = output;
        cell.carbon = (viaCarbon + carbonPerAerosol * viaAerosol) * output;
        cell.aerosols = aerosolShare * output;
        cell.asthmaRisk = asthma.risk(cell.aerosols);
        cell.abatementShare = cell.carbonCostScale * carbonRate * cell.carbonSlope
                + cell.aerosolCostScale * aerosolRate * cell.aerosolSlope;
        cell.netOutput = (1 - cell.abatementShare) * output - healthCost(cell);
        if (t + 1 < cells.length) {
            cells[t + 1].capital = capitalKept * cell.capital + D * x[at] * cell.netOutput;
            cells[t + 1].temperature = temperature1900
                    + persistence * warming
                    + carbonWarming
                    + otherWarming
                    + directWarming * cell.aerosols
                    + indirectWarming * Math.log(1 + cell.aerosols / naturalAerosols);
        }
        return cell.netOutput > 0 && cell.netOutput < Double.POSITIVE_INFINITY;
    }

    double healthCost(Cell cell) {
        return (malaria.costPerRisk() * cell.malariaRisk + asthma.costPerRisk() * cell.asthmaRisk) * cell.population;
    }

    /**
     * Output emits the aerosols that take labour from it, so it is a root: by Newton's method from the last sweep's,
     * within a bracket, until a relative step is at most {@code lastStep}.
     */
    private double output(Cell cell, double productivity, double aerosolShare, double lastStep) {
        double withoutAsthma = participation * cell.population * (1 - malaria.ill(cell.malariaRisk));
        double y = cell.output > 0 && cell.output < Double.POSITIVE_INFINITY
                ? cell.output
                : productivity * withoutAsthma * capitalPower.of(cell.capital / withoutAsthma, cell.capitalMemo);
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        for (int i = 0; i < MOST_STEPS; i++) {
            double risk = asthma.risk(aerosolShare * y);
            double well = 1 - asthma.ill(risk);
            double labour = withoutAsthma * well;
            double produced =
                    labour > 0 ? productivity * labour * capitalPower.of(cell.capital / labour, cell.capitalMemo) : 0;
            double step = (y - produced)
                    * well
                    * y
                    / (well * y + produced * (1 - epsilon) * asthma.ill(asthma.logSlope(risk)));
            if (Math.abs(step) <= lastStep * y) {
                return y - step;
            }
            if (y > produced) {
                high = y;
                low = Math.max(low, produced);
            } else {
                low = y;
                high = Math.min(high, produced);
            }
            y -= step;
            // Newton's steps can also circle inside the bracket of a steep curve.
            if (!(y >= low && y <= high) || i > 8 && i % 2 == 0) {
                y = (low + high) / 2;
            }
        }
        return Double.NaN;
    }

    /**
     * Takes the backward pass through period t: fills in the gradient and the proposed controls, not yet within their
     * bounds.
     *
     * @param carbonValue what one more unit of emission is worth to the region's coalition, in the region's utility
     * @return what a degree more in the next period is worth to the region
     */
    double retreat(int t, Controls controls, int at, double carbonValue) {
        if (t == cells.length - 1) {
            capitalValue = 0;
            temperatureValue = 0;
        }
        Cell cell = cells[t];
        double saving = controls.current[at];
        double utilityWeight = cell.discountedPopulation;
        double perNetOutput = utilityWeight / cell.netOutput;
        double netOutputValue = perNetOutput + saving * D * capitalValue;
        double asthmaSlope = asthma.slope(cell.aerosols, cell.asthmaRisk);
        double labourLoss = (1 - epsilon) * asthma.ill(asthmaSlope) / (1 - asthma.ill(cell.asthmaRisk));
        double dilution = 1 / (naturalAerosols + cell.aerosols);
        cell.cooling = directWarming + indirectWarming * dilution;
        double dimming = temperatureValue * cell.cooling;
        double directValue = dimming - netOutputValue * asthma.costPerRisk() * asthmaSlope * cell.population;
        double logOutputValue = (netOutputValue * (1 - cell.abatementShare) * cell.output
                        + carbonValue * cell.carbon
                        + directValue * cell.aerosols)
                / (1 + labourLoss * cell.aerosols);
        cell.carbonValue = carbonValue;
        cell.aerosolValue = directValue - labourLoss * logOutputValue;
        cell.aerosolCurvature = Math.abs(dimming) * dilution
                + Math.abs(cell.aerosolValue - dimming) * asthma.convexity(cell.aerosols, cell.asthmaRisk);

        double reach = cell.output * dilution;
        double carbonCut = cell.carbonIntensity;
        double aerosolCut = aerosolPerCarbon * carbonCut;
        cell.carbonCostCurvature = proposeAbatement(
                cell,
                controls,
                at + Controls.CARBON,
                carbonExponent,
                cell.carbonSlope,
                -(carbonValue * carbonCut + cell.aerosolValue * aerosolCut),
                netOutputValue * cell.carbonCostScale * carbonExponent,
                0.25 * Math.abs(carbonValue) * carbonCut
                        + Math.abs(dimming) * aerosolCut * (0.25 + aerosolCut * reach));
        aerosolCut = cell.aerosolIntensity;
        carbonCut = carbonPerAerosol * aerosolCut;
        cell.aerosolCostCurvature = proposeAbatement(
                cell,
                controls,
                at + Controls.AEROSOL,
                aerosolExponent,
                cell.aerosolSlope,
                -(carbonValue * carbonCut + cell.aerosolValue * aerosolCut),
                netOutputValue * cell.aerosolCostScale * aerosolExponent,
                0.25 * Math.abs(carbonValue) * carbonCut
                        + Math.abs(dimming) * aerosolCut * (0.25 + aerosolCut * reach));

        double kept = capitalKept * cell.capital;
        double wealthValue = Math.max(capitalValue * (kept + D * saving * cell.netOutput), 0);
        controls.gradient[at] = D * cell.netOutput * capitalValue - utilityWeight / (1 - saving);
        controls.proposal[at] = (wealthValue - perNetOutput * kept / D) / (wealthValue + utilityWeight);

        double warming = cell.temperature - temperature1900;
        double damageCurvature = 2 * gamma * logOutputValue / (1 + gamma * warming * warming);
        double malariaCost = cell.malariaRisk == 0
                ? 0
                : malaria.slope(cell.temperature, cell.malariaRisk)
                        * (logOutputValue * (1 - epsilon) * malaria.ill(1) / (1 - malaria.ill(cell.malariaRisk))
                                + netOutputValue * malaria.costPerRisk() * cell.population);
        cell.temperatureCurvature = Math.abs(damageCurvature)
                + Math.abs(malariaCost) * malaria.convexity(cell.temperature, cell.malariaRisk);
        double nextTemperatureValue = temperatureValue;
        temperatureValue = persistence * temperatureValue - damageCurvature * warming - malariaCost;
        capitalValue = capitalKept * capitalValue + logOutputValue * epsilon / cell.capital;
        return nextTemperatureValue;
    }

    /**
     * A Newton step towards the rate whose marginal cost, {@code cost} times μ^(ξ - 1), meets the gain. Without the
     * {@code caution} in its curvature the steps can cycle for ever. Returns the curvature of the cost.
     */
    private static double proposeAbatement(
            Cell cell,
            Controls controls,
            int at,
            double exponent,
            double slope,
            double gain,
            double cost,
            double caution) {
        double rate = controls.current[at];
        double net = gain - cost * slope;
        controls.gradient[at] = cell.output * net;
        // The cost curve is flat at 0, so its curvature is taken at the higher of the rate and its aim.
        double top = rate;
        double topCost = cost * slope;
        if (gain > 1.01 * topCost) {
            topCost = Math.min(gain, cost);
            top = gain >= cost ? 1 : Power.of(gain / cost, 1 / (exponent - 1));
        }
        double curvature = top > 0 ? Math.max(exponent - 1, 1) * topCost / top : 0;
        controls.proposal[at] = top > 0 && net != 0 ? rate + net / (curvature + caution) : rate;
        return cell.output * curvature;
    }
}
