package org.isotherm.damage.standard;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.isotherm.data.Column;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;

/** Reads columns as numbers or as labels, whichever way their file stored them. */
public final class Cells {
    private static final Pattern NO_NUMBER =
            Pattern.compile("|\\.|na|n/a|null|[+-]?(nan|inf|infinity)", Pattern.CASE_INSENSITIVE);

    private Cells() {}

    /** NaN for the usual ways to write a missing or infinite number; other text is an error. */
    public static double number(String text, String column) {
        double value = Numbers.parse(text.strip());
        if (Double.isNaN(value) && !NO_NUMBER.matcher(text.strip()).matches()) {
            throw new InputException("Column '" + column + "' must hold numbers, but holds '" + text + "'.")
                    .withSubject(Subject.ofColumn(column));
        }
        return value;
    }

    public static double[] numbers(Table batch, String name) {
        if (batch.get(name) instanceof TextColumn text) {
            double[] parsed = text.dictionary().stream()
                    .mapToDouble(entry -> number(entry, name))
                    .toArray();
            return Arrays.stream(text.codes())
                    .mapToDouble(code -> code < 0 ? Double.NaN : parsed[code])
                    .toArray();
        }
        return batch.numbers(name);
    }

    public static TextColumn labels(Table batch, String name) {
        Column column = batch.get(name);
        if (column instanceof TextColumn text) {
            return text;
        }
        double[] values = batch.numbers(name);
        LongIndex distinct = new LongIndex();
        List<String> dictionary = new ArrayList<>();
        int[] codes = new int[values.length];
        for (int row = 0; row < codes.length; row++) {
            codes[row] = column.isMissing(row) ? -1 : distinct.numberOf(Double.doubleToLongBits(values[row] + 0.0));
            if (codes[row] == dictionary.size()) {
                dictionary.add(column.text(row));
            }
        }
        return new TextColumn(name, codes, dictionary);
    }
}
