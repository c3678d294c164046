package org.isotherm.data.transform;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnOrigin;
import org.isotherm.data.ColumnType;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.transform.GroupedSeries.Series;
import org.isotherm.numerics.Progress;

/**
 * Aggregates yearly rows into one row of means for each group and period of {@code years}.
 *
 * @param columns the columns to average; if empty, all numeric columns except the keys
 * @param firstYear the start of period 1, before which rows are dropped; if empty, the first year of the table
 */
public record PeriodMeans(
        GroupedSeries.Keys keys, List<String> columns, OptionalInt firstYear, int years, int minCount) {
    private static final String PERIOD = "period";

    private record Block(Series series, int startYear) {}

    public TableSource aggregate(TableSource source, Progress progress) {
        List<ColumnInfo> groupColumns = keys.by().stream().map(source::column).toList();
        List<ColumnInfo> inputs = columns.isEmpty()
                ? source.columns().stream()
                        .filter(column -> column.type() == ColumnType.NUMBER
                                && !groupColumns.contains(column)
                                && !column.equals(source.column(keys.time())))
                        .toList()
                : columns.stream().map(source::column).distinct().toList();
        GroupedSeries grouped = GroupedSeries.load(
                source,
                keys,
                Stream.concat(groupColumns.stream(), inputs.stream())
                        .map(ColumnInfo::name)
                        .toList(),
                progress);
        int originYear = firstYear.orElseGet(() -> grouped.groups().stream()
                .mapToInt(series -> series.years()[0])
                .min()
                .orElse(0));
        List<Block> blocks = grouped.groups().stream()
                .flatMap(series -> Arrays.stream(series.years())
                        .filter(year -> year >= originYear)
                        .map(year -> year - (year - originYear) % years)
                        .distinct()
                        .mapToObj(startYear -> new Block(series, startYear)))
                .toList();
        int[] groupRows =
                blocks.stream().mapToInt(block -> block.series.rows()[0]).toArray();
        List<Column> content = new ArrayList<>();
        List<ColumnInfo> metadata = new ArrayList<>(groupColumns);
        groupColumns.forEach(
                column -> content.add(grouped.table().get(column.name()).take(groupRows)));
        content.add(new NumberColumn(
                PERIOD,
                blocks.stream()
                        .mapToDouble(block -> (block.startYear - originYear) / years + 1)
                        .toArray()));
        content.add(new NumberColumn(
                AnnualTable.YEAR, blocks.stream().mapToDouble(Block::startYear).toArray()));
        for (String name : List.of(PERIOD, AnnualTable.YEAR)) {
            metadata.add(new ColumnInfo(name, ColumnType.NUMBER).withOrigin(new ColumnOrigin.PeriodKey(years)));
        }
        for (ColumnInfo input : inputs) {
            double[] values = grouped.table().numbers(input.name());
            content.add(new NumberColumn(
                    input.name(),
                    blocks.stream()
                            .mapToDouble(block -> block.series.computeMean(
                                    values, block.startYear, block.startYear + years - 1, minCount))
                            .toArray()));
            metadata.add(input.withOrigin(new ColumnOrigin.PeriodMean(input, years)));
        }
        return new AnnotatedSource(new Table(content), List.copyOf(metadata));
    }
}
