package org.isotherm.ui.result;

import java.awt.geom.Rectangle2D;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.isotherm.data.export.DisplayColumn;
import org.isotherm.data.export.DisplayTable;
import org.isotherm.numerics.Names;
import org.isotherm.results.chart.Charts;
import org.isotherm.results.figure.Figure;
import org.isotherm.ui.widgets.ScrolledPage;
import org.isotherm.ui.widgets.Widgets;
import org.jfree.chart.JFreeChart;

/** All of a result's figures as thumbnails, or all its tables with their columns, under a search field. */
final class Gallery {
    private static final Point THUMBNAIL = new Point(176, 116);
    /**
     * A chart is laid out at this many times the thumbnail's size, or its labels would leave no room for its curves.
     */
    private static final double SHRINKING = 2.2;

    private final Composite panel;
    private final Text search;
    private final ScrolledPage page;
    private final Consumer<Output> chosen;
    private final Map<Output, Composite> tiles = new LinkedHashMap<>();
    private Label none;

    Gallery(Composite parent, Consumer<Output> chosen) {
        this.chosen = chosen;
        panel = Widgets.panel(parent, 1);
        search = Widgets.searchField(panel, "Search the titles");
        page = new ScrolledPage(panel, 1);
        Widgets.fill(page.control());
        page.control().addListener(SWT.Resize, _ -> arrange());
        search.addModifyListener(_ -> arrange());
        search.addListener(
                SWT.DefaultSelection,
                event -> tiles.keySet().stream()
                        .filter(output -> event.detail != SWT.ICON_CANCEL && matches(output))
                        .findFirst()
                        .ifPresent(chosen));
    }

    Control control() {
        return panel;
    }

    void show(List<Output> outputs) {
        if (!outputs.equals(List.copyOf(tiles.keySet()))) {
            Widgets.clear(page.body());
            tiles.clear();
            outputs.forEach(output -> tiles.put(output, tile(output)));
            none = Widgets.label(page.body(), "No title has these words.");
            none.setLayoutData(new GridData());
            arrange();
        }
    }

    void focus() {
        search.setFocus();
        search.selectAll();
    }

    private Composite tile(Output output) {
        Composite tile = Widgets.panel(page.body(), 1);
        GridLayoutFactory.fillDefaults()
                .spacing(0, 2)
                .extendedMargins(0, 0, 0, 8)
                .applyTo(tile);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .hint(THUMBNAIL.x, SWT.DEFAULT)
                .applyTo(tile);
        output.figure()
                .ifPresent(figure -> addThumbnail(tile, figure).addListener(SWT.MouseUp, _ -> chosen.accept(output)));
        Widgets.wide(Widgets.link(tile, output.title(), () -> chosen.accept(output)));
        if (output.figure().isEmpty()) {
            DisplayTable table = output.display().get();
            Widgets.paragraph(
                    tile,
                    String.format(
                            Locale.ROOT,
                            "%,d × %s",
                            table.getRowCount(),
                            Names.list(table.columns().stream()
                                    .map(DisplayColumn::heading)
                                    .toList())),
                    Widgets.Tone.MUTED);
        }
        return tile;
    }

    /** It is drawn when it first comes into view. */
    private static Canvas addThumbnail(Composite tile, Figure figure) {
        Canvas canvas = Widgets.paint(new Canvas(tile, SWT.NO_FOCUS), Widgets.ink());
        GridDataFactory.swtDefaults().hint(THUMBNAIL).applyTo(canvas);
        canvas.setCursor(canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        ImageDescriptor picture =
                ImageDescriptor.createFromImageDataProvider(zoom -> Rasters.draw(THUMBNAIL, zoom, pixels -> {
                    pixels.scale(1 / SHRINKING, 1 / SHRINKING);
                    JFreeChart chart = Charts.create(figure, FigurePanel.style());
                    chart.setTitle((String) null);
                    chart.draw(pixels, new Rectangle2D.Double(0, 0, THUMBNAIL.x * SHRINKING, THUMBNAIL.y * SHRINKING));
                }));
        ResourceManager images = JFaceResources.managerFor(canvas);
        canvas.addPaintListener(event -> {
            event.gc.drawImage(images.get(picture), 0, 0);
            event.gc.setForeground(Widgets.rule());
            event.gc.drawRectangle(0, 0, THUMBNAIL.x - 1, THUMBNAIL.y - 1);
        });
        return canvas;
    }

    private boolean matches(Output output) {
        return Widgets.matches(output.title() + " " + output.name(), search.getText());
    }

    private void arrange() {
        if (none != null) {
            tiles.forEach((output, tile) -> Widgets.show(tile, matches(output)));
            Widgets.show(none, tiles.keySet().stream().noneMatch(this::matches));
            GridLayoutFactory.fillDefaults()
                    .numColumns(Math.max(1, (page.control().getSize().x - 12) / (THUMBNAIL.x + 8)))
                    .equalWidth(true)
                    .spacing(8, 0)
                    .applyTo(page.body());
            page.reflow();
        }
    }
}
