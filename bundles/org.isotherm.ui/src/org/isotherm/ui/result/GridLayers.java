package org.isotherm.ui.result;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.ConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.DefaultNatTableStyleConfiguration;
import org.eclipse.nebula.widgets.nattable.config.IConfigRegistry;
import org.eclipse.nebula.widgets.nattable.config.IConfiguration;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.ILayer;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.isotherm.ui.widgets.Widgets;

/** The layers of a NatTable whose headers stay in view while its cells scroll. */
public final class GridLayers {
    private static final int ROWS_MEASURED = 60;
    private static final int WIDEST = 420;

    private final DataLayer body;
    private final DataLayer columnNames;
    private final DataLayer rowNames;
    private final SelectionLayer selection;
    private final ViewportLayer viewport;
    private int widestRowName = WIDEST;

    /** Cells as text. {@code store} is given what the user types. */
    public record Cells(IntSupplier columns, IntSupplier rows, BiFunction<Integer, Integer, String> text, Store store)
            implements IDataProvider {
        /** Takes the text of an edited cell. */
        public interface Store {
            void put(int column, int row, String text);
        }

        public Cells(IntSupplier columns, IntSupplier rows, BiFunction<Integer, Integer, String> text) {
            this(columns, rows, text, (_, _, _) -> {
                throw new UnsupportedOperationException("These cells cannot be edited.");
            });
        }

        @Override
        public Object getDataValue(int column, int row) {
            return column < 0 || row < 0 || column >= getColumnCount() || row >= getRowCount()
                    ? ""
                    : text.apply(column, row);
        }

        @Override
        public void setDataValue(int column, int row, Object value) {
            store.put(column, row, Objects.toString(value, ""));
        }

        @Override
        public int getColumnCount() {
            return columns.getAsInt();
        }

        @Override
        public int getRowCount() {
            return rows.getAsInt();
        }
    }

    public GridLayers(Cells cells, Cells columnHeader, Cells rowHeader, IntPredicate isNumeric) {
        body = new DataLayer(cells);
        columnNames = new DataLayer(columnHeader);
        rowNames = new DataLayer(rowHeader);
        selection = new SelectionLayer(body);
        viewport = new ViewportLayer(selection);
        body.setConfigLabelAccumulator((labels, column, _) -> {
            if (column >= 0 && isNumeric.test(column)) {
                labels.addLabel(GridTheme.NUMBER);
            }
        });
    }

    public void limitRowNames(int width) {
        widestRowName = width;
    }

    public DataLayer body() {
        return body;
    }

    public SelectionLayer selection() {
        return selection;
    }

    /** {@code header} may add to the header of the columns, and {@code further} to the configuration. */
    public NatTable create(
            Composite parent, BiFunction<ILayer, IConfigRegistry, ILayer> header, IConfiguration... further) {
        ConfigRegistry registry = new ConfigRegistry();
        ILayer top = header.apply(new ColumnHeaderLayer(columnNames, viewport, selection), registry);
        ILayer left = new RowHeaderLayer(rowNames, viewport, selection);
        ILayer corner = new CornerLayer(new DataLayer(new Cells(() -> 1, () -> 1, (_, _) -> "")), left, top);
        NatTable grid = new NatTable(parent, new GridLayer(viewport, top, left, corner), false);
        grid.setConfigRegistry(registry);
        grid.addConfiguration(new DefaultNatTableStyleConfiguration());
        Arrays.stream(further).forEach(grid::addConfiguration);
        grid.configure();
        grid.setTheme(new GridTheme());
        fitSizes(parent);
        return Widgets.paint(grid, Widgets.ink());
    }

    /** Makes each column as wide as its first rows need. */
    public void fitSizes(Control like) {
        GC measure = new GC(like);
        measure.setFont(JFaceResources.getDialogFont());
        for (int column = 0; column < body.getColumnCount(); column++) {
            body.setColumnWidthByPosition(
                    column, Math.max(width(measure, body, column), width(measure, columnNames, column) + 10), false);
        }
        int height = measure.getFontMetrics().getHeight() + 6;
        body.setDefaultRowHeight(height);
        columnNames.setDefaultRowHeight(height + 2);
        rowNames.setDefaultColumnWidth(Math.min(widestRowName, width(measure, rowNames, 0)));
        measure.dispose();
    }

    private static int width(GC measure, DataLayer layer, int column) {
        int rows = layer.getRowCount();
        return Math.min(
                WIDEST,
                IntStream.concat(IntStream.range(0, Math.min(rows, ROWS_MEASURED)), IntStream.of(rows - 1))
                        .mapToObj(row -> layer.getDataProvider()
                                .getDataValue(column, row)
                                .toString())
                        .max(Comparator.comparingInt(String::length))
                        .map(longest -> measure.textExtent(longest + "00").x + 8)
                        .orElseThrow());
    }
}
