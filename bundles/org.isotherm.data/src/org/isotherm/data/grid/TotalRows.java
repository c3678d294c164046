package org.isotherm.data.grid;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Recognises a last row that aggregates the rows above it. */
final class TotalRows {
    private static final Pattern TOTAL = Pattern.compile("(?i)(grand )?totals?:?");
    /** These labels may also name a category, so the row's numbers must confirm them. */
    private static final Pattern STATISTIC = Pattern.compile("(?i)(sum|average|mean):?");

    private static final double RELATIVE_TOLERANCE = 0.005;

    private TotalRows() {}

    /** Runs on every row of a large file, so it tests the first character before it allocates. */
    static boolean hasTotalLabel(Row row) {
        int cell = row.firstFilled();
        if (row.isEmpty(cell)) {
            return false;
        }
        char initial = Character.toLowerCase(row.chars[row.from(cell)]);
        return (initial == 't' || initial == 'g')
                && TOTAL.matcher(row.text(cell)).matches();
    }

    /** Returns the last of {@code data} if it is an aggregate. A label that also occurs above it is a category. */
    static Optional<Row> findAggregate(List<Row> data, NumberSyntax syntax) {
        if (data.size() < 3) {
            return Optional.empty();
        }
        Row last = data.getLast();
        List<Row> rows = data.subList(0, data.size() - 1);
        int cell = last.firstFilled();
        String label = last.text(cell);
        boolean isAggregate = hasTotalLabel(last)
                || STATISTIC.matcher(label).matches()
                        && IntStream.range(cell + 1, last.extent())
                                .anyMatch(column -> isSumOrMean(last, rows, column, syntax));
        return Optional.of(last)
                .filter(_ -> isAggregate
                        && rows.stream().noneMatch(row -> row.text(cell).equalsIgnoreCase(label)));
    }

    private static boolean isSumOrMean(Row last, List<Row> rows, int column, NumberSyntax syntax) {
        double value = syntax.any(last, column);
        var statistics = rows.stream()
                .mapToDouble(row -> syntax.any(row, column))
                .filter(Double::isFinite)
                .summaryStatistics();
        return statistics.getMax() > statistics.getMin()
                && Math.min(Math.abs(value - statistics.getSum()), Math.abs(value - statistics.getAverage()))
                        <= RELATIVE_TOLERANCE * Math.abs(value);
    }
}
