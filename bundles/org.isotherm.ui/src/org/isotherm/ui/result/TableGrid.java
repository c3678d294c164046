package org.isotherm.ui.result;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.filterrow.FilterRowHeaderComposite;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.layer.event.RowStructuralRefreshEvent;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.sort.SortHeaderLayer;
import org.eclipse.nebula.widgets.nattable.sort.config.SingleClickSortConfiguration;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.export.DisplayTable;
import org.isotherm.numerics.Numbers;
import org.isotherm.results.Digits;
import org.isotherm.ui.widgets.Clipboards;
import org.isotherm.ui.widgets.Widgets;

/**
 * A read-only grid that sorts and filters from its header. It draws only the cells in view, so its size is no matter.
 */
final class TableGrid {
    /** A table that is seen at a glance needs no row of filters. */
    private static final int LEAST_ROWS_FILTERED = 16;

    private final Composite panel;

    TableGrid(Composite parent) {
        panel = Widgets.panel(parent, 1);
    }

    Control control() {
        return panel;
    }

    /** Shows a dataset's rows, under the names of its columns. */
    void show(Table table) {
        List<Column> columns = table.content();
        showColumns(table, columns, (column, row) -> text(columns.get(column), row));
    }

    /** Shows a result's table as {@code display} formats it. */
    void show(Table table, DisplayTable display) {
        showColumns(
                table,
                display.columns().stream()
                        .<Column>map(column -> column.cells().named(column.heading()))
                        .toList(),
                (column, row) -> display.columns().get(column).formatCell(row).replace('\n', ' '));
    }

    private void showColumns(Table table, List<Column> columns, BiFunction<Integer, Integer, String> cellText) {
        Widgets.clear(panel);
        panel.setData(table);
        RowView rows = new RowView(columns);
        GridLayers.Cells names = new GridLayers.Cells(
                columns::size, () -> 1, (column, _) -> columns.get(column).name());
        GridLayers layers = new GridLayers(
                new GridLayers.Cells(columns::size, rows::size, (column, row) -> cellText.apply(column, rows.row(row))),
                names,
                new GridLayers.Cells(() -> 1, rows::size, (_, row) -> Integer.toString(rows.row(row) + 1)),
                column -> columns.get(column) instanceof NumberColumn);
        Label count = Widgets.paragraph(panel, "", Widgets.Tone.MUTED);
        Widgets.show(count, false);
        Runnable changed = () -> {
            layers.body().fireLayerEvent(new RowStructuralRefreshEvent(layers.body()));
            Widgets.setOptionalText(
                    count,
                    rows.size() == table.rowCount()
                            ? ""
                            : String.format(
                                    Locale.ROOT,
                                    "%,d of %,d rows pass the filters. Numbers take 1990, >=1990 or 1990..2000.",
                                    rows.size(),
                                    table.rowCount()));
        };
        NatTable grid = layers.create(
                panel,
                (header, registry) -> {
                    ILayer sorting = new SortHeaderLayer<>(header, new HeaderSort(rows, changed), false);
                    return table.rowCount() < LEAST_ROWS_FILTERED
                            ? sorting
                            : new FilterRowHeaderComposite<>(
                                    typed -> {
                                        Map<Integer, String> filters = new HashMap<>();
                                        typed.forEach(
                                                (column, text) -> filters.put(column, Objects.toString(text, "")));
                                        rows.filter(filters);
                                        changed.run();
                                    },
                                    sorting,
                                    names,
                                    registry);
                },
                new SingleClickSortConfiguration());
        Widgets.fill(grid);
        count.moveBelow(grid);
        Clipboards.onCopy(grid, () -> Exports.copy(selected(columns, rows, layers.selection())));
        panel.layout();
    }

    /** The rows and columns that hold a selected cell; all that pass the filters if there is none. */
    private static List<Column> selected(List<Column> columns, RowView view, SelectionLayer selection) {
        int[] rows = selection.getSelectedRowPositions().stream()
                .flatMapToInt(range -> IntStream.range(range.start, range.end))
                .sorted()
                .map(view::row)
                .toArray();
        if (rows.length == 0) {
            int[] visibleRows = IntStream.range(0, view.size()).map(view::row).toArray();
            return columns.stream().map(column -> column.take(visibleRows)).toList();
        }
        return Arrays.stream(selection.getSelectedColumnPositions())
                .sorted()
                .mapToObj(index -> columns.get(index).take(rows))
                .toList();
    }

    private static String text(Column column, int row) {
        return column instanceof NumberColumn numbers && !column.isMissing(row)
                ? Digits.minus(Numbers.rounded(numbers.values()[row], 7))
                : column.text(row).replace('\n', ' ');
    }
}
