package org.isotherm.results;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.results.figure.Figure;

/**
 * A table of a result.
 *
 * @param name the name of its file, without the extension
 * @param columns the declarations of its columns; readers see the keys first, in this order
 * @param isConfidential whether its cells may be personal data, which the report omits
 * @param note what a reader must know to quote it, such as its scenario; or empty
 * @param excerptRows the indices of the rows that the report shows if the table is long; empty for the default
 */
public record ResultTable(
        String name,
        String title,
        Table table,
        List<ColumnSpec> columns,
        boolean isConfidential,
        String note,
        List<Integer> excerptRows) {
    public ResultTable {
        columns = List.copyOf(columns);
        excerptRows = List.copyOf(excerptRows);
    }

    public ResultTable(String name, String title, Table table, List<ColumnSpec> columns, boolean isConfidential) {
        this(name, title, table, columns, isConfidential, "", List.of());
    }

    public ResultTable(String name, String title, Table table, List<ColumnSpec> columns) {
        this(name, title, table, columns, false);
    }

    public static ResultTable of(String name, String title, Table table, ColumnSpec... columns) {
        return new ResultTable(name, title, table, List.of(columns));
    }

    /** The numbers behind a figure. Its column names and text cells are labels, so {@code verify} ignores them. */
    public static ResultTable of(Figure figure) {
        Table table = figure.chart().table();
        return new ResultTable(
                figure.name(),
                figure.title(),
                table,
                table.content().stream()
                        .map(column -> ColumnSpec.of(
                                column.name(),
                                column.name().isEmpty()
                                        ? ""
                                        : Character.toUpperCase(column.name().charAt(0))
                                                + column.name().substring(1),
                                column instanceof NumberColumn
                                        ? ColumnSpec.Role.POSITIONAL_VALUE
                                        : ColumnSpec.Role.DESCRIPTION))
                        .toList());
    }

    public ResultTable withNote(String newNote) {
        return new ResultTable(name, title, table, columns, isConfidential, newNote, excerptRows);
    }

    /** Selects the rows whose index satisfies {@code isSelected} for the report. */
    public ResultTable withExcerpt(IntPredicate isSelected) {
        return withExcerptRows(
                IntStream.range(0, table.rowCount()).filter(isSelected).boxed().toList());
    }

    /** Selects the {@code rowCount} rows of largest magnitude in {@code columnName} for the report, largest first. */
    public ResultTable withLargestAsExcerpt(String columnName, int rowCount) {
        double[] values = table.numbers(columnName);
        return withExcerptRows(IntStream.range(0, values.length)
                .filter(row -> !Double.isNaN(values[row]))
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(values[row])))
                .limit(rowCount)
                .toList());
    }

    private ResultTable withExcerptRows(List<Integer> rows) {
        return new ResultTable(name, title, table, columns, isConfidential, note, rows);
    }

    /** An undeclared column contains values, and has its name as its heading. */
    public ColumnSpec getColumnSpec(String columnName) {
        return columns.stream()
                .filter(spec -> spec.name().equals(columnName))
                .findFirst()
                .orElseGet(() -> ColumnSpec.of(columnName, columnName));
    }

    public List<String> findUndeclaredColumns() {
        Set<String> declared = columns.stream().map(ColumnSpec::name).collect(Collectors.toSet());
        return table.names().stream()
                .filter(columnName -> !declared.contains(columnName))
                .toList();
    }
}
