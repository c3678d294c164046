package org.isotherm.data.csv;

import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import org.isotherm.data.Column;
import org.isotherm.data.TableSource;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.Progress;

/** Writes tables as UTF-8 CSV at full precision. Text that a spreadsheet would run as a formula gets an apostrophe. */
public final class CsvExport {
    private static final Pattern FORMULA = Pattern.compile("'*[=+\\-@\t\r]");

    private CsvExport() {}

    /** Leaves the stream open. */
    public static void write(TableSource source, OutputStream out) throws IOException {
        write(source, out, CsvExport::inert, Progress.NONE);
    }

    /** With another treatment of text and names. */
    public static void write(TableSource source, OutputStream out, UnaryOperator<String> guard, Progress progress)
            throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .lineDelimiter(LineDelimiter.LF)
                .build(new OutputStreamWriter(out, StandardCharsets.UTF_8));
        try {
            csv.writeRecord(source.names().stream().map(guard).toList());
            source.scan(source.names(), progress, batch -> {
                List<Column> columns = batch.content();
                String[] cells = new String[columns.size()];
                for (int row = 0; row < batch.rowCount(); row++) {
                    for (int j = 0; j < cells.length; j++) {
                        Column column = columns.get(j);
                        cells[j] = column instanceof TextColumn ? guard.apply(column.text(row)) : column.text(row);
                    }
                    csv.writeRecord(cells);
                }
            });
            csv.flush();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    /** The text in a form that no spreadsheet takes for a formula. */
    public static String inert(String text) {
        return FORMULA.matcher(text).lookingAt() ? "'" + text : text;
    }

    /** The text as it was before {@link #inert}. */
    public static String restored(String text) {
        return text.startsWith("'") && FORMULA.matcher(text).lookingAt() ? text.substring(1) : text;
    }
}
