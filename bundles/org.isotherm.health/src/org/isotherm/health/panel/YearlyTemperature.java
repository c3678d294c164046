package org.isotherm.health.panel;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/** One temperature for each calendar year. Nothing is interpolated. */
public record YearlyTemperature(Map<Integer, Double> byYear) {
    public YearlyTemperature {
        byYear = Map.copyOf(byYear);
    }

    public static YearlyTemperature read(TableSource source, String yearColumn, String valueColumn, Progress progress) {
        Table table = source.load(List.of(yearColumn, valueColumn), progress);
        double[] years = table.numbers(yearColumn);
        double[] values = table.numbers(valueColumn);
        Map<Integer, Double> byYear = new HashMap<>();
        for (int row = 0; row < years.length; row++) {
            if (!Double.isNaN(years[row] + values[row])
                    && (years[row] != (int) years[row] || byYear.put((int) years[row], values[row]) != null)) {
                throw new InputException("The temperatures need one row for each whole year, which row " + (row + 1)
                                + " (" + Numbers.exact(years[row]) + ") breaks. Average months into years first.")
                        .withSubject(Subject.ofColumn(yearColumn));
            }
        }
        return new YearlyTemperature(byYear);
    }

    /** NaN if the year has none. */
    public double in(int year) {
        return byYear.getOrDefault(year, Double.NaN);
    }
}
