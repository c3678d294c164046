package org.isotherm.values;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;

/**
 * The built-in climate of one country.
 *
 * @param code ISO alpha-3
 * @param temperature the population-weighted mean over {@link #BASELINE}, in °C
 * @param pattern local warming for each degree of global warming
 */
public record CountryClimate(String code, double temperature, double pattern) {
    public static final Baseline BASELINE = new Baseline(1981, 2010);
    public static final String CITATION =
            "Temperatures: University of Delaware, as prepared by Burke, Hsiang and Miguel (2015). Patterns: means of 21 CMIP6 models, from the US EPA's pattern-scaled-climate-variables.";
    public static final List<CountryClimate> BUILT_IN = readResource();

    private static List<CountryClimate> readResource() {
        try (InputStream in = CountryClimate.class.getResourceAsStream("countries.csv")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .skip(1)
                    .map(line -> line.split(","))
                    .map(cells ->
                            new CountryClimate(cells[0], Double.parseDouble(cells[1]), Double.parseDouble(cells[2])))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
