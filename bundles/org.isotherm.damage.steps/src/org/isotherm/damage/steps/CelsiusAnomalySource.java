package org.isotherm.damage.steps;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.isotherm.damage.standard.Cells;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TemperatureUnit;
import org.isotherm.numerics.Progress;

/**
 * Converts a column of anomalies from {@code unit} to °C. Unlike {@code CelsiusColumn}, it reads nothing in advance.
 */
record CelsiusAnomalySource(TableSource source, String columnName, TemperatureUnit unit) implements TableSource {
    static TemperatureUnit getDeclaredUnit(TableSource source, String columnName) {
        return TemperatureUnit.parse(source.column(columnName).unit()).orElse(TemperatureUnit.CELSIUS);
    }

    /** Returns {@code source} itself unless it declares the column as °F or K. */
    static TableSource convertIfDeclared(TableSource source, String columnName) {
        TemperatureUnit unit = getDeclaredUnit(source, columnName);
        return unit == TemperatureUnit.CELSIUS ? source : new CelsiusAnomalySource(source, columnName, unit);
    }

    @Override
    public List<ColumnInfo> columns() {
        ColumnInfo converted = source.column(columnName);
        return source.columns().stream()
                .map(column -> column.equals(converted) ? column.withUnit(TemperatureUnit.CELSIUS.getSymbol()) : column)
                .toList();
    }

    @Override
    public void scan(List<String> names, Progress progress, Consumer<Table> consumer) {
        source.scan(
                names, progress, batch -> consumer.accept(names.contains(columnName) ? convertBatch(batch) : batch));
    }

    private Table convertBatch(Table batch) {
        return batch.with(new NumberColumn(
                batch.get(columnName).name(),
                Arrays.stream(Cells.numbers(batch, columnName))
                        .map(unit::convertDifferenceToCelsius)
                        .toArray()));
    }
}
