package org.isotherm.ui.result;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.isotherm.data.Table;
import org.isotherm.data.export.DisplayTable;
import org.isotherm.results.ResultTable;
import org.isotherm.results.export.TableFormatter;
import org.isotherm.results.figure.Figure;

/**
 * A figure with the table behind it, or a table alone.
 *
 * @param table as the CSV file has it
 * @param display as readers see it
 */
record Output(
        String name, String title, Optional<Figure> figure, Supplier<Table> table, Supplier<DisplayTable> display) {
    static Output of(Figure figure, Function<ResultTable, String> noteComposer) {
        return new Output(
                figure.name(),
                figure.title(),
                Optional.of(figure),
                figure.chart()::table,
                () -> format(ResultTable.of(figure), noteComposer));
    }

    static Output of(ResultTable table, Function<ResultTable, String> noteComposer) {
        return new Output(
                table.name(), table.title(), Optional.empty(), table::table, () -> format(table, noteComposer));
    }

    private static DisplayTable format(ResultTable table, Function<ResultTable, String> noteComposer) {
        return TableFormatter.format(table, noteComposer.apply(table));
    }
}
