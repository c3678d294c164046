package org.isotherm.valuation.economy;

import org.isotherm.numerics.Interpolation;

/**
 * One region's rows in a table of an economy, by year.
 *
 * @param logPopulation the natural logarithm of millions of people
 * @param logIncome the natural logarithm of income a head in US dollars of 2020
 */
public record RegionSeries(String region, Interpolation logPopulation, Interpolation logIncome) {
    public int getLastYear() {
        return (int) logIncome.x()[logIncome.x().length - 1];
    }
}
