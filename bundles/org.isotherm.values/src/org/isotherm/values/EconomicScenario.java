package org.isotherm.values;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Vectors;

/**
 * People and incomes without climate damage, by region and then by year from 2020 to 2300. Nobody may change the
 * arrays.
 *
 * @param name for labels, such as "SSP2"
 * @param population in millions
 * @param income a head, in 2020 US dollars
 * @param growthSpread in a draw, all incomes are multiplied by exp(growthSpread z (year - 2020)), with z standard
 *     normal
 */
public record EconomicScenario(
        String name, List<String> regions, double[][] population, double[][] income, double growthSpread) {
    public static final int FIRST_YEAR = 2020;
    public static final int YEARS = Warming.LAST_YEAR - FIRST_YEAR + 1;

    public EconomicScenario {
        regions = List.copyOf(regions);
        int count = regions.size();
        if (count == 0
                || Stream.of(population, income)
                        .anyMatch(
                                rows -> rows.length != count || Stream.of(rows).anyMatch(row -> row.length != YEARS))) {
            throw new IllegalArgumentException("An economy needs regions, each with every year from 2020 to 2300.");
        }
        new Checks().between("growthSpread", growthSpread, 0, 1).orThrow();
    }

    /** Millions of people in each year. */
    public double[] worldPopulation() {
        return Vectors.sum(population);
    }

    /** Dollars by region and year. */
    public double[][] output() {
        double[][] output = new double[regions.size()][YEARS];
        for (int region = 0; region < output.length; region++) {
            for (int t = 0; t < YEARS; t++) {
                output[region][t] = 1e6 * population[region][t] * income[region][t];
            }
        }
        return output;
    }

    /** Dollars in each year. */
    public double[] worldOutput() {
        return Vectors.sum(output());
    }

    /** All regions as one. */
    public EconomicScenario merged(String region) {
        double[] people = worldPopulation();
        double[] mean = worldOutput();
        Arrays.setAll(mean, t -> mean[t] / (1e6 * people[t]));
        return new EconomicScenario(
                name, List.of(region), new double[][] {people}, new double[][] {mean}, growthSpread);
    }
}
