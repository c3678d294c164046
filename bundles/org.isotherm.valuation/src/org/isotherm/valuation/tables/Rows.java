package org.isotherm.valuation.tables;

import java.util.List;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.data.Table;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;

/** Picks and checks the rows of a table. Messages count rows from 1, below the header. */
public final class Rows {
    private Rows() {}

    public static Table where(Table table, String column, Predicate<String> test) {
        Column cells = table.get(column);
        return table.take(IntStream.range(0, table.rowCount())
                .filter(row -> test.test(cells.text(row)))
                .toArray());
    }

    public static List<String> texts(Table table, String column) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(table.get(column)::text)
                .map(String::strip)
                .toList();
    }

    public static List<String> distinct(Table table, String column) {
        return texts(table, column).stream().distinct().toList();
    }

    /** A column in which no cell may be empty. {@code owner} is what messages call the table. */
    public static List<String> names(Table table, String column, String owner) {
        List<String> names = texts(table, column);
        if (names.contains("")) {
            throw refusal(owner, names.indexOf(""), column, "is empty");
        }
        return names;
    }

    public static double[] finite(Table table, String column, String owner) {
        return checked(table, column, owner, _ -> true, "finite");
    }

    public static double[] positive(Table table, String column, String owner) {
        return checked(table, column, owner, value -> value > 0, "above 0");
    }

    /** A column of finite numbers that pass a test, which {@code rule} puts in words. */
    public static double[] checked(Table table, String column, String owner, DoublePredicate test, String rule) {
        double[] values = table.numbers(column);
        for (int row = 0; row < values.length; row++) {
            if (!Double.isFinite(values[row]) || !test.test(values[row])) {
                throw refusal(
                        owner,
                        row,
                        column,
                        Double.isNaN(values[row])
                                ? "has no number"
                                : "must be " + rule + ", but is " + Numbers.exact(values[row]));
            }
        }
        return values;
    }

    private static InputException refusal(String owner, int row, String column, String fault) {
        return new InputException("In row " + (row + 1) + " of " + owner + ", '" + column + "' " + fault + ".")
                .withSubject(Subject.ofColumn(column));
    }
}
