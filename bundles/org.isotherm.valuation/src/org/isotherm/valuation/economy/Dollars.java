package org.isotherm.valuation.economy;

import java.util.Map;
import java.util.Optional;
import org.isotherm.numerics.Checks;

/**
 * The US dollars of one year.
 *
 * @param prices the level of prices in that year, where that of 2020 is 1
 */
public record Dollars(int year, double prices) {
    /** The US GDP deflator. */
    private static final Map<Integer, Double> INDICES = Map.of(2005, 87.504, 2010, 96.166, 2011, 98.164, 2020, 113.648);

    public Dollars {
        new Checks().positive("The level of prices", prices).orThrow();
    }

    /** Empty for a year whose index does not ship. */
    public static Optional<Dollars> of(int year) {
        return Optional.ofNullable(INDICES.get(year)).map(index -> new Dollars(year, index / INDICES.get(2020)));
    }
}
