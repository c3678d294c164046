package org.isotherm.solver.analysis;

import java.util.Arrays;
import org.isotherm.numerics.Vectors;

/**
 * First-order indices by Saltelli's (2010) estimator and total indices by Jansen's (1999). The outputs come in blocks:
 * one at sample A, one at sample B, and then, for each parameter, one at A with that parameter taken from B.
 */
record SobolIndices(double[] first, double[] total) {
    /** From the blocks with these numbers, which may repeat. */
    static SobolIndices of(double[] outputs, int parameters, int[] blocks) {
        int size = parameters + 2;
        double mean = Arrays.stream(blocks)
                        .mapToDouble(block -> outputs[block * size] + outputs[block * size + 1])
                        .sum()
                / (2 * blocks.length);
        double squares = 0;
        double[] first = new double[parameters];
        double[] total = new double[parameters];
        for (int block : blocks) {
            double a = outputs[block * size] - mean;
            double b = outputs[block * size + 1] - mean;
            squares += (a * a + b * b) / 2;
            for (int i = 0; i < parameters; i++) {
                double change = outputs[block * size + 2 + i] - outputs[block * size];
                first[i] += b * change;
                total[i] += change * change / 2;
            }
        }
        return new SobolIndices(Vectors.scaled(first, 1 / squares), Vectors.scaled(total, 1 / squares));
    }
}
