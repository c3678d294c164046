package org.isotherm.ui.result;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.dnd.HTMLTransfer;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.csv.CsvExport;
import org.isotherm.data.export.DisplayTable;
import org.isotherm.data.export.TableExport;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.results.Attachment;
import org.isotherm.results.export.FigureExport;
import org.isotherm.results.export.HtmlTable;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.Plate;
import org.isotherm.results.figure.Sheet;
import org.isotherm.results.figure.View;
import org.isotherm.ui.widgets.Background;
import org.isotherm.ui.widgets.Clipboards;
import org.isotherm.ui.widgets.Prompts;
import org.isotherm.ui.widgets.SimpleAction;

/** Copies and saves tables and figures, through the exporters that the command line uses. */
final class Exports {
    private static final long MOST_CELLS_COPIED = 2_000_000;

    private final Supplier<Path> folder;

    Exports(Supplier<Path> folder) {
        this.folder = folder;
    }

    /** As tab-separated cells at full precision, for a spreadsheet. */
    static void copy(Table table) {
        copy(table.content());
    }

    /** The names of {@code columns} become the first row, and need not be distinct. */
    static void copy(List<Column> columns) {
        int rowCount = columns.isEmpty() ? 0 : columns.getFirst().size();
        if ((long) columns.size() * rowCount > MOST_CELLS_COPIED) {
            Prompts.error("Cannot copy", "That is more than two million cells. Export the table instead.");
            return;
        }
        StringBuilder text = new StringBuilder(
                columns.stream().map(Column::name).map(Exports::cell).collect(Collectors.joining("\t", "", "\n")));
        IntStream.range(0, rowCount)
                .forEach(row -> text.append(columns.stream()
                        .map(column -> column instanceof NumberColumn ? column.text(row) : cell(column.text(row)))
                        .collect(Collectors.joining("\t", "", "\n"))));
        Clipboards.putText(text.toString());
    }

    /** Rounded and ruled, for a word processor. */
    static void copyFormatted(DisplayTable table) {
        if ((long) table.columns().size() * table.getRowCount() > MOST_CELLS_COPIED / 100) {
            Prompts.error("Cannot copy", "That is more than 20,000 cells. Export the table instead.");
        } else {
            Clipboards.put(HtmlTable.of(table), HTMLTransfer.getInstance());
        }
    }

    private static String cell(String text) {
        String safe = CsvExport.inert(text.replaceAll("[\t\r\n]", " "));
        return safe.contains("\"") ? '"' + safe.replace("\"", "\"\"") + '"' : safe;
    }

    static void copy(Figure figure) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            FigureExport.PNG.write(figure, png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Clipboards.put(new ImageData(new ByteArrayInputStream(png.toByteArray())), ImageTransfer.getInstance());
    }

    void addFigure(IMenuManager menu, String name, Figure figure) {
        for (FigureExport format : FigureExport.values()) {
            add(
                    menu,
                    "Figure as " + format,
                    name + "." + format.extension(),
                    file -> AtomicFile.write(file, out -> format.write(figure, out)));
        }
        addPng(menu, name, figure, 600);
    }

    private void addPng(IMenuManager menu, String name, Figure figure, int dotsPerInch) {
        add(
                menu,
                "Figure as PNG at " + dotsPerInch + " dpi",
                name + ".png",
                file -> AtomicFile.write(
                        file,
                        out -> FigureExport.PNG.write(
                                Plate.of(figure, View.WHOLE, Sheet.of(figure).at(dotsPerInch)), out)));
    }

    void addTable(IMenuManager menu, Output output) {
        addFormats(
                menu,
                output.name(),
                (format, file) ->
                        format.write(output.table().get(), output.display().get(), file));
    }

    void addTable(IMenuManager menu, String name, Supplier<TableSource> table) {
        addFormats(menu, name, (format, file) -> format.write(table.get(), file));
    }

    private void addFormats(IMenuManager menu, String name, BiConsumer<TableExport, Path> writer) {
        for (TableExport format : TableExport.values()) {
            add(
                    menu,
                    "Table as ." + format.extension(),
                    name + "." + format.extension(),
                    file -> writer.accept(format, file));
        }
    }

    void addAttachments(IMenuManager menu, List<Attachment> attachments) {
        attachments.forEach(attachment -> add(
                menu,
                attachment.fileName(),
                attachment.fileName(),
                file -> AtomicFile.write(file, attachment.content())));
    }

    private void add(IMenuManager menu, String label, String fileName, Consumer<Path> writer) {
        // Each export has a job of its own, so that a second does not supersede the first.
        menu.add(new SimpleAction(
                label + "…",
                () -> Prompts.fileToSave("Export", folder.get(), fileName)
                        .ifPresent(file -> new Background()
                                .start(
                                        "Writing " + file.getFileName(),
                                        _ -> {
                                            writer.accept(file);
                                            return file;
                                        },
                                        _ -> {},
                                        message -> Prompts.error("Cannot export", message)))));
    }
}
