package org.isotherm.data;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** A temperature scale, with its conversion to degrees Celsius. */
public enum TemperatureUnit {
    CELSIUS("°C", "c|celsius|centigrade", 0, 1),
    FAHRENHEIT("°F", "f|fahrenheit", 32, 1.8),
    KELVIN("K", "k|kelvins?", 273.15, 1);

    private final String symbol;
    private final Pattern spellings;
    private final double freezingPoint;
    private final double unitsPerCelsius;

    TemperatureUnit(String symbol, String names, double freezingPoint, double unitsPerCelsius) {
        this.symbol = symbol;
        this.spellings = Pattern.compile("(?i)(°|º|deg(rees?)?\\.?)?[ _]?(" + names + ")");
        this.freezingPoint = freezingPoint;
        this.unitsPerCelsius = unitsPerCelsius;
    }

    /** Accepts symbols and the CF conventions' spellings, such as "°F", "degF" and "degrees_Fahrenheit". */
    public static Optional<TemperatureUnit> parse(String unit) {
        return Arrays.stream(values())
                .filter(candidate -> candidate.spellings.matcher(unit.strip()).matches())
                .findFirst();
    }

    public String getSymbol() {
        return symbol;
    }

    public double convertLevelToCelsius(double level) {
        return (level - freezingPoint) / unitsPerCelsius;
    }

    /** Converts an anomaly or a change, which has no offset. */
    public double convertDifferenceToCelsius(double difference) {
        return difference / unitsPerCelsius;
    }
}
