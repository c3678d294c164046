package org.isotherm.valuation.cost;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.numerics.Vectors;
import org.isotherm.values.EconomicScenario;

/**
 * The damages and consumption of one draw after another, by region and year from 2020. It reuses its arrays, so it is
 * for one thread.
 */
final class DrawnDamages {
    /** Damages never leave less than this share of income. */
    static final double FLOOR = 0.01;

    /** The dollars that a tonne costs, by damage, region and year. */
    final double[][][] marginal;

    /** Their sum over damages and regions. */
    final double[] worldMarginal;

    final double[] worldConsumption;

    private final EconomicScenario economy;
    private final double[][] output;
    private final double[] people;
    private final Pulse pulse;

    /** The share of income that all damages leave, without the pulse. */
    private final double[][] kept;

    private final double[] perTonne;
    private double[] incomeFactors;

    /** {@code output} is the economy's, and {@code years} the number that count. */
    DrawnDamages(EconomicScenario economy, double[][] output, Pulse pulse, int damages, int years) {
        this.economy = economy;
        this.output = output;
        this.pulse = pulse;
        people = economy.worldPopulation();
        marginal = new double[damages][output.length][years];
        kept = new double[output.length][years];
        worldMarginal = new double[years];
        worldConsumption = new double[years];
        perTonne = new double[years];
    }

    void start(double[] factors) {
        incomeFactors = factors;
        Arrays.setAll(perTonne, t -> factors[t] / pulse.tonnes());
        Stream.of(kept).forEach(row -> Arrays.fill(row, 1));
        Arrays.fill(worldMarginal, 0);
    }

    /** Takes in one damage's shares, and returns the first year in which one is not finite. */
    OptionalInt add(int damage, double[][] without, double[][] with) {
        for (int region = 0; region < output.length; region++) {
            difference(without[region], with[region], output[region], marginal[damage][region]);
            Vectors.addScaled(worldMarginal, 1, marginal[damage][region]);
            Vectors.addScaled(kept[region], -1, without[region]);
        }
        return IntStream.range(0, worldMarginal.length)
                .filter(t -> !Double.isFinite(worldMarginal[t]))
                .map(t -> EconomicScenario.FIRST_YEAR + t)
                .findFirst();
    }

    private void difference(double[] without, double[] with, double[] dollars, double[] result) {
        double[] scale = perTonne;
        for (int t = 0; t < result.length; t++) {
            result[t] = (with[t] - without[t]) * dollars[t] * scale[t];
        }
    }

    /** Works out consumption, and says whether any region meets the floor from the year of emission. */
    boolean finish() {
        double[] least = new double[perTonne.length];
        Arrays.fill(least, 1);
        Arrays.fill(worldConsumption, 0);
        for (int region = 0; region < output.length; region++) {
            consume(kept[region], output[region], least);
        }
        Arrays.setAll(worldConsumption, t -> worldConsumption[t] * incomeFactors[t] / (1e6 * people[t]));
        // A share that is capped at 0.99 leaves a rounding error more than the floor.
        return Arrays.stream(least, pulse.year() - EconomicScenario.FIRST_YEAR, least.length)
                .anyMatch(share -> share <= FLOOR + 1e-15);
    }

    private void consume(double[] shares, double[] dollars, double[] least) {
        double[] sum = worldConsumption;
        for (int t = 0; t < sum.length; t++) {
            least[t] = Math.min(least[t], shares[t]);
        }
        for (int t = 0; t < sum.length; t++) {
            sum[t] += dollars[t] * Math.max(shares[t], FLOOR);
        }
    }

    /** A region's consumption a head. */
    double[] consumption(int region) {
        double[] consumption = new double[perTonne.length];
        Arrays.setAll(
                consumption, t -> economy.income()[region][t] * incomeFactors[t] * Math.max(kept[region][t], FLOOR));
        return consumption;
    }
}
