package org.isotherm.macro.steps;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.isotherm.data.TableSource;
import org.isotherm.data.TemperatureUnit;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.numerics.Numbers;

/**
 * Converts a column with a declared temperature unit to °C. The steps of this module use only differences of
 * temperature, so the offset of a scale has no effect on them.
 *
 * @param multiple of {@code unit} in the declared unit: 0.01 for "0.01 °C"
 */
record TemperatureConversion(String column, double multiple, TemperatureUnit unit) {
    private static final Pattern SCALED_UNIT = Pattern.compile("(?:(\\d*\\.?\\d+)\\s+)?(.*)");

    /** An undeclared or unknown unit is taken as °C. */
    static TemperatureConversion of(TableSource data, String column) {
        Matcher parts = SCALED_UNIT.matcher(data.column(column).unit().strip());
        return (parts.matches() ? TemperatureUnit.parse(parts.group(2)) : Optional.<TemperatureUnit>empty())
                .map(unit -> new TemperatureConversion(
                        column, parts.group(1) == null ? 1 : Double.parseDouble(parts.group(1)), unit))
                .orElse(new TemperatureConversion(column, 1, TemperatureUnit.CELSIUS));
    }

    /** Returns the unit after conversion, which is {@code declaredUnit} unless that is converted. */
    String convertUnit(String declaredUnit) {
        return isIdentity() ? declaredUnit : TemperatureUnit.CELSIUS.getSymbol();
    }

    /** Returns the °C that a change of 1 in the column equals. */
    double getFactor() {
        return unit.convertDifferenceToCelsius(multiple);
    }

    /** Returns {@code panel} with the column in °C. An anomaly also gets the offset of a level. */
    Panel applyTo(Panel panel) {
        return isIdentity()
                ? panel
                : panel.with(
                        column,
                        Arrays.stream(panel.series(column, Window.ALL))
                                .map(value -> unit.convertLevelToCelsius(multiple * value))
                                .toArray());
    }

    /** Returns the note for the step's result; empty if nothing is converted. */
    Optional<String> describe() {
        return Optional.of("Column '" + column + "' is converted from "
                        + (multiple == 1 ? "" : Numbers.exact(multiple) + " ") + unit.getSymbol() + " to °C.")
                .filter(_ -> !isIdentity());
    }

    private boolean isIdentity() {
        return multiple == 1 && unit == TemperatureUnit.CELSIUS;
    }
}
