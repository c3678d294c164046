package org.isotherm.values;

/**
 * The world's total emissions of CO2, linear between the given years.
 *
 * @param years in ascending order
 * @param gigatonnes of CO2 a year
 */
public record EmissionPath(double[] years, double[] gigatonnes) {
    /** The mass of CO2 that holds one unit of carbon. */
    public static final double CO2_PER_CARBON = 44.009 / 12.011;

    public EmissionPath {
        if (years.length == 0 || years.length != gigatonnes.length) {
            throw new IllegalArgumentException("An emission path needs at least one year, and one amount for each.");
        }
        for (int i = 0; i < years.length; i++) {
            if (!Double.isFinite(years[i] + gigatonnes[i]) || i > 0 && years[i] <= years[i - 1]) {
                throw new IllegalArgumentException("An emission path needs finite numbers and ascending years.");
            }
        }
    }
}
