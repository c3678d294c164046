package org.isotherm.damage.projection;

import java.util.Arrays;
import java.util.List;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.SolveException;

/**
 * The distribution of damages in each year.
 *
 * @param point the central curve with no error drawn
 * @param quantiles for each of {@link #PERCENTS}, a value for each year
 */
public record Fan(String name, double[] point, double[] mean, double[] deviation, double[][] quantiles) {
    public static final List<Integer> PERCENTS = List.of(5, 17, 50, 83, 95);

    Fan(String name, int years) {
        this(name, new double[years], new double[years], new double[years], new double[PERCENTS.size()][years]);
    }

    public double[] quantile(int percent) {
        return quantiles[PERCENTS.indexOf(percent)];
    }

    /** Fills in a year from its draws, which it reorders. */
    void summarise(int year, double[] draws) {
        double sum = 0;
        for (double draw : draws) {
            sum += draw;
        }
        mean[year] = sum / draws.length;
        double squares = 0;
        for (double draw : draws) {
            squares += (draw - mean[year]) * (draw - mean[year]);
        }
        deviation[year] = Math.sqrt(squares / (draws.length - 1));
        if (!Double.isFinite(deviation[year] + point[year])) {
            throw new SolveException(
                    "The damages of '" + name + "' overflow. Check that income is in the units of the fit.");
        }
        Arrays.sort(draws);
        for (int i = 0; i < quantiles.length; i++) {
            quantiles[i][year] = Quantiles.LINEAR.of(draws, PERCENTS.get(i) / 100.0);
        }
    }
}
