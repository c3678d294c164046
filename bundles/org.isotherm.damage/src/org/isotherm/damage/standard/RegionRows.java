package org.isotherm.damage.standard;

import java.io.Serializable;

/**
 * All standard rows of one region. Passes share the arrays, so none may change them.
 *
 * @param year places among the {@link Layout}'s years, as {@code scenario} holds places among its scenarios
 * @param sdev not finite where it is missing, and empty when no row has one
 */
public record RegionRows(
        String name,
        int yearCount,
        int[] year,
        int[] scenario,
        double[] impact,
        double[] temperature,
        double[] logIncome,
        double[] weight,
        double[] sdev)
        implements Serializable {
    RegionRows(String name, int yearCount, int size, boolean hasSdev) {
        this(
                name,
                yearCount,
                new int[size],
                new int[size],
                new double[size],
                new double[size],
                new double[size],
                new double[size],
                new double[hasSdev ? size : 0]);
    }

    public int size() {
        return year.length;
    }

    public int slot(int row) {
        return scenario[row] * yearCount + year[row];
    }
}
