package org.isotherm.results.export;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.data.NumberColumn;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ResultTable;

/** Selects the rows of a table that the report shows. */
final class TableExcerpt {
    private static final int MAX_ROWS = 60;
    private static final int MAX_DEFAULT_ROWS = 40;
    private static final int LEADING_ROWS = 15;
    private static final int[] KEY_INTERVALS = {5, 10, 25, 50, 100, 500, 1000};

    private TableExcerpt() {}

    /**
     * Returns all row indices of a short table. For a long one it returns the declared excerpt, or else the rows at
     * round values of the first numeric key, or else the leading rows.
     */
    static int[] selectRows(ResultTable source) {
        int rowCount = source.table().rowCount();
        if (rowCount <= MAX_ROWS) {
            return IntStream.range(0, rowCount).toArray();
        }
        if (!source.excerptRows().isEmpty()) {
            return source.excerptRows().stream()
                    .limit(MAX_ROWS)
                    .mapToInt(Integer::intValue)
                    .toArray();
        }
        return source.table().content().stream()
                .filter(column -> column instanceof NumberColumn
                        && source.getColumnSpec(column.name()).role() == ColumnSpec.Role.KEY)
                .findFirst()
                .flatMap(key -> selectRoundKeys(((NumberColumn) key).values()))
                .orElseGet(() -> IntStream.range(0, LEADING_ROWS).toArray());
    }

    /** Includes the first and last key. With too many series for any interval, it selects the last key alone. */
    private static Optional<int[]> selectRoundKeys(double[] keys) {
        double first = keys[0];
        double last = keys[keys.length - 1];
        return Arrays.stream(KEY_INTERVALS)
                .mapToObj(interval -> IntStream.range(0, keys.length)
                        .filter(row -> keys[row] % interval == 0 || keys[row] == first || keys[row] == last)
                        .toArray())
                .filter(rows -> rows.length <= MAX_DEFAULT_ROWS)
                .findFirst()
                .or(() -> Optional.of(IntStream.range(0, keys.length)
                        .filter(row -> keys[row] == last)
                        .limit(MAX_DEFAULT_ROWS)
                        .toArray()))
                .filter(rows -> rows.length > 2);
    }
}
