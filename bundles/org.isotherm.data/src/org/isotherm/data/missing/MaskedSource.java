package org.isotherm.data.missing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnMappingSource;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.Numbers;

/**
 * A table in which some values are missing.
 *
 * @param codesOfColumn returns the values to mask, as text, for a column's exact name
 */
public record MaskedSource(TableSource source, Function<String, List<String>> codesOfColumn)
        implements ColumnMappingSource {
    @Override
    public Column mapColumn(Column column, String exactName) {
        List<String> codes = codesOfColumn.apply(exactName);
        if (codes.isEmpty()) {
            return column;
        }
        return switch (column) {
            case TextColumn text ->
                TextColumn.of(
                        text.name(),
                        IntStream.range(0, text.size())
                                .mapToObj(text::text)
                                .map(value -> codes.contains(value) ? "" : value)
                                .toList());
            case NumberColumn(var name, var values) -> {
                double[] masked = codes.contains(UndefinedCells.CODE)
                        ? UndefinedCells.replaceUndefined(values, Double.NaN)
                        : values.clone();
                for (String text : codes) {
                    double code = Numbers.parse(text.replace(',', '.'));
                    // A file of 32-bit floats stores the nearest float to a code such as -99.9.
                    Arrays.setAll(
                            masked,
                            row -> masked[row] == code || masked[row] == (float) code ? Double.NaN : masked[row]);
                }
                yield new NumberColumn(name, masked);
            }
        };
    }
}
