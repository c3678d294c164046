package org.isotherm.data.raster;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.data.cube.Boxes;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;

/** Gathers the sums of steps into one row for each region and period. */
final class PeriodTable implements StepSums.Listener {
    private static final int MOST_VALUES = 200_000_000;
    /** Sums of many weights miss a whole by about this much. */
    private static final double ROUNDING = 1e-10;

    private final List<Weights.OfRegion> regions;
    private final List<Timeline.Stretch> periods;
    private final Optional<Timeline> timeline;
    private final List<Measure> measures;
    private final double leastCoverage;
    private final double[] totals;
    private final double[] coverage;
    private final double[][] values;
    private int period;

    PeriodTable(
            List<Weights.OfRegion> regions,
            List<Timeline.Stretch> periods,
            Optional<Timeline> timeline,
            List<Measure> measures,
            double leastCoverage) {
        this.regions = regions;
        this.periods = periods;
        this.timeline = timeline;
        this.measures = measures;
        this.leastCoverage = leastCoverage;
        if ((double) regions.size() * periods.size() * (measures.size() + 4) > MOST_VALUES) {
            throw new InputException("The table would have more than the limit of " + MOST_VALUES
                    + " values. Ask for fewer regions, periods or columns.");
        }
        totals = regions.stream()
                .mapToDouble(region -> Arrays.stream(region.weights()).sum())
                .toArray();
        coverage = new double[regions.size() * periods.size()];
        Arrays.fill(coverage, 1);
        values = new double[measures.size()][coverage.length];
    }

    @Override
    public void add(int step, double[] sums, int at) {
        while (period < periods.size() && step >= periods.get(period).end()) {
            period++;
        }
        if (period == periods.size() || step < periods.get(period).first()) {
            return;
        }
        double days = timeline.map(steps -> steps.days(step)).orElse(Double.NaN);
        for (int region = 0; region < totals.length; region++) {
            int slot = at + region * (1 + measures.size());
            int row = region * periods.size() + period;
            double share = sums[slot] / totals[region] * regions.get(region).outlineShare();
            coverage[row] = Math.min(coverage[row], share > 1 - ROUNDING ? 1 : share);
            for (int column = 0; column < values.length && sums[slot] > 0; column++) {
                values[column][row] += sums[slot + 1 + column]
                        / sums[slot]
                        * (measures.get(column).over() == Measure.Over.DAYS ? days : 1);
            }
        }
    }

    private boolean isMissing(int row) {
        return coverage[row] == 0 || coverage[row] < leastCoverage;
    }

    /** The regions that have a row without values. */
    List<String> incomplete() {
        return IntStream.range(0, coverage.length)
                .filter(this::isMissing)
                .mapToObj(row -> regions.get(row / periods.size()).key())
                .distinct()
                .toList();
    }

    boolean isEmpty() {
        return IntStream.range(0, coverage.length).allMatch(this::isMissing);
    }

    Table table() {
        List<Column> columns = new ArrayList<>();
        columns.add(new TextColumn(
                "region",
                Boxes.of(coverage.length, row -> row / periods.size()),
                regions.stream().map(Weights.OfRegion::key).toList()));
        if (timeline.isPresent()) {
            columns.add(column("year", row -> periodOf(row).year()));
        }
        if (periods.getFirst().month() > 0) {
            columns.add(column("month", row -> periodOf(row).month()));
        }
        columns.add(new NumberColumn("coverage", coverage));
        for (int column = 0; column < values.length; column++) {
            Measure measure = measures.get(column);
            double[] sums = values[column];
            columns.add(column(measure.name(), row -> {
                if (!isMissing(row) && !Double.isFinite(sums[row])) {
                    throw new InputException("The column '" + measure.name() + "' is undefined in "
                            + regions.get(row / periods.size()).key() + ", where some value has no power "
                            + Numbers.exact(measure.a()) + ".");
                }
                return isMissing(row)
                        ? Double.NaN
                        : sums[row]
                                / (measure.over() == Measure.Over.MEAN
                                        ? periodOf(row).end() - periodOf(row).first()
                                        : 1);
            }));
        }
        return new Table(columns);
    }

    private Timeline.Stretch periodOf(int row) {
        return periods.get(row % periods.size());
    }

    private NumberColumn column(String name, IntToDoubleFunction value) {
        return new NumberColumn(
                name, IntStream.range(0, coverage.length).mapToDouble(value).toArray());
    }
}
