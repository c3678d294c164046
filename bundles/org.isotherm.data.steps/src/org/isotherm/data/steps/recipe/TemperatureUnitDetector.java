package org.isotherm.data.steps.recipe;

import java.util.Arrays;
import java.util.regex.Pattern;
import org.isotherm.data.TemperatureUnit;

/** Infers the unit of a temperature column from its values, or from its name where those are anomalies. */
final class TemperatureUnitDetector {
    /** The name of the role that takes a temperature in every recipe. */
    static final String ROLE = "temperature";

    private static final Pattern FAHRENHEIT_NAME =
            Pattern.compile("(?i)fahrenheit|(°|º|deg(rees?)?[ _.]?)f\\b|[_(]f\\)?$");

    /** The bounds of a column's median. */
    private static final double MAX_CELSIUS = 40;

    private static final double MAX_FAHRENHEIT = 110;
    private static final double MIN_KELVIN = 260;
    private static final double MAX_KELVIN = 310;

    private TemperatureUnitDetector() {}

    /** Offers the choice {@code unit}, and declares the chosen unit for {@code preparedColumn} unless it is °C. */
    static void chooseUnit(Columns columns, String sourceColumn, String preparedColumn, Guesses guesses) {
        TemperatureUnit guess = detect(columns, sourceColumn);
        String unit = guesses.choose(
                "unit",
                "Temperature unit",
                Arrays.stream(TemperatureUnit.values())
                        .map(TemperatureUnit::getSymbol)
                        .toList(),
                guess.getSymbol());
        if (!unit.equals(TemperatureUnit.CELSIUS.getSymbol())) {
            guesses.declareUnit(preparedColumn, unit);
        }
    }

    private static TemperatureUnit detect(Columns columns, String column) {
        double median = columns.computeMedian(column);
        if (median > MIN_KELVIN && median < MAX_KELVIN) {
            return TemperatureUnit.KELVIN;
        }
        return median > MAX_CELSIUS && median < MAX_FAHRENHEIT
                        || columns.listDescriptions(column).stream().anyMatch(FAHRENHEIT_NAME.asPredicate())
                ? TemperatureUnit.FAHRENHEIT
                : TemperatureUnit.CELSIUS;
    }
}
