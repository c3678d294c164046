package org.isotherm.values;

import org.isotherm.numerics.Interpolation;

/**
 * Degrees Celsius by calendar year: linear between its points and flat beyond both ends.
 *
 * @param years in ascending order
 * @param baseline what the degrees are measured from, such as "1850-1900"
 */
public record WarmingPath(double[] years, double[] degrees, String baseline) {
    public WarmingPath {
        if (years.length == 0 || years.length != degrees.length) {
            throw new IllegalArgumentException("A warming path needs at least one year, and one temperature for each.");
        }
        for (int i = 0; i < years.length; i++) {
            if (!Double.isFinite(years[i] + degrees[i]) || i > 0 && years[i] <= years[i - 1]) {
                throw new IllegalArgumentException("A warming path needs finite numbers and ascending years.");
            }
        }
    }

    public double at(double year) {
        return new Interpolation(years, degrees).at(year);
    }
}
