package org.isotherm.data.missing;

import java.util.Arrays;
import java.util.Set;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnMappingSource;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.TableSource;

/**
 * A file's table in which the undefined cells of some columns equal {@link #SUBSTITUTE}, to test whether a result
 * depends on them. A cell is undefined if it is infinite or holds an error such as #DIV/0!.
 *
 * @param columnNames the exact names of those columns
 */
public record UndefinedCells(TableSource source, Set<String> columnNames) implements ColumnMappingSource {
    /** The code that stands for all undefined cells in the setting {@code missing}. */
    public static final String CODE = "inf";

    public static final double SUBSTITUTE = 12_345.6789;

    private static final long MARKER_BITS = 0x7FF8_0000_0000_01F0L;

    /** What a reader stores for an undefined cell: a NaN whose payload distinguishes it from an empty cell. */
    public static final double MARKER = Double.longBitsToDouble(MARKER_BITS);

    static boolean isUndefined(double value) {
        return Double.isInfinite(value) || Double.doubleToRawLongBits(value) == MARKER_BITS;
    }

    static double[] replaceUndefined(double[] values, double replacement) {
        return Arrays.stream(values)
                .map(value -> isUndefined(value) ? replacement : value)
                .toArray();
    }

    @Override
    public Column mapColumn(Column column, String exactName) {
        return column instanceof NumberColumn(var name, var values) && columnNames.contains(exactName)
                ? new NumberColumn(name, replaceUndefined(values, SUBSTITUTE))
                : column;
    }
}
