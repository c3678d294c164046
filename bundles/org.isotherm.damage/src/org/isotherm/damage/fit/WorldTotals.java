package org.isotherm.damage.fit;

import org.isotherm.damage.standard.RegionRows;
import org.isotherm.damage.standard.Sums;
import org.isotherm.numerics.Vectors;

/** Weighted totals over all regions for each pair of scenario and year, and the extent of the rows. */
final class WorldTotals implements Sums<WorldTotals> {
    private static final long serialVersionUID = 1;

    final double[] weight;
    final double[] impact;
    final double[] temperature;
    final double[] income;
    long rows;
    double coldest = Double.POSITIVE_INFINITY;
    double warmest = Double.NEGATIVE_INFINITY;
    double largestLogIncome;

    WorldTotals(int slots) {
        weight = new double[slots];
        impact = new double[slots];
        temperature = new double[slots];
        income = new double[slots];
    }

    @Override
    public void add(RegionRows region) {
        rows += region.size();
        for (int row = 0; row < region.size(); row++) {
            double w = region.weight()[row];
            double warming = region.temperature()[row];
            extend(warming, warming, Math.abs(region.logIncome()[row]));
            if (w > 0) {
                int slot = region.slot(row);
                weight[slot] += w;
                impact[slot] += w * region.impact()[row];
                temperature[slot] += w * warming;
                income[slot] += w * Math.exp(region.logIncome()[row]);
            }
        }
    }

    private void extend(double cold, double warm, double logIncome) {
        if (cold < coldest || warm > warmest || logIncome > largestLogIncome) {
            coldest = Math.min(coldest, cold);
            warmest = Math.max(warmest, warm);
            largestLogIncome = Math.max(largestLogIncome, logIncome);
        }
    }

    @Override
    public void merge(WorldTotals other) {
        Vectors.addScaled(weight, 1, other.weight);
        Vectors.addScaled(impact, 1, other.impact);
        Vectors.addScaled(temperature, 1, other.temperature);
        Vectors.addScaled(income, 1, other.income);
        rows += other.rows;
        extend(other.coldest, other.warmest, other.largestLogIncome);
    }
}
