package org.isotherm.ui.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.ColumnType;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Thinning;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.ui.widgets.Background;
import org.isotherm.ui.widgets.Widgets;

/** The rows of a dataset in a grid, or any two of its columns in a quick plot. */
public final class DataExplorer {
    private static final int MOST_COLUMNS = 300;
    private static final int MOST_CELLS = 30_000_000;
    private static final int MOST_POINTS = 5000;

    private final Composite panel;
    private final Label summary;
    private final ToolItem plotting;
    private final Composite axes;
    private final Combo xColumn;
    private final Combo yColumn;
    private final TableGrid grid;
    private final FigurePanel plot;
    private final Background background;
    private TableSource source;
    private TableSource requested;
    private Table table = Table.of();

    public DataExplorer(Composite parent, Supplier<Path> exportFolder) {
        Exports exports = new Exports(exportFolder);
        panel = Widgets.panel(parent, 2);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .extendedMargins(0, 0, 6, 0)
                .spacing(6, 4)
                .applyTo(panel);
        summary = Widgets.paint(Widgets.label(panel, ""), Widgets.Tone.MUTED.colour());
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .applyTo(summary);
        ToolBar tools = Widgets.toolBar(panel);
        plotting = Widgets.tool(tools, SWT.CHECK, "scenario", "Plot two columns", this::arrange);
        plotting.setText("Plot");
        Widgets.menuTool(tools, "export", "Export", menu -> {
            Optional.ofNullable(source).ifPresent(whole -> exports.addTable(menu, "data", () -> whole));
        });
        axes = Widgets.panel(panel, 3);
        Widgets.wide(axes);
        yColumn = columnChooser();
        Widgets.label(axes, "against");
        xColumn = columnChooser();
        grid = new TableGrid(panel);
        Widgets.fill(grid.control());
        plot = new FigurePanel(panel);
        Widgets.fill(plot.control());
        background = new Background(panel);
        panel.addListener(SWT.Show, _ -> load());
        arrange();
    }

    private Combo columnChooser() {
        Combo combo = new Combo(axes, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().grab(true, false).hint(50, SWT.DEFAULT).applyTo(combo);
        combo.addListener(SWT.Selection, _ -> arrange());
        return combo;
    }

    public Control control() {
        return panel;
    }

    /** The rows are read only once they are in view. */
    public void show(TableSource newSource) {
        source = newSource;
        if (panel.getVisible()) {
            load();
        }
    }

    /** Shows a message in place of rows. */
    public void showMessage(String message) {
        background.cancel();
        source = null;
        requested = null;
        accept(Table.of(), message);
    }

    private void load() {
        if (source == requested) {
            return;
        }
        TableSource wanted = source;
        requested = wanted;
        accept(Table.of(), "Reading…");
        background.start(
                "Reading rows",
                progress -> head(wanted, progress),
                rows -> accept(rows.table, rows.describe(wanted.columns().size())),
                message -> accept(Table.of(), message));
    }

    private record Head(Table table, boolean complete) {
        String describe(int allColumns) {
            return String.format(
                    Locale.ROOT,
                    "%s%,d rows, %s%,d columns",
                    complete ? "" : "The first ",
                    table.rowCount(),
                    allColumns > MOST_COLUMNS ? "the first " + MOST_COLUMNS + " of " : "",
                    allColumns);
        }
    }

    private static Head head(TableSource source, Progress progress) {
        List<ColumnInfo> columns = source.columns().stream().limit(MOST_COLUMNS).toList();
        List<Table> batches = new ArrayList<>();
        AtomicLong cells = new AtomicLong();
        boolean complete = true;
        try {
            source.scan(columns.stream().map(ColumnInfo::name).toList(), progress, batch -> {
                if (cells.getAndAdd((long) batch.rowCount() * columns.size()) > MOST_CELLS) {
                    throw new CancellationException();
                }
                batches.add(batch);
            });
        } catch (CancellationException _) {
            progress.checkCancelled();
            complete = false;
        }
        return new Head(Table.stack(columns, batches), complete);
    }

    private void accept(Table rows, String description) {
        table = rows;
        Widgets.setText(summary, description);
        grid.show(rows);
        List<String> numeric = rows.columns().stream()
                .filter(column -> column.type() == ColumnType.NUMBER)
                .map(ColumnInfo::name)
                .toList();
        for (Combo chooser : List.of(xColumn, yColumn)) {
            chooser.setItems(numeric.toArray(String[]::new));
            chooser.select(Math.min(numeric.size() - 1, chooser == xColumn ? 0 : 1));
        }
        arrange();
    }

    private void arrange() {
        plotting.setEnabled(xColumn.getItemCount() > 0);
        boolean plots = plotting.getSelection() && plotting.getEnabled();
        Widgets.show(axes, plots);
        Widgets.show(plot.control(), plots);
        Widgets.show(grid.control(), !plots);
        if (plots) {
            plot.show(quickPlot(xColumn.getText(), yColumn.getText()));
        }
        panel.layout();
    }

    private Figure quickPlot(String xName, String yName) {
        int rows = table.rowCount();

        Table shown = rows <= MOST_POINTS
                ? table
                : table.select(List.of(xName, yName))
                        .take(Thinning.keep(MOST_POINTS, table.numbers(xName), table.numbers(yName)));
        double[] x = shown.numbers(xName);
        boolean ascending = IntStream.range(1, x.length).allMatch(i -> x[i] > x[i - 1]);
        String title = yName + " against " + xName
                + (shown == table ? "" : ", in " + MOST_POINTS + " of " + rows + " rows, with the extremes");
        return new Figure(
                "quick-plot",
                title,
                XyChart.of(
                        xName,
                        yName,
                        Series.line("", x, shown.numbers(yName))
                                .styled(ascending ? Series.Style.LINE : Series.Style.POINTS)));
    }
}
