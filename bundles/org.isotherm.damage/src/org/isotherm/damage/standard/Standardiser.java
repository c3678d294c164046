package org.isotherm.damage.standard;

import java.util.List;
import java.util.stream.Stream;
import org.isotherm.damage.standard.Census.Drop;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;

/** Checks the rows of a source, and deals those that are usable into piles, so that each region lies in one pile. */
public final class Standardiser {
    private final ImpactColumns columns;
    private final Census census;
    private final List<PackedRows> piles;

    /** Labels that the census already knows keep their numbers, and so their piles. */
    public Standardiser(ImpactColumns columns, Census census, int pileCount) {
        this.columns = columns;
        this.census = census;
        piles = Stream.generate(() -> new PackedRows(columns)).limit(pileCount).toList();
    }

    public List<PackedRows> piles() {
        return piles;
    }

    public void add(Table batch) {
        TextColumn region = Cells.labels(batch, columns.region());
        double[] year = Cells.numbers(batch, columns.year());
        double[] impact = Cells.numbers(batch, columns.impact());
        double[] temperature = Cells.numbers(batch, columns.temperature());
        double[] income = Cells.numbers(batch, columns.income());
        double[] weight = columns.weight().isEmpty() ? null : Cells.numbers(batch, columns.weight());
        double[] sdev = columns.readsSdev() ? Cells.numbers(batch, columns.sdev()) : null;
        List<TextColumn> labels = columns.runLabels().stream()
                .map(name -> Cells.labels(batch, name))
                .toList();
        int[] codes = region.codes();
        int[] combination = combinations(labels, codes.length);
        // The census's numbers plus one, looked up at the first usable row that needs them.
        int[] regions = new int[region.dictionary().size()];
        int[] runs = new int[codes.length];
        int pileRegion = -1;
        PackedRows pile = null;
        census.rowsRead += codes.length;
        for (int row = 0; row < codes.length; row++) {
            double w = weight == null ? 1 : weight[row];
            Drop drop = fault(codes[row], year[row], impact[row], temperature[row], income[row], w);
            if (drop != null) {
                census.dropped[drop.ordinal()]++;
                continue;
            }
            if (regions[codes[row]] == 0) {
                regions[codes[row]] = 1 + Census.number(census.regions, region.text(row), "regions");
            }
            if (runs[combination[row]] == 0) {
                runs[combination[row]] = 1 + Census.number(census.runs, run(labels, row), "scenarios");
            }
            if (pileRegion != regions[codes[row]] - 1) {
                pileRegion = regions[codes[row]] - 1;
                pile = piles.get(pileRegion % piles.size());
            }
            pile.add(
                    PackedRows.key(pileRegion, runs[combination[row]] - 1, calendarYear(year[row])),
                    impact[row],
                    temperature[row],
                    income[row],
                    w,
                    sdev == null ? 0 : sdev[row]);
        }
    }

    private Drop fault(int region, double year, double impact, double temperature, double income, double weight) {
        if (region < 0) {
            return Drop.NO_REGION;
        } else if (!Double.isFinite(year)) {
            return Drop.NO_YEAR;
        } else if (!Double.isFinite(impact)) {
            return Drop.NO_IMPACT;
        } else if (!Double.isFinite(temperature)) {
            return Drop.NO_TEMPERATURE;
        } else if (!Double.isFinite(income)) {
            return Drop.NO_INCOME;
        } else if (!Double.isFinite(weight)) {
            return Drop.NO_WEIGHT;
        }
        return income > 0 || columns.incomeIsLog() ? null : Drop.INCOME_NOT_POSITIVE;
    }

    private int calendarYear(double value) {
        int year = (int) value;
        if (year != value || year < 0 || year > Census.LAST_YEAR) {
            throw new InputException("Column '" + columns.year() + "' must hold whole years from 0 to "
                            + Census.LAST_YEAR + ", but holds " + Numbers.exact(value) + ".")
                    .withSubject(Subject.ofColumn(columns.year()));
        }
        census.years[year] = true;
        return year;
    }

    /** Gives rows the same number when they agree in all of these columns. */
    private static int[] combinations(List<TextColumn> labels, int rowCount) {
        int[] combination = new int[rowCount];
        for (TextColumn label : labels) {
            LongIndex pairs = new LongIndex();
            int[] codes = label.codes();
            long previous = -1;
            for (int row = 0; row < rowCount; row++) {
                long pair = (long) combination[row] << 32 | codes[row] + 1;
                combination[row] = pair == previous ? combination[row - 1] : pairs.numberOf(pair);
                previous = pair;
            }
        }
        return combination;
    }

    private Census.Run run(List<TextColumn> labels, int row) {
        List<String> values = labels.stream().map(label -> label.text(row)).toList();
        int split = columns.scenario().size();
        return new Census.Run(
                String.join("_", values.subList(0, split)), List.copyOf(values.subList(split, values.size())));
    }
}
