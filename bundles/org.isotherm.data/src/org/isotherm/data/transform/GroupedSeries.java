package org.isotherm.data.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.QuickFix;

/** The rows of a table, partitioned into groups in order of appearance, and sorted by calendar year in each group. */
public record GroupedSeries(Table table, List<Series> groups) {
    private static final int MAX_ABSOLUTE_TIME = 1_000_000_000;

    /**
     * The columns that identify a row.
     *
     * @param by the columns that identify a group; empty for a single time series
     */
    public record Keys(List<String> by, String time) {
        public Keys {
            by = List.copyOf(by);
        }
    }

    /** One group: its row indices and their strictly increasing years. */
    public record Series(int[] rows, int[] years) {
        /**
         * Returns the mean of the present {@code values} from {@code firstYear} to {@code lastYear} inclusive, or NaN
         * if there are fewer than {@code minCount}.
         */
        double computeMean(double[] values, int firstYear, int lastYear, int minCount) {
            int match = Arrays.binarySearch(years, firstYear);
            double sum = 0;
            int count = 0;
            for (int i = match < 0 ? -match - 1 : match; i < years.length && years[i] <= lastYear; i++) {
                if (!Double.isNaN(values[rows[i]])) {
                    sum += values[rows[i]];
                    count++;
                }
            }
            return count < minCount ? Double.NaN : sum / count;
        }
    }

    /** Loads the keys and {@code valueColumns}. Rejects missing keys, and repeated or fractional times. */
    static GroupedSeries load(TableSource source, Keys keys, List<String> valueColumns, Progress progress) {
        Table table = source.load(
                Stream.of(keys.by, List.of(keys.time), valueColumns)
                        .flatMap(List::stream)
                        .toList(),
                progress);
        double[] times = table.numbers(keys.time);
        List<Column> groupColumns = keys.by.stream().map(table::get).toList();
        Map<List<String>, IntStream.Builder> rowsByGroup = new LinkedHashMap<>();
        for (int row = 0; row < times.length; row++) {
            if (times[row] != Math.rint(times[row]) || Math.abs(times[row]) > MAX_ABSOLUTE_TIME) {
                throw new InputException("The time column '" + keys.time + "' must contain integer years, but row "
                        + (row + 1) + " has "
                        + (Double.isNaN(times[row])
                                ? "no value"
                                : table.get(keys.time).text(row))
                        + ". Filter such rows out, or apply ToYears first.");
            }
            rowsByGroup
                    .computeIfAbsent(getGroupKey(groupColumns, row), _ -> IntStream.builder())
                    .add(row);
        }
        List<Series> groups = new ArrayList<>();
        rowsByGroup.forEach((groupKey, rowBuilder) -> {
            progress.checkCancelled();
            int[] rows = rowBuilder
                    .build()
                    .boxed()
                    .sorted(Comparator.comparingDouble(row -> times[row]))
                    .mapToInt(Integer::intValue)
                    .toArray();
            int[] years = Arrays.stream(rows).map(row -> (int) times[row]).toArray();
            for (int i = 1; i < years.length; i++) {
                if (years[i] == years[i - 1]) {
                    throw createDuplicateError(source, keys, groupKey, years[i]);
                }
            }
            groups.add(new Series(rows, years));
        });
        return new GroupedSeries(table, List.copyOf(groups));
    }

    private static List<String> getGroupKey(List<Column> groupColumns, int row) {
        List<String> key = new ArrayList<>(groupColumns.size());
        for (Column column : groupColumns) {
            if (column.isMissing(row)) {
                throw new InputException("The column '" + column.name() + "' of by has no value in row " + (row + 1)
                        + ". Filter such rows out first.");
            }
            key.add(column.text(row));
        }
        return key;
    }

    private static InputException createDuplicateError(TableSource source, Keys keys, List<String> groupKey, int year) {
        String message = "More than one row has " + keys.time + " = " + year
                + (groupKey.isEmpty() ? "" : " in the group " + String.join(", ", groupKey))
                + ". List the columns that identify a series in by, or remove the duplicate.";
        return source.columns().stream()
                .filter(column -> keys.by.isEmpty() && column.type() == ColumnType.TEXT)
                .map(ColumnInfo::name)
                .findFirst()
                .map(name -> new InputException(message, QuickFix.append("by", name)))
                .orElseGet(() -> new InputException(message));
    }
}
