package org.isotherm.data.grid;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.isotherm.data.ColumnType;
import org.isotherm.data.missing.UndefinedCells;
import org.isotherm.data.read.ColumnBuffer;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;

/** Puts one column's cells into a batch, and refuses any that contradicts what was detected. */
final class CellReader {
    final ColumnBuffer buffer;
    private final Field field;
    private final NumberSyntax syntax;
    private final List<String> missing;
    private final double[] missingNumbers;

    /**
     * How a column is read.
     *
     * @param groups whether 1,234 may be read as thousands
     */
    record Field(int position, ColumnType type, boolean groups, Optional<DateSyntax> dates) {}

    CellReader(String name, Field field, NumberSyntax syntax, List<String> missing, UnaryOperator<String> cleaning) {
        this.field = field;
        this.syntax = syntax;
        this.missing = missing;
        missingNumbers = missing.stream()
                .mapToDouble(text -> Numbers.parse(text.replace(',', '.')))
                .toArray();
        buffer = field.type == ColumnType.NUMBER
                ? ColumnBuffer.ofNumbers(name)
                : ColumnBuffer.ofText(name, field.dates.isPresent() ? this::date : cleaning);
    }

    /** A failure's message is about the cell; the caller adds its place. */
    void read(Row row) {
        int cell = field.position;
        if (!buffer.holdsNumbers()) {
            buffer.add(row.chars, row.from(cell), row.to(cell));
            return;
        }
        double value = syntax.plain(row, cell);
        if (Double.isNaN(value) && !row.isEmpty(cell)) {
            value = unusual(row, cell);
        }
        for (double mark : missingNumbers) {
            value = value == mark ? Double.NaN : value;
        }
        buffer.add(value);
    }

    private double unusual(Row row, int cell) {
        if (NumberSyntax.isMissing(row, cell) || missing.contains(row.text(cell))) {
            return Double.NaN;
        }
        double value = syntax.any(row, cell);
        if (!Double.isNaN(value) && field.groups) {
            return value;
        }
        if (NumberSyntax.isUndefined(row, cell)) {
            return UndefinedCells.MARKER;
        }
        double otherwise = syntax.other().any(row, cell);
        if (!Double.isNaN(otherwise) && otherwise != value) {
            throw new InputException(
                            "'" + row.text(cell)
                                    + "' does not use the decimal mark as the other numbers do. Correct it, or set decimal to point or comma.")
                    .withSubject(Subject.ofParameter("decimal"));
        }
        if (Double.isNaN(value)) {
            throw new InputException(
                            "'" + Row.excerpt(row.text(cell))
                                    + "' is not a number. Correct it, or add it to missing, or add the column to textColumns; if the line is not data, set headerLine, firstLine or lastLine.")
                    .withSubject(Subject.ofParameter("missing"))
                    .withSubject(Subject.ofParameter("textColumns"))
                    .withSubject(Subject.ofParameter("headerLine"))
                    .withSubject(Subject.ofParameter("firstLine"))
                    .withSubject(Subject.ofParameter("lastLine"));
        }
        return value;
    }

    private String date(String text) {
        if (NumberSyntax.isMissing(text) || missing.contains(text)) {
            return "";
        }
        return field.dates
                .orElseThrow()
                .iso(text)
                .orElseThrow(() -> new InputException(
                                "'" + Row.excerpt(text)
                                        + "' is not a date like the others. Correct it, or set dateOrder, or add the column to textColumns; if the line is not data, set headerLine, firstLine or lastLine.")
                        .withSubject(Subject.ofParameter("dateOrder"))
                        .withSubject(Subject.ofParameter("textColumns"))
                        .withSubject(Subject.ofParameter("headerLine"))
                        .withSubject(Subject.ofParameter("firstLine"))
                        .withSubject(Subject.ofParameter("lastLine")));
    }
}
