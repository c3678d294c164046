package org.isotherm.solver.output;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Queue;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.ColumnSpec;

/**
 * Compares a stored CSV file with the one that a repeated run wrote. Columns are matched by name, and added ones are
 * ignored. If the stored file lacks a column that identifies the rows, each row is matched with the nearest one.
 *
 * <p>Another processor or a reordered sum changes the last bits, and an optimiser magnifies that to about 1e-7. A
 * number is therefore compared at {@link #RELATIVE_TOLERANCE} of its magnitude. Where a series crosses zero, the error
 * follows the series and not the cell, so the magnitude has a floor. A series is one column's cells in the rows that
 * have the same text cells, such as the path of one scenario.
 */
final class TableComparison {
    static final double RELATIVE_TOLERANCE = 1e-6;

    /** The floor, as a fraction of the largest magnitude in the series. */
    private static final double SERIES_FLOOR = 0.01;

    /**
     * The floor for a residual that is zero but for rounding, as a fraction of 1 or of its column if that is smaller.
     */
    private static final double ROUNDING_FLOOR = 1e-6;

    private final Csv stored;
    private final Csv repeated;
    private final Function<String, ColumnSpec> specs;

    /** One cell of the stored file. {@code relativeDifference} is infinite for changed text. */
    record CellDifference(long line, String column, String storedText, String repeatedText, double relativeDifference) {
        boolean exceedsTolerance() {
            return !(relativeDifference <= RELATIVE_TOLERANCE);
        }
    }

    /** The verdict on one table. */
    sealed interface Verdict {}

    /** Every compared cell has the same value. */
    record Identical() implements Verdict {}

    /** Every cell is within the tolerance. */
    record WithinRounding(CellDifference largest) implements Verdict {}

    /** {@code reason} is a predicate whose subject is the file. */
    record Different(String reason) implements Verdict {}

    private record Csv(List<String> header, List<CsvRecord> rows) {
        static Csv read(Path file) throws IOException {
            try (CsvReader<CsvRecord> reader = CsvReader.builder().ofCsvRecord(file)) {
                List<CsvRecord> records = reader.stream().toList();
                return records.isEmpty()
                        ? new Csv(List.of(), records)
                        : new Csv(records.getFirst().getFields(), records.subList(1, records.size()));
            }
        }

        List<String> getCells(CsvRecord row, List<String> columns) {
            return columns.stream()
                    .map(column -> row.getField(header.indexOf(column)))
                    .toList();
        }

        double[] parseNumbers(String column) {
            int index = header.indexOf(column);
            return rows.stream()
                    .mapToDouble(row -> Numbers.parse(row.getField(index)))
                    .toArray();
        }

        boolean containsText(String column) {
            int index = header.indexOf(column);
            return rows.stream()
                    .map(row -> row.getField(index))
                    .anyMatch(cell -> !cell.isEmpty() && Double.isNaN(Numbers.parse(cell)));
        }
    }

    /** {@code specs} returns the declaration of a column by its name. */
    TableComparison(Path storedFile, Path repeatedFile, Function<String, ColumnSpec> specs) throws IOException {
        this.specs = specs;
        repeated = Csv.read(repeatedFile);
        Csv original = Csv.read(storedFile);
        stored = new Csv(
                IntStream.range(0, original.header.size())
                        .mapToObj(index -> index < repeated.header.size()
                                        && hasRole(repeated.header.get(index), ColumnSpec.Role.POSITIONAL_VALUE)
                                ? repeated.header.get(index)
                                : original.header.get(index))
                        .toList(),
                original.rows);
    }

    Verdict compare() {
        List<String> columns = stored.header.stream()
                .filter(column -> !hasRole(column, ColumnSpec.Role.MEASURED_TIME)
                        && !hasRole(column, ColumnSpec.Role.DESCRIPTION))
                .toList();
        if (columns.isEmpty()) {
            return new Identical();
        }
        Optional<String> missingColumn = columns.stream()
                .filter(column -> !repeated.header.contains(column))
                .findFirst();
        if (missingColumn.isPresent()) {
            return new Different("now lacks the column '" + missingColumn.get() + "'.");
        }
        List<String> nameColumns = columns.stream()
                .filter(column -> hasRole(column, ColumnSpec.Role.ENTRY_NAME))
                .toList();
        if (nameColumns.isEmpty() && stored.rows.size() != repeated.rows.size()) {
            return new Different("had " + stored.rows.size() + " rows, and now has " + repeated.rows.size() + ".");
        }
        // Without name columns all rows share one queue, and are matched by position.
        Map<List<String>, Queue<CsvRecord>> candidates = new HashMap<>();
        repeated.rows.forEach(row -> candidates
                .computeIfAbsent(repeated.getCells(row, nameColumns), _ -> new ArrayDeque<>())
                .add(row));
        boolean isNameColumnMissing = repeated.header.stream()
                .anyMatch(column -> hasRole(column, ColumnSpec.Role.ENTRY_NAME) && !stored.header.contains(column));
        CsvRecord[] matches = stored.rows.stream()
                .map(row -> {
                    Queue<CsvRecord> queue =
                            candidates.getOrDefault(stored.getCells(row, nameColumns), new ArrayDeque<>());
                    return isNameColumnMissing ? pollNearest(queue, row, columns) : queue.poll();
                })
                .takeWhile(Objects::nonNull)
                .toArray(CsvRecord[]::new);
        Optional<Verdict> missingRow = stored.rows.stream()
                .skip(matches.length)
                .findFirst()
                .map(row -> new Different(
                        "now lacks the row " + String.join(", ", stored.getCells(row, nameColumns)) + "."));
        int[] series = findSeries(columns);
        List<CellDifference> differences = columns.stream()
                .flatMap(column -> findWorstCell(column, matches, series).stream())
                .toList();
        return differences.stream()
                .filter(CellDifference::exceedsTolerance)
                .min(Comparator.comparingLong(CellDifference::line))
                .<Verdict>map(cell -> new Different("differs on line " + cell.line + ": '" + cell.column + "' was "
                        + cell.storedText + " and is now " + cell.repeatedText + "."))
                .or(() -> missingRow)
                .or(() -> differences.stream()
                        .max(Comparator.comparingDouble(CellDifference::relativeDifference))
                        .map(WithinRounding::new))
                .orElse(new Identical());
    }

