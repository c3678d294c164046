package org.isotherm.data.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.TemporaryFolder;

/** Writes one sheet. Text goes into text cells, which a spreadsheet never runs. */
final class XlsxExport {
    private static final int MOST_CHARACTERS = 32_767;
    private static final int FLUSH_INTERVAL = 10_000;

    private static final String DEFAULT_STYLE =
            "<cellStyles count=\"1\"><cellStyle name=\"Normal\" xfId=\"0\" builtinId=\"0\"/></cellStyles>";

    private final Worksheet sheet;
    private int nextRow;

    private XlsxExport(Worksheet sheet) {
        this.sheet = sheet;
    }

    static void write(TableSource source, OutputStream out, Progress progress) throws IOException {
        writeWorkbook(out, export -> {
            export.appendHeadings(source.names());
            source.scan(source.names(), progress, export::append);
        });
    }

    /** Cells contain every digit, and a number format rounds them. */
    static void write(DisplayTable table, OutputStream out) throws IOException {
        writeWorkbook(out, export -> export.appendDisplayTable(table));
    }

    private static void writeWorkbook(OutputStream out, Consumer<XlsxExport> content) throws IOException {
        try (TemporaryFolder folder = TemporaryFolder.create()) {
            Path draft = folder.path().resolve("draft.xlsx");
            try (OutputStream first = new BufferedOutputStream(Files.newOutputStream(draft))) {
                writeDraft(first, content);
            }
            copyWithDefaultStyle(draft, out);
        }
    }

    /** fastexcel names no default style, and has no way to add one. openpyxl warns of that at every reading. */
    private static void copyWithDefaultStyle(Path draft, OutputStream out) throws IOException {
        try (ZipFile parts = new ZipFile(draft.toFile())) {
            ZipOutputStream copy = new ZipOutputStream(out);
            for (ZipEntry part : Collections.list(parts.entries())) {
                ZipEntry entry = new ZipEntry(part.getName());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                copy.putNextEntry(entry);
                try (InputStream in = parts.getInputStream(part)) {
                    if (part.getName().equals("xl/styles.xml")) {
                        copy.write(new String(in.readAllBytes(), StandardCharsets.UTF_8)
                                .replace("</cellXfs>", "</cellXfs>" + DEFAULT_STYLE)
                                .getBytes(StandardCharsets.UTF_8));
                    } else {
                        in.transferTo(copy);
                    }
                }
            }
            copy.finish();
        }
    }

    // Closing a workbook writes its end, which must not happen after a failure.
    @SuppressWarnings("resource")
    private static void writeDraft(OutputStream out, Consumer<XlsxExport> content) throws IOException {
        Workbook workbook = new Workbook(out, "Isotherm", "1.0");
        workbook.setCompressionLevel(Deflater.BEST_SPEED);
        try {
            content.accept(new XlsxExport(workbook.newWorksheet("data")));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
        workbook.finish();
    }

    private void appendHeadings(List<String> headings) {
        checkFits(headings.size(), Worksheet.MAX_COLS, "columns");
        sheet.freezePane(0, nextRow + 1);
        for (int j = 0; j < headings.size(); j++) {
            sheet.width(j, Math.clamp(headings.get(j).length() + 2, 14, 60));
            sheet.value(nextRow, j, headings.get(j));
            sheet.style(nextRow, j).bold().set();
        }
        nextRow++;
    }

    private void appendDisplayTable(DisplayTable table) {
        List<DisplayColumn> columns = table.columns();
        // The title, the headings, the note and two blank rows.
        checkFits(table.getRowCount() + 5L, Worksheet.MAX_ROWS, "rows");
        sheet.value(0, 0, table.title());
        sheet.style(0, 0).bold().set();
        nextRow = 2;
        appendHeadings(columns.stream().map(DisplayColumn::heading).toList());
        for (int j = 0; j < columns.size(); j++) {
            if (columns.get(j).cells() instanceof TextColumn text) {
                int length = text.dictionary().stream()
                        .mapToInt(String::length)
                        .max()
                        .orElse(0);
                sheet.width(
                        j, Math.clamp(Math.max(length, columns.get(j).heading().length()) + 2, 14, 60));
            }
        }
        for (int row = 0; row < table.getRowCount(); row++, nextRow++) {
            for (int j = 0; j < columns.size(); j++) {
                DisplayColumn column = columns.get(j);
                writeCell(j, column.cells(), row);
                OptionalInt decimals = column.isNumeric() ? column.decimals().apply(row) : OptionalInt.empty();
                if (decimals.isPresent()) {
                    sheet.style(nextRow, j)
                            .format(BigDecimal.ZERO
                                    .setScale(decimals.getAsInt())
                                    .toPlainString())
                            .set();
                }
            }
            if (nextRow % FLUSH_INTERVAL == 0) {
                flush();
            }
        }
        checkFits(table.note().length(), MOST_CHARACTERS, "characters in a cell");
        sheet.value(nextRow + 1, 0, table.note());
    }

    private void append(Table batch) {
        checkFits((long) nextRow + batch.rowCount(), Worksheet.MAX_ROWS, "rows");
        List<Column> columns = batch.content();
        for (int row = 0; row < batch.rowCount(); row++, nextRow++) {
            for (int j = 0; j < columns.size(); j++) {
                writeCell(j, columns.get(j), row);
            }
        }
        flush();
    }

    private void writeCell(int columnIndex, Column column, int row) {
        if (column instanceof NumberColumn numbers && Double.isFinite(numbers.values()[row])) {
            sheet.value(nextRow, columnIndex, numbers.values()[row]);
        } else if (!column.isMissing(row)) {
            checkFits(column.text(row).length(), MOST_CHARACTERS, "characters in a cell");
            sheet.value(nextRow, columnIndex, column.text(row));
        }
    }

    private void flush() {
        try {
            sheet.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static void checkFits(long count, int most, String what) {
        if (count > most) {
            throw new InputException(
                    "An xlsx sheet holds at most " + most + " " + what + ". Export as CSV or Parquet.");
        }
    }
}
