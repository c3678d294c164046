package org.isotherm.data.transform;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.isotherm.data.Column;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Progress;

/**
 * The rows in which a formula has no value only because an operation is undefined there. Rows that lack an input, or
 * that a condition such as {@code if(x > 0, ln(x))} excludes, are not counted.
 *
 * @param firstInputs the formula's inputs in the first such row, as in {@code gdp = -1.5}
 */
public record UndefinedRows(long count, long rowCount, String firstInputs) {
    /** Why an operation is undefined. */
    public enum Cause {
        /** The logarithm of a non-positive number, or a root or fractional power of a negative one. */
        DOMAIN("ln", "log", "log10", "sqrt", "^", "^-"),
        /** A division by zero, or an overflow. */
        DIVISION("/", "%", "exp");

        private final Set<String> operations;

        Cause(String... operations) {
            this.operations = Set.of(operations);
        }
    }

    /** Scans {@code source}, unless no operation of {@code formula} can be undefined for {@code cause}. */
    public static UndefinedRows find(Formula formula, Cause cause, TableSource source, Progress progress) {
        if (!formula.canBeUndefined(cause.operations)) {
            return new UndefinedRows(0, 0, "");
        }
        Formula total = new Formula(formula.getText(), cause.operations);
        long[] counts = new long[2];
        StringBuilder firstInputs = new StringBuilder();
        source.scan(formula.columnsWith(List.of(), source), progress, batch -> {
            Column actual = formula.evaluate("", batch);
            Column substituted = total.evaluate("", batch);
            counts[1] += batch.rowCount();
            for (int row = 0; row < batch.rowCount(); row++) {
                if (actual.isMissing(row) && !substituted.isMissing(row) && counts[0]++ == 0) {
                    int firstRow = row;
                    firstInputs.append(formula.columns().stream()
                            .map(name -> name + " = " + batch.get(name).text(firstRow))
                            .collect(Collectors.joining(", ")));
                }
            }
        });
        return new UndefinedRows(counts[0], counts[1], firstInputs.toString());
    }
}
