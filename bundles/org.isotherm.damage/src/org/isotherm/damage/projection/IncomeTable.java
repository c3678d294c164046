package org.isotherm.damage.projection;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.isotherm.damage.standard.Cells;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.Progress;

/** Paths of income and weight from a table. Income grows steadily between its years, and both are flat beyond them. */
public final class IncomeTable {
    /**
     * Where the table holds what.
     *
     * @param region empty when one path serves all regions
     * @param weight empty for equal weights
     */
    public record Columns(String region, String year, String income, String weight, boolean incomeIsLog) {}

    private final Columns columns;
    private final Map<String, Points> byRegion = new HashMap<>();
    private long dropped;

    public IncomeTable(TableSource source, Columns columns, Progress progress) {
        this.columns = columns;
        source.scan(
                Stream.of(columns.region, columns.year, columns.income, columns.weight)
                        .filter(name -> !name.isEmpty())
                        .distinct()
                        .toList(),
                progress,
                this::add);
    }

    private void add(Table batch) {
        TextColumn region = columns.region.isEmpty() ? null : Cells.labels(batch, columns.region);
        double[] year = Cells.numbers(batch, columns.year);
        double[] income = Cells.numbers(batch, columns.income);
        double[] weight = columns.weight.isEmpty() ? null : Cells.numbers(batch, columns.weight);
        for (int row = 0; row < year.length; row++) {
            double level = columns.incomeIsLog ? Math.exp(income[row]) : income[row];
            double w = weight == null ? 1 : weight[row];
            if (Double.isFinite(year[row] + level + w)
                    && level > 0
                    && w >= 0
                    && (region == null || !region.isMissing(row))) {
                byRegion.computeIfAbsent(region == null ? "" : region.text(row), _ -> new Points())
                        .add(year[row], level, w);
            } else {
                dropped++;
            }
        }
    }

    /** Rows that lack a region, a year, a positive income or a weight of at least 0. */
    public long droppedRows() {
        return dropped;
    }

    /** Whether some region has several rows for a year, which are averaged. */
    public boolean averages() {
        return byRegion.values().stream().anyMatch(points -> points.averages);
    }

    /** Whether the region has a path, which must be held flat to reach over these years. */
    public boolean fallsShortOf(String region, double firstYear, double lastYear) {
        return path(region)
                .filter(points -> points.years[0] > firstYear || points.years[points.count - 1] < lastYear)
                .isPresent();
    }

    /** Returns the range of the years in which the region has an income; its count is 0 if there is none. */
    public DoubleSummaryStatistics summariseYears(String region) {
        return path(region).stream()
                .flatMapToDouble(points -> Arrays.stream(points.years, 0, points.count))
                .summaryStatistics();
    }

    public Optional<Exposure> exposure(String region, double[] years) {
        return path(region).map(points -> points.at(years));
    }

    private Optional<Points> path(String region) {
        return Optional.ofNullable(byRegion.get(columns.region.isEmpty() ? "" : region));
    }

    /** Sums for each year, in ascending order. */
    private static final class Points {
        private double[] years = new double[4];
        private double[][] sums = new double[4][];
        private int count;
        private boolean averages;

        void add(double year, double income, double weight) {
            int place = Arrays.binarySearch(years, 0, count, year);
            averages |= place >= 0;
            if (place < 0) {
                place = -place - 1;
                if (count == years.length) {
                    years = Arrays.copyOf(years, 2 * count);
                    sums = Arrays.copyOf(sums, 2 * count);
                }
                System.arraycopy(years, place, years, place + 1, count - place);
                System.arraycopy(sums, place, sums, place + 1, count++ - place);
                years[place] = year;
                sums[place] = new double[3];
            }
            sums[place][0]++;
            sums[place][1] += income;
            sums[place][2] += weight;
        }

        Exposure at(double[] wanted) {
            return new Exposure(
                    Arrays.stream(wanted)
                            .map(year -> Math.exp(between(year, sum -> Math.log(sum[1] / sum[0]))))
                            .toArray(),
                    Arrays.stream(wanted)
                            .map(year -> between(year, sum -> sum[2] / sum[0]))
                            .toArray());
        }

        private double between(double year, ToDoubleFunction<double[]> value) {
            int found = Arrays.binarySearch(years, 0, count, year);
            int after = found >= 0 ? found : Math.min(count - 1, -found - 1);
            if (after == 0 || year >= years[after]) {
                return value.applyAsDouble(sums[after]);
            }
            double share = (year - years[after - 1]) / (years[after] - years[after - 1]);
            return (1 - share) * value.applyAsDouble(sums[after - 1]) + share * value.applyAsDouble(sums[after]);
        }
    }
}
