package org.isotherm.data;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.numerics.Progress;

/** Counts and extremes of a column. The statistics are NaN for text and where there are no values. */
public record ColumnSummary(
        String name, ColumnType type, long present, long missing, double minimum, double mean, double maximum) {
    /** Summarises every column in one scan. */
    public static List<ColumnSummary> of(TableSource source, Progress progress) {
        List<ColumnInfo> columns = source.columns();
        List<DoubleSummaryStatistics> statistics = Stream.generate(DoubleSummaryStatistics::new)
                .limit(columns.size())
                .toList();
        long[] missing = new long[columns.size()];
        source.scan(source.names(), progress, batch -> {
            for (int j = 0; j < missing.length; j++) {
                Column column = batch.get(columns.get(j).name());
                for (int row = 0; row < column.size(); row++) {
                    if (column.isMissing(row)) {
                        missing[j]++;
                    } else {
                        statistics
                                .get(j)
                                .accept(column instanceof NumberColumn numbers ? numbers.values()[row] : Double.NaN);
                    }
                }
            }
        });
        return IntStream.range(0, missing.length)
                .mapToObj(j -> of(columns.get(j), statistics.get(j), missing[j]))
                .toList();
    }

    private static ColumnSummary of(ColumnInfo column, DoubleSummaryStatistics values, long missing) {
        return values.getCount() == 0
                ? new ColumnSummary(column.name(), column.type(), 0, missing, Double.NaN, Double.NaN, Double.NaN)
                : new ColumnSummary(
                        column.name(),
                        column.type(),
                        values.getCount(),
                        missing,
                        values.getMin(),
                        values.getAverage(),
                        values.getMax());
    }

    public static Table table(List<ColumnSummary> summaries) {
        TableBuilder table = new TableBuilder("column", "type", "present", "missing", "minimum", "mean", "maximum");
        for (ColumnSummary each : summaries) {
            table.row(
                    each.name,
                    each.type.name().toLowerCase(Locale.ROOT),
                    each.present,
                    each.missing,
                    each.minimum,
                    each.mean,
                    each.maximum);
        }
        return table.build();
    }
}
