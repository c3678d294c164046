package org.isotherm.regional.calibration;

import java.util.ArrayList;
import java.util.List;

/** The two calibrations of Ikefuji, Magnus and Sakamoto's four regions. */
public final class Calibrations {
    /** Reconciled with the paper's results: some values are corrected, inferred or fitted. */
    public static final Calibration BENCHMARK =
            new Calibration(40, ProductivityLaw.DIVIDE, benchmarkWorld(), benchmarkRegions());

    /** The paper's Tables 4 and 5, with units converted and gaps filled. It does not give the paper's results. */
    public static final Calibration PRINTED = new Calibration(
            40,
            ProductivityLaw.MULTIPLY,
            BENCHMARK
                    .world()
                    .with(WorldParameter.CARBON_STOCK_2005, 809)
                    .with(WorldParameter.CARBON_STOCK_1750, 596)
                    .with(WorldParameter.WARMING_SPEED, 0.2),
            printedRegions());

    private Calibrations() {}

    private static Values<WorldParameter> benchmarkWorld() {
        return Values.of(WorldParameter.class, parameter -> switch (parameter) {
            case CARBON_STOCK_2005 -> 809.4;
            case CARBON_STOCK_1750 -> 596.4;
            case CARBON_DECAY -> 0.0524;
            case CARBON_RETENTION -> 1.0011;
            case WARMING_SPEED -> 0.22;
            case DOUBLING_FORCING -> 3.8;
            case DIRECT_FORCING -> -0.3;
            case INDIRECT_FORCING -> -0.8;
            case CARBON_COST_FLOOR -> 0.5;
            case AEROSOL_COST_FLOOR -> 0.5;
            case CARBON_COST_DECLINE -> 0.05;
            case AEROSOL_COST_DECLINE -> 0.05;
        });
    }