    /** Removes and returns the candidate whose cells differ least from {@code storedRow}, or null if there is none. */
    private CsvRecord pollNearest(Queue<CsvRecord> candidates, CsvRecord storedRow, List<String> columns) {
        List<String> cells = stored.getCells(storedRow, columns);
        CsvRecord nearest = candidates.stream()
                .min(Comparator.comparingDouble(row -> computeDistance(cells, repeated.getCells(row, columns))))
                .orElse(null);
        candidates.remove(nearest);
        return nearest;
    }

    /** Sums the relative differences of the cells, each of which is at most 1. */
    private static double computeDistance(List<String> cells, List<String> otherCells) {
        return IntStream.range(0, cells.size())
                .filter(index -> !cells.get(index).equals(otherCells.get(index)))
                .mapToDouble(
                        index -> Math.abs(Numbers.parse(otherCells.get(index)) / Numbers.parse(cells.get(index)) - 1))
                .map(difference -> difference < 1 ? difference : 1)
                .sum();
    }

    private boolean hasRole(String column, ColumnSpec.Role role) {
        return specs.apply(column).role() == role;
    }

    /** Returns the index of each stored row's series. */
    private int[] findSeries(List<String> columns) {
        List<String> textColumns = columns.stream().filter(stored::containsText).toList();
        Map<List<String>, Integer> indices = new HashMap<>();
        return stored.rows.stream()
                .mapToInt(row -> indices.computeIfAbsent(stored.getCells(row, textColumns), _ -> indices.size()))
                .toArray();
    }

    /** Returns the first cell beyond the tolerance, or else the one that differs most. */
    private Optional<CellDifference> findWorstCell(String column, CsvRecord[] matches, int[] series) {
        int storedIndex = stored.header.indexOf(column);
        int repeatedIndex = repeated.header.indexOf(column);
        double[] values = stored.parseNumbers(column);
        double[] magnitudes = computeMagnitudes(column, values, series);
        boolean isSummand = hasRole(column, ColumnSpec.Role.SUMMAND);
        Optional<CellDifference> worst = Optional.empty();
        for (int row = 0; row < matches.length; row++) {
            String storedText = stored.rows.get(row).getField(storedIndex);
            String repeatedText = matches[row].getField(repeatedIndex);
            if (storedText.equals(repeatedText) || isSummand && values[row] == 0 && repeatedText.isEmpty()) {
                continue;
            }
            double gap = Math.abs(values[row] - Numbers.parse(repeatedText));
            CellDifference cell = new CellDifference(
                    stored.rows.get(row).getStartingLineNumber(),
                    column,
                    storedText,
                    repeatedText,
                    gap == 0 ? 0 : Double.isNaN(gap) ? Double.POSITIVE_INFINITY : gap / magnitudes[row]);
            if (cell.exceedsTolerance()) {
                return Optional.of(cell);
            }
            if (cell.relativeDifference
                    > worst.map(CellDifference::relativeDifference).orElse(0.0)) {
                worst = Optional.of(cell);
            }
        }
        return worst;
    }

    private double[] computeMagnitudes(String column, double[] values, int[] series) {
        double[] reference = specs.apply(column)
                .roundingScale()
                .map(ColumnSpec.RoundingScale::column)
                .filter(stored.header::contains)
                .map(stored::parseNumbers)
                .orElse(values);
        double[] sizes = IntStream.range(0, values.length)
                .mapToDouble(row -> Math.max(computeSize(values[row]), computeSize(reference[row])))
                .toArray();
        double[] seriesMax = new double[values.length];
        for (int row = 0; row < values.length; row++) {
            seriesMax[series[row]] = Math.max(seriesMax[series[row]], sizes[row]);
        }
        double columnMax = Arrays.stream(sizes).max().orElse(0);
        // A column that is all rounding error has no scale of its own.
        double roundingFloor =
                ROUNDING_FLOOR * (columnMax < ROUNDING_FLOOR * RELATIVE_TOLERANCE ? 1 : Math.min(1, columnMax));
        return IntStream.range(0, values.length)
                .mapToDouble(row ->
                        Math.max(sizes[row], Math.max(SERIES_FLOOR * seriesMax[series[row]], roundingFloor)))
                .toArray();
    }

    private static double computeSize(double value) {
        return Double.isFinite(value) ? Math.abs(value) : 0;
    }
}
