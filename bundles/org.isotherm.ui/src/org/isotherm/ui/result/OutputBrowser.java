package org.isotherm.ui.result;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Plate;
import org.isotherm.results.figure.Sheet;
import org.isotherm.results.figure.View;
import org.isotherm.ui.widgets.SimpleAction;
import org.isotherm.ui.widgets.Widgets;

/** One of a result's figures or tables at a time, with all of them, and the numbers behind a figure, a click away. */
final class OutputBrowser {
    private final Composite panel;
    private final ToolItem all;
    private final ToolItem previous;
    private final ToolItem next;
    private final Label title;
    private final ToolItem numbers;
    private final ToolItem edit;
    private final FigurePanel figure;
    private final TableGrid grid;
    private final Gallery gallery;
    private List<Output> outputs = List.of();
    private UnaryOperator<Figure> decoration = UnaryOperator.identity();
    private String chosenName = "";
    private boolean drawn;

    /** Offers ways to edit a figure, as the user sees it. */
    interface Editing {
        void fill(IMenuManager menu, Figure figure, View view);
    }

    /** {@code files} adds the result's own files to the Export menu. */
    OutputBrowser(Composite parent, Exports exports, Consumer<IMenuManager> files, Editing editing) {
        panel = Widgets.panel(parent, 3);
        GridLayoutFactory.fillDefaults()
                .numColumns(3)
                .extendedMargins(0, 0, 4, 0)
                .spacing(6, 4)
                .applyTo(panel);
        ToolBar browsing = Widgets.toolBar(panel);
        all = Widgets.tool(browsing, SWT.CHECK, "gallery", "Show them all, and search them", this::toggleGallery);
        previous = Widgets.tool(browsing, SWT.PUSH, "previous", "Previous", () -> step(-1));
        next = Widgets.tool(browsing, SWT.PUSH, "next", "Next", () -> step(1));
        title = Widgets.label(panel, "");
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(50, SWT.DEFAULT)
                .applyTo(title);
        ToolBar tools = Widgets.toolBar(panel);
        numbers = Widgets.tool(tools, SWT.CHECK, "dataset", "Show the numbers behind the figure", this::draw);
        edit = Widgets.menuTool(
                tools,
                "edit",
                "Edit the figure",
                menu -> editing.fill(menu, chosen().figure().orElseThrow(), view()));
        Widgets.tool(tools, SWT.PUSH, "copy", "Copy", () -> {
            if (showsFigure()) {
                Exports.copy(asSeen());
            } else {
                Exports.copy(chosen().table().get());
            }
        });
        Widgets.menuTool(tools, "export", "Export", menu -> {
            Output output = chosen();
            output.figure().ifPresent(_ -> exports.addFigure(menu, output.name(), asSeen()));
            menu.add(new SimpleAction(
                    "Copy the Table for Word",
                    () -> Exports.copyFormatted(output.display().get())));
            exports.addTable(menu, output);
            menu.add(new Separator());
            files.accept(menu);
        });
        figure = new FigurePanel(panel);
        grid = new TableGrid(panel);
        gallery = new Gallery(panel, output -> choose(output.name()));
        Stream.of(figure.control(), grid.control(), gallery.control()).forEach(Widgets::fill);
        panel.addListener(SWT.Show, _ -> {
            if (!drawn) {
                draw();
            }
        });
    }

    Control control() {
        return panel;
    }

    /** Keeps to the output that the user chose, if there is one of its name. {@code onScreen} may add to a figure. */
    void show(List<Output> newOutputs, UnaryOperator<Figure> onScreen) {
        outputs = newOutputs;
        decoration = onScreen;
        all.setSelection(all.getSelection() && outputs.size() > 1);
        drawn = false;
        if (panel.getVisible()) {
            draw();
        }
    }

    void choose(String name) {
        chosenName = name;
        all.setSelection(false);
        draw();
    }

    private void step(int places) {
        choose(outputs.get(Math.floorMod(place() + places, outputs.size())).name());
    }

    private void toggleGallery() {
        draw();
        if (all.getSelection()) {
            gallery.focus();
        }
    }

    private int place() {
        return Math.max(0, outputs.stream().map(Output::name).toList().indexOf(chosenName));
    }

    private Output chosen() {
        return outputs.get(place());
    }

    private View view() {
        return showsFigure() ? figure.view() : View.WHOLE;
    }

    private Figure asSeen() {
        Figure whole = chosen().figure().orElseThrow();
        return view().equals(View.WHOLE) ? whole : Plate.of(whole, view(), Sheet.of(whole));
    }

    private boolean showsFigure() {
        return chosen().figure().isPresent() && !numbers.getSelection();
    }

    private void draw() {
        if (outputs.isEmpty()) {
            return;
        }
        drawn = true;
        boolean browsing = all.getSelection();
        all.setText((place() + 1) + " of " + outputs.size());
        Stream.of(all, previous, next).forEach(tool -> tool.setEnabled(outputs.size() > 1));
        edit.setEnabled(chosen().figure()
                .filter(shown -> !(shown.chart() instanceof Plate))
                .isPresent());
        numbers.setEnabled(chosen().figure().isPresent() && !browsing);
        // A figure carries its own title.
        Widgets.setText(title, browsing || showsFigure() ? "" : chosen().title());
        Widgets.show(gallery.control(), browsing);
        Widgets.show(figure.control(), !browsing && showsFigure());
        Widgets.show(grid.control(), !browsing && !showsFigure());
        if (browsing) {
            gallery.show(outputs);
        } else if (showsFigure()) {
            figure.show(decoration.apply(chosen().figure().orElseThrow()));
        } else {
            grid.show(chosen().table().get(), chosen().display().get());
        }
        panel.layout();
    }
}
