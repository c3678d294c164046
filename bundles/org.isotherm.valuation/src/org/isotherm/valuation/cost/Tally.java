package org.isotherm.valuation.cost;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.isotherm.numerics.Vectors;
import org.isotherm.values.EconomicScenario;

/** The sums over some draws. Its arrays are in utility or dollars per tonne, and years count from 2020. */
final class Tally {
    /** By damage, and then by region or by year. */
    final double[][] parts;

    final double[][] byYear;
    final double[] marginalDamages;
    final List<double[]> sampledDamages = new ArrayList<>();
    int floored;

    Tally(int damages, int regions, int years) {
        parts = new double[damages][regions];
        byYear = new double[damages][years];
        marginalDamages = new double[years];
    }

    void add(Tally other) {
        for (int damage = 0; damage < parts.length; damage++) {
            Vectors.addScaled(parts[damage], 1, other.parts[damage]);
            Vectors.addScaled(byYear[damage], 1, other.byYear[damage]);
        }
        Vectors.addScaled(marginalDamages, 1, other.marginalDamages);
        sampledDamages.addAll(other.sampledDamages);
        floored += other.floored;
    }

    /** The parts by damage and region, if each region bears its share of the world's output in every year. */
    double[][] sharedByOutput(EconomicScenario economy) {
        double[] world = economy.worldOutput();
        double[][] shares = economy.output();
        Stream.of(shares).forEach(row -> Arrays.setAll(row, t -> row[t] / world[t]));
        return Stream.of(byYear)
                .map(years -> Stream.of(shares)
                        .mapToDouble(row -> Vectors.dot(years, row))
                        .toArray())
                .toArray(double[][]::new);
    }
}
