package org.isotherm.valuation.emissions;

import java.util.Arrays;
import java.util.SortedMap;
import java.util.stream.DoubleStream;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Interpolation;
import org.isotherm.numerics.Vectors;
import org.isotherm.values.EmissionPath;
import org.isotherm.values.Warming;

/**
 * A user's emissions of one gas, which replace those of a background from 2023.
 *
 * @param data in the gas's unit
 */
public record OwnEmissions(Gas gas, Interpolation data) {
    public static final int LAST_OBSERVED = 2022;
    public static final int HARMONISED_BY = 2080;
    public static final int YEARS_TO_REJOIN = 100;

    public OwnEmissions {
        new Checks()
                .that(
                        data.x().length > 0 && data.x()[data.x().length - 1] > LAST_OBSERVED,
                        "The emissions of " + gas + " end before 2023, the first year that they could replace.")
                .that(Vectors.allFinite(data.y()), "The emissions of " + gas + " must be finite.")
                .orThrow();
    }

    public static OwnEmissions of(EmissionPath path) {
        return new OwnEmissions(Gas.CO2, new Interpolation(path.years(), path.gigatonnes()));
    }

    static OwnEmissions of(Gas gas, SortedMap<Integer, Double> byYear) {
        return new OwnEmissions(
                gas,
                new Interpolation(
                        byYear.keySet().stream().mapToDouble(year -> year).toArray(),
                        byYear.values().stream().mapToDouble(amount -> amount).toArray()));
    }

    public int lastYear() {
        return (int) data.x()[data.x().length - 1];
    }

    /** The history of 2022 less these data in that year: what harmonising adds at first. */
    public double offset(EmissionScenario background) {
        return background.at(gas, LAST_OBSERVED) - anchored(background).at(LAST_OBSERVED);
    }

    /** Data that start after 2022 get the history of that year as their first point. */
    private Interpolation anchored(EmissionScenario background) {
        return data.x()[0] <= LAST_OBSERVED
                ? data
                : new Interpolation(
                        prepended(LAST_OBSERVED, data.x()), prepended(background.at(gas, LAST_OBSERVED), data.y()));
    }

    private static double[] prepended(double first, double[] rest) {
        return DoubleStream.concat(DoubleStream.of(first), Arrays.stream(rest)).toArray();
    }

    /** The background with this gas replaced. After the data end, their gap to the background closes linearly. */
    public EmissionScenario replaceIn(EmissionScenario background, boolean harmonise) {
        Interpolation own = anchored(background);
        double offset = harmonise ? offset(background) : 0;
        double[] path = background.of(gas).clone();
        double gap = 0;
        for (int year = LAST_OBSERVED + 1; year <= Warming.LAST_YEAR; year++) {
            double amount;
            if (year <= lastYear()) {
                amount = own.at(year) + offset * Math.max(0, HARMONISED_BY - year) / (HARMONISED_BY - LAST_OBSERVED);
                gap = amount - background.at(gas, year);
            } else {
                amount = background.at(gas, year)
                        + gap * Math.max(0, lastYear() + YEARS_TO_REJOIN - year) / YEARS_TO_REJOIN;
            }
            path[year - Warming.FIRST_YEAR] = gas == Gas.CO2 ? amount : Math.max(0, amount);
        }
        return background.with(gas, path);
    }
}
