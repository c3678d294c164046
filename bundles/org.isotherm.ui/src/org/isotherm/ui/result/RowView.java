package org.isotherm.ui.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.numerics.Numbers;

/** The rows of a table that pass the filters of its columns, in the order that the user chose. */
final class RowView {
    private static final Pattern COMPARISON = Pattern.compile("(<=|>=|<|>|=|!=)?\\s*(.*)");

    private final List<Column> columns;
    private int[] sorted;
    private int[] rows;
    private Map<Integer, String> filters = Map.of();

    RowView(List<Column> columns) {
        this.columns = columns;
        unsort();
    }

    int size() {
        return rows.length;
    }

    /** The table's row that stands at this place. */
    int row(int place) {
        return rows[place];
    }

    void unsort() {
        sorted = IntStream.range(0, columns.isEmpty() ? 0 : columns.getFirst().size())
                .toArray();
        filter(filters);
    }

    /** Missing values come last in both directions, and equal ones keep their order. */
    void sort(int columnIndex, boolean ascending) {
        Column column = columns.get(columnIndex);
        Comparator<Integer> order = column instanceof NumberColumn numbers
                ? Comparator.comparingDouble(row -> numbers.values()[row])
                : Comparator.comparing(column::text, String.CASE_INSENSITIVE_ORDER);
        sorted = Arrays.stream(sorted)
                .boxed()
                .sorted(Comparator.comparing(column::isMissing).thenComparing(ascending ? order : order.reversed()))
                .mapToInt(row -> row)
                .toArray();
        filter(filters);
    }

    /** What was typed for each column, by its index. */
    void filter(Map<Integer, String> typed) {
        filters = typed;
        IntPredicate passes = typed.entrySet().stream()
                .map(filter ->
                        test(columns.get(filter.getKey()), filter.getValue().strip()))
                .reduce(_ -> true, IntPredicate::and);
        rows = Arrays.stream(sorted).filter(passes).toArray();
    }

    /** Text must contain what was typed, or equal what follows "=". Numbers take 1990, >=1990 or 1990..2000. */
    private static IntPredicate test(Column column, String typed) {
        if (typed.isEmpty()) {
            return _ -> true;
        }
        if (column instanceof NumberColumn numbers) {
            DoublePredicate passes = numberTest(typed.replace('−', '-'));
            return row -> !column.isMissing(row) && passes.test(numbers.values()[row]);
        }
        String wanted = typed.toLowerCase(Locale.ROOT);
        return typed.startsWith("=")
                ? row -> column.text(row).equalsIgnoreCase(typed.substring(1).strip())
                : row -> column.text(row).toLowerCase(Locale.ROOT).contains(wanted);
    }

    private static DoublePredicate numberTest(String typed) {
        String[] ends = typed.split("\\s*\\.\\.\\s*");
        if (ends.length == 2) {
            double low = Numbers.parse(ends[0]);
            double high = Numbers.parse(ends[1]);
            return value -> value >= low && value <= high;
        }
        Matcher comparison = COMPARISON.matcher(typed);
        double bound = comparison.matches() ? Numbers.parse(comparison.group(2)) : Double.NaN;
        return switch (Double.isNaN(bound) ? "=" : Objects.toString(comparison.group(1), "=")) {
            case "<" -> value -> value < bound;
            case "<=" -> value -> value <= bound;
            case ">" -> value -> value > bound;
            case ">=" -> value -> value >= bound;
            case "!=" -> value -> value != bound;
            default -> value -> value == bound;
        };
    }
}
