package org.isotherm.panel.projection;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.data.UnitYears;
import org.isotherm.numerics.InputException;

/** Turns a panel into one row for each country, from which a projection can start. */
public final class Baselines {
    private Baselines() {}

    /** Within these years, the mean of the temperature and the latest value of every other column. */
    public static Table of(Table panel, String country, String year, String temperature, int firstYear, int lastYear) {
        UnitYears layout = UnitYears.of(panel, year, Optional.of(country));
        int from = Math.max(0, firstYear - layout.firstYear());
        int to = Math.min(layout.yearCount() - 1, lastYear - layout.firstYear());
        if (from > to) {
            throw new InputException("The countries' data have no year from " + firstYear + " to " + lastYear
                    + ". Change firstYear or baselineYears.");
        }
        List<Column> columns = new ArrayList<>(List.of(TextColumn.of(country, layout.units())));
        for (String name : panel.names()) {
            Column column = panel.get(name);
            IntFunction<IntStream> presentRows = unit -> IntStream.rangeClosed(from, to)
                    .map(offset -> layout.rowOfCell()[unit * layout.yearCount() + offset])
                    .filter(row -> row >= 0 && !column.isMissing(row));
            IntStream units = IntStream.range(0, layout.units().size());
            if (name.equals(panel.column(temperature).name())) {
                double[] values = panel.numbers(name);
                columns.add(new NumberColumn(
                        name,
                        units.mapToDouble(unit -> presentRows
                                        .apply(unit)
                                        .mapToDouble(row -> values[row])
                                        .average()
                                        .orElse(Double.NaN))
                                .toArray()));
            } else if (!name.equals(panel.column(country).name())
                    && !name.equals(panel.column(year).name())) {
                columns.add(column.take(
                        units.map(unit -> presentRows.apply(unit).reduce(-1, (_, next) -> next))
                                .toArray()));
            }
        }
        return new Table(columns);
    }
}
