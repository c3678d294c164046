package org.isotherm.ui.result;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Names;
import org.isotherm.results.Note;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Figure;
import org.isotherm.solver.kept.Kept;
import org.isotherm.ui.widgets.SimpleAction;
import org.isotherm.ui.widgets.Widgets;

/** The figures, rows, tables and notes of a result, each kind on a tab that is there only when it has something. */
final class ResultTabs {
    private final CTabFolder folder;
    private final OutputBrowser figures;
    private final DataExplorer data;
    private final OutputBrowser tables;
    private final Text notes;
    private Control chosen;
    private Control first;
    private Result shown;

    /** {@code rerun} works the steps in view out again. */
    ResultTabs(Composite parent, Supplier<Path> exportFolder, Runnable rerun, OutputBrowser.Editing editing) {
        folder = Widgets.tabs(parent);
        Widgets.fill(folder);
        Exports exports = new Exports(exportFolder);
        Consumer<IMenuManager> files = menu -> {
            exports.addAttachments(menu, shown.attachments());
            shown.value(Kept.class)
                    .filter(kept -> !kept.fileNames().isEmpty())
                    .ifPresent(kept ->
                            menu.add(new SimpleAction("Run Again to Get " + Names.list(kept.fileNames()), rerun)));
        };
        figures = new OutputBrowser(folder, exports, files, editing);
        data = new DataExplorer(folder, exportFolder);
        tables = new OutputBrowser(folder, exports, files, editing);
        notes = Widgets.paint(new Text(folder, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.V_SCROLL), Widgets.ink());
        Arrays.stream(folder.getChildren()).forEach(page -> page.setVisible(false));
        folder.addListener(SWT.Selection, _ -> chosen = folder.getSelection().getControl());
    }

    /** Opens on the tables, and on this one if there is one of its name. */
    void preferTable(String name) {
        first = tables.control();
        tables.choose(name);
    }

    /** The user's choice of tab holds until another step is shown. */
    void show(Result result, boolean sameStep, UnaryOperator<Figure> onScreen) {
        chosen = sameStep ? chosen : first;
        shown = result;
        Map<Control, String> pages = new LinkedHashMap<>();
        figures.show(result.figures().stream().map(Output::of).toList(), onScreen);
        if (!result.figures().isEmpty()) {
            pages.put(figures.control(), "Figures (" + result.figures().size() + ")");
        }
        result.value(TableSource.class).map(TableSource::withoutChecks).ifPresent(source -> {
            data.show(source);
            pages.put(data.control(), "Data");
        });
        List<Output> outputs =
                new ArrayList<>(result.tables().stream().map(Output::of).toList());
        if (!result.quantities().isEmpty()) {
            outputs.add(new Output("headlines", "Headline results", Optional.empty(), result::headlineTable));
        }
        tables.show(outputs, onScreen);
        if (!outputs.isEmpty()) {
            pages.put(tables.control(), "Tables (" + outputs.size() + ")");
        }
        notes.setText(Stream.concat(
                        result.notes().stream()
                                .map(note -> (note.level() == Note.Level.WARNING ? "Warning: " : "") + note.text()),
                        result.citations().stream().map(citation -> "Source: " + citation))
                .collect(Collectors.joining("\n\n", "\n", "")));
        if (!notes.getText().isBlank()) {
            pages.put(notes, "Notes");
        }
        arrange(pages);
    }

    private void arrange(Map<Control, String> pages) {
        List<Control> order = List.copyOf(pages.keySet());
        if (!order.equals(
                Arrays.stream(folder.getItems()).map(CTabItem::getControl).toList())) {
            for (CTabItem tab : folder.getItems()) {
                tab.setControl(null);
            }
            Arrays.stream(folder.getItems()).forEach(CTabItem::dispose);
            order.forEach(page -> new CTabItem(folder, SWT.NONE).setControl(page));
        }
        Arrays.stream(folder.getItems()).forEach(tab -> tab.setText("  " + pages.get(tab.getControl()) + "  "));
        folder.setSelection(chosen == null ? 0 : Math.max(0, order.indexOf(chosen)));
        folder.setVisible(!pages.isEmpty());
    }
}
