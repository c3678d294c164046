package org.isotherm.data.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** Which columns of a run of rows hold numbers, and from that, which rows look like column names. */
final class Shape {
    private static final int ROWS = 200;

    /** The columns that hold numbers, the fullest first. */
    final int[] numeric;
    /** How many cells a row usually fills. */
    final int usualFilled;

    private final List<Row> body = new ArrayList<>();

    /** Looks at the first block of these rows, since another table may follow a gap. */
    Shape(List<Row> rows) {
        List<Row> seen = new ArrayList<>();
        for (Row row : rows.subList(0, Math.min(ROWS, rows.size()))) {
            if (row.afterGap && body.size() >= 3) {
                break;
            }
            seen.add(row);
            if (IntStream.range(0, row.extent()).anyMatch(j -> NumberSyntax.isNumber(row, j))) {
                body.add(row);
            }
        }
        if (4L * body.size() < seen.stream().filter(row -> row.filled() > 1).count()) {
            body.clear();
        }
        int[] filled = (body.isEmpty() ? seen : body)
                .stream().mapToInt(Row::filled).sorted().toArray();
        usualFilled = filled.length == 0 ? 0 : filled[filled.length / 2];
        int[] numbers = new int[body.stream().mapToInt(Row::extent).max().orElse(0)];
        int[] words = new int[numbers.length];
        for (Row row : body) {
            for (int j = 0; j < row.extent(); j++) {
                if (NumberSyntax.isNumber(row, j)) {
                    numbers[j]++;
                } else if (NumberSyntax.isWord(row, j)) {
                    words[j]++;
                }
            }
        }
        numeric = IntStream.range(0, numbers.length)
                .filter(j -> numbers[j] > 0 && numbers[j] >= words[j])
                .boxed()
                .sorted(Comparator.comparingInt(j -> -numbers[j]))
                .mapToInt(j -> j)
                .toArray();
    }

    boolean isNumeric(int column) {
        return IntStream.of(numeric).anyMatch(j -> j == column);
    }

    boolean hasNumbers(Row row) {
        return IntStream.of(numeric).anyMatch(j -> NumberSyntax.isNumber(row, j));
    }

    boolean hasWords(Row row) {
        return IntStream.of(numeric).anyMatch(j -> NumberSyntax.isWord(row, j));
    }

    /** Different words where the numbers belong, or a run of years. */
    boolean looksLikeNames(Row row) {
        if (row.filled() < 2) {
            return false;
        }
        if (hasNumbers(row)) {
            return namesYears(row);
        }
        List<String> words = IntStream.of(numeric)
                .filter(j -> NumberSyntax.isWord(row, j))
                .mapToObj(row::text)
                .toList();
        return 2 * words.size()
                        >= IntStream.of(numeric).filter(j -> j < row.extent()).count()
                && Set.copyOf(words).size() >= Math.clamp(words.size(), 1, 2);
    }

    /** Whether all of the row's numbers are years in order, above columns that do not hold years. */
    boolean namesYears(Row row) {
        int[] cells = IntStream.range(0, row.extent())
                .filter(j -> NumberSyntax.isNumber(row, j))
                .toArray();
        if (cells.length == 0 || !IntStream.of(cells).allMatch(j -> isYear(row, j)) && !namesMidYears(row, cells)) {
            return false;
        }
        double[] steps = steps(row, cells);
        return (DoubleStream.of(steps).allMatch(step -> step > 0)
                        || DoubleStream.of(steps).allMatch(step -> step < 0))
                && (body.size() < 2
                        || body.stream()
                                .anyMatch(other -> !isYear(other, cells[0])
                                        && (isYear(row, cells[0]) || !namesMidYears(other, cells))));
    }

    /** Whether the row's numbers rise evenly, as horizons or quantiles do. */
    static boolean namesSteps(Row row) {
        double[] steps = steps(
                row,
                IntStream.range(0, row.extent())
                        .filter(j -> NumberSyntax.isNumber(row, j))
                        .toArray());
        return steps.length >= 2
                && NumberSyntax.isWord(row, 0)
                && DoubleStream.of(steps).allMatch(step -> step > 0 && Math.abs(step - steps[0]) < 1e-9);
    }

    private static double[] steps(Row row, int[] cells) {
        return IntStream.range(1, cells.length)
                .mapToDouble(i -> NumberSyntax.POINT.plain(row, cells[i]) - NumberSyntax.POINT.plain(row, cells[i - 1]))
                .toArray();
    }

    /** Such as 2020.5, 2021.5. */
    private static boolean namesMidYears(Row row, int[] cells) {
        return cells.length > 1 && IntStream.of(cells).allMatch(j -> row.text(j).matches("[12]\\d{3}\\.5"));
    }

    private static boolean isYear(Row row, int cell) {
        double value = NumberSyntax.POINT.plain(row, cell);
        return value >= 1000 && value <= 3000 && value == Math.rint(value);
    }
}