    private static List<Region> benchmarkRegions() {
        List<Region> regions = new ArrayList<>();
        for (String name : List.of("West", "China", "India", "Africa")) {
            regions.add(Region.blank(name));
        }
        set(regions, RegionParameter.POPULATION_2005, 9.834, 16.228, 30.351, 8.427);
        set(regions, RegionParameter.POPULATION_2015, 10.147, 16.889, 34.4855, 10.7085);
        set(regions, RegionParameter.POPULATION_2025, 10.46, 17.55, 38.62, 12.99);
        set(regions, RegionParameter.POPULATION_GROWTH, 0.0166, -0.0084, 0.0756, 0.1305);
        set(regions, RegionParameter.POPULATION_SLOWDOWN, 0.3728, 0.0406, 0.3098, 0.6178);
        set(regions, RegionParameter.DISCOUNT_RATE, 0.344);
        set(regions, RegionParameter.OUTPUT_2005, 34.065, 3.4, 7.117, 0.883);
        set(regions, RegionParameter.CAPITAL_2005, 65.806, 5.73, 11.33, 1.434);
        set(regions, RegionParameter.PRODUCTIVITY_GROWTH, 0.065, 0.095, 0.095, 0.085);
        set(regions, RegionParameter.PRODUCTIVITY_SLOWDOWN, 0.001);
        set(regions, RegionParameter.CAPITAL_SHARE, 0.3);
        set(regions, RegionParameter.PARTICIPATION, 1);
        set(regions, RegionParameter.DEPRECIATION, 0.651);
        set(regions, RegionParameter.DAMAGE_COEFFICIENT, 0.00284);
        set(regions, RegionParameter.TEMPERATURE_2005, 3.85, 0.22, 21.14, 22.05);
        set(regions, RegionParameter.TEMPERATURE_1900, 2.84, -0.55, 21.17, 21.58);
        set(regions, RegionParameter.CLIMATE_SENSITIVITY, 3);
        set(regions, RegionParameter.OTHER_FORCING, 1.4727, 1.8759, 0.1734, 0.7234);
        set(regions, RegionParameter.AEROSOLS_1990, 27.26, 16.82, 12.65, 3.82);
        set(regions, RegionParameter.NATURAL_AEROSOLS, 18.94, 11.69, 8.72, 2.65);
        set(regions, RegionParameter.CARBON_INTENSITY, 0.10333, 0.63986, 0.22554, 0.34079);
        set(regions, RegionParameter.CARBON_DECLINE, 0.0724);
        set(regions, RegionParameter.CARBON_SLOWDOWN, 0.0296);
        set(regions, RegionParameter.AEROSOL_INTENSITY, 0.421, 3.8485, 2.1014, 3.9247);
        set(regions, RegionParameter.AEROSOL_DECLINE, 0.1905, 0.1805, 0.1905, 0.1805);
        set(regions, RegionParameter.AEROSOL_SLOWDOWN, 0.0644);
        set(regions, RegionParameter.CARBON_PER_AEROSOL, 0);
        set(regions, RegionParameter.AEROSOL_PER_CARBON, 0.15, 0.45, 0.45, 0.45);
        set(regions, RegionParameter.CARBON_BACKSTOP, 3, 2, 2, 1);
        set(regions, RegionParameter.AEROSOL_BACKSTOP, 3, 2, 2, 1);
        set(regions, RegionParameter.CARBON_COST_EXPONENT, 2.8);
        set(regions, RegionParameter.AEROSOL_COST_EXPONENT, 2.8);
        set(regions, RegionParameter.CARBON_ABATEMENT_2005, 0.005, 0, 0, 0);
        set(regions, RegionParameter.AEROSOL_ABATEMENT_2005, 0);
        set(regions, RegionParameter.MALARIA_CEILING, 0, 0, 0.57, 0.83);
        set(regions, RegionParameter.MALARIA_STEEPNESS, 10, 10, 10, 15);
        set(regions, RegionParameter.MALARIA_MIDPOINT, 25, 25, 25, 20);
        set(regions, RegionParameter.MALARIA_PROTECTION, 0.5);
        set(regions, RegionParameter.MALARIA_PREVENTION_COST, 0.02, 0.012, 0.012, 0.006);
        set(regions, RegionParameter.MALARIA_TREATMENT_COST, 0.02, 0.012, 0.012, 0.006);
        set(regions, RegionParameter.ASTHMA_CEILING, 0.95);
        set(regions, RegionParameter.ASTHMA_STEEPNESS, 1);
        set(regions, RegionParameter.ASTHMA_MIDPOINT, 1.9);
        set(regions, RegionParameter.CONCENTRATION, 0.0214, 0.012, 0.0102, 0.0128);
        set(regions, RegionParameter.ASTHMA_PROTECTION, 0.2);
        set(regions, RegionParameter.ASTHMA_PREVENTION_COST, 0.06, 0.02, 0.02, 0.01);
        set(regions, RegionParameter.ASTHMA_TREATMENT_COST, 0.12, 0.04, 0.04, 0.02);
        return regions;
    }

    private static List<Region> printedRegions() {
        List<Region> regions = benchmarkRegions();
        set(regions, RegionParameter.POPULATION_2005, 9.995, 16.245, 30.787, 11.728);
        set(regions, RegionParameter.POPULATION_2015, 10.2275, 16.8975, 34.7035, 12.009);
        set(regions, RegionParameter.POPULATION_2025, 10.46, 17.55, 38.62, 12.29);
        set(regions, RegionParameter.CAPITAL_2005, 65.806, 5.73, 11.33, 1.123);
        set(regions, RegionParameter.PRODUCTIVITY_2005, 2.1, 0.298, 0.336, 0.206);
        set(regions, RegionParameter.CARBON_INTENSITY, 0.104, 0.644, 0.227, 0.343);
        set(regions, RegionParameter.AEROSOL_INTENSITY, 0.428, 3.479, 2.18, 4.714);
        set(regions, RegionParameter.ASTHMA_MIDPOINT, 2);
        return regions;
    }

    /** Takes one value for each region, or one for all. */
    private static void set(List<Region> regions, RegionParameter parameter, double... values) {
        for (int j = 0; j < regions.size(); j++) {
            regions.set(j, regions.get(j).with(parameter, values[j % values.length]));
        }
    }
}
