package org.isotherm.valuation.damages;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.numerics.Checks;
import org.isotherm.valuation.tables.Rows;
import org.isotherm.values.Baseline;
import org.isotherm.values.CountryClimate;

/**
 * Each country's temperature in a baseline, and how it follows the world's.
 *
 * @param temperatures in °C
 * @param patterns local degrees for each global degree
 * @param cells by country, its values of the variables that multiply temperature, where the table has their columns
 */
public record CountryClimates(
        List<String> names,
        double[] temperatures,
        double[] patterns,
        List<Map<String, String>> cells,
        Baseline baseline) {
    private static final String OWNER = "the countries";

    public static CountryClimates builtIn() {
        List<CountryClimate> countries = CountryClimate.BUILT_IN;
        return new CountryClimates(
                countries.stream().map(CountryClimate::code).toList(),
                countries.stream().mapToDouble(CountryClimate::temperature).toArray(),
                countries.stream().mapToDouble(CountryClimate::pattern).toArray(),
                Collections.nCopies(countries.size(), Map.of()),
                CountryClimate.BASELINE);
    }

    /**
     * A country that lacks either number is left out.
     *
     * @param ownVariables those with the rule {@code own}, which are read if the table has their columns
     */
    public static CountryClimates read(
            Table table,
            String region,
            String temperature,
            String pattern,
            List<String> ownVariables,
            Baseline baseline) {
        List<String> names = Rows.names(table, region, OWNER);
        double[] degrees = table.numbers(temperature);
        double[] patterns = table.numbers(pattern);
        int[] full = IntStream.range(0, names.size())
                .filter(row -> !Double.isNaN(degrees[row]) && !Double.isNaN(patterns[row]))
                .toArray();
        for (int row : full) {
            String place = " of " + names.get(row) + " in row " + (row + 1);
            new Checks()
                    .between("The temperature in °C" + place, degrees[row], -60, 45)
                    .between("The pattern" + place, patterns[row], -10, 10)
                    .orThrow();
        }
        new Checks()
                .that(full.length > 0, "No country has both a temperature and a pattern.")
                .orThrow();
        Table kept = table.take(full);
        List<String> ownColumns = ownVariables.stream()
                .filter(name -> table.find(name)
                        .filter(column -> !column.equals(table.column(region)))
                        .isPresent())
                .toList();
        return new CountryClimates(
                Rows.texts(kept, region),
                kept.numbers(temperature),
                kept.numbers(pattern),
                IntStream.range(0, full.length)
                        .mapToObj(row -> ownColumns.stream()
                                .collect(Collectors.toMap(
                                        Function.identity(),
                                        name -> kept.get(name).text(row))))
                        .toList(),
                baseline);
    }
}
