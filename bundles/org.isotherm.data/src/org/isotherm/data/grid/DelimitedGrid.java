package org.isotherm.data.grid;

import de.siegmar.fastcsv.reader.CsvCallbackHandler;
import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import de.siegmar.fastcsv.reader.RecordType;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isotherm.data.Decision;
import org.isotherm.data.Finding;
import org.isotherm.data.Limits;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/** Text with a separator between cells. FastCSV splits it, and no cell becomes a String. */
final class DelimitedGrid implements Grid {
    private final TextInput input;
    private final char separator;
    private final boolean isSet;
    private final boolean spacesAroundQuotes;
    private final boolean quotesText;
    private final List<Decision> decisions;
    private final TextInput.Place start;

    DelimitedGrid(TextInput input, String head, char separator, boolean isSet) {
        start = TextInput.Place.START;
        this.input = input;
        this.separator = separator;
        this.isSet = isSet;
        quotesText = QuotedText.holdsFor(head);
        decisions = QuotedText.decisions(head);
        // The parser that allows them is slower.
        spacesAroundQuotes = separator != '\t'
                && Stream.of(separator + " \"", "\" " + separator, "\" \n", "\" \r")
                        .anyMatch(head::contains);
    }

    private DelimitedGrid(DelimitedGrid whole, TextInput.Place start) {
        this.start = start;
        input = whole.input;
        separator = whole.separator;
        isSet = whole.isSet;
        spacesAroundQuotes = whole.spacesAroundQuotes;
        quotesText = whole.quotesText;
        decisions = whole.decisions;
    }

    Optional<PlainText> inPieces() {
        return input.inPieces(separator, quotesText);
    }

    /** The lines from this place on, with their own numbers. */
    Grid from(TextInput.Place place) {
        return new DelimitedGrid(this, place);
    }

    @Override
    public String origin() {
        return input.origin;
    }

    @Override
    public List<Finding> findings() {
        String name = Map.of(',', "comma", ';', "semicolon", '\t', "tab").getOrDefault(separator, "" + separator);
        return Stream.concat(input.findings.stream(), Stream.of(new Finding("separator", name, isSet)))
                .toList();
    }

    @Override
    public List<Diagnostic> warnings() {
        return input.warnings;
    }

    @Override
    public List<Decision> decisions() {
        return Stream.concat(input.decisions.stream(), decisions.stream()).toList();
    }

    @Override
    public boolean quotesText() {
        return quotesText;
    }

    @Override
    public boolean suggestsDecimalComma() {
        return separator == ';';
    }

    @Override
    public void read(Progress progress, Predicate<Row> visitor) {
        Cells cells = new Cells();
        try (TextInput.Characters in = input.open(start, progress);
                CsvReader<Row> rows = CsvReader.builder()
                        .fieldSeparator(separator)
                        .skipEmptyLines(false)
                        .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                        .trimWhitespacesAroundQuotes(spacesAroundQuotes)
                        .maxBufferSize(2 * Limits.CELL_CHARACTERS)
                        .build(cells, in)) {
            for (Row row : rows) {
                if (!visitor.test(row)) {
                    return;
                }
            }
            if (cells.lastQuotedLine > 0 && in.last != '"') {
                throw new InputException(origin() + ", line " + cells.lastQuotedLine
                                + ": a quotation mark is never closed. The file may be cut off.")
                        .withSubject(Subject.ofLine(origin(), cells.lastQuotedLine));
            }
        } catch (IOException e) {
            throw input.explain(e);
        } catch (UncheckedIOException e) {
            if (!String.valueOf(e.getMessage()).startsWith("Exception when reading")) {
                // The visitor's own, such as a full disk during an export.
                throw e;
            }
            throw input.explain(e.getCause());
        } catch (CsvParseException e) {
            throw explain(e, cells.row.line);
        }
    }

    /** FastCSV wraps all that is thrown while it reads. */
    private RuntimeException explain(CsvParseException failure, long line) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        if (cause instanceof InputException) {
            return new InputException(origin() + ": " + cause.getMessage(), cause);
        }
        if (cause instanceof RuntimeException other && !(cause instanceof CsvParseException)) {
            return other;
        }
        String reason = String.valueOf(cause.getMessage()).contains("buffer size")
                ? "a cell is longer than the limit of " + Limits.CELL_CHARACTERS
                        + " characters, or a quotation mark is never closed."
                : "text follows a closing quotation mark. Double the marks within a quoted cell, or set separator.";
        return new InputException(origin() + ", line " + line + ": " + reason, failure)
                .withSubject(Subject.ofLine(origin(), line));
    }

    private final class Cells extends CsvCallbackHandler<Row> {
        private final Row row = new Row();
        /** The line of the latest cell, if that was quoted. */
        private long lastQuotedLine;

        @Override
        protected RecordType getRecordType() {
            return RecordType.DATA;
        }

        @Override
        protected int getFieldCount() {
            return row.count();
        }

        @Override
        protected void beginRecord(long line) {
            row.clear(start.lines() + line);
        }

        @Override
        protected void addField(char[] text, int offset, int length, boolean quoted) {
            if (quotesText && !quoted && length == 2 && text[offset] == 'N' && text[offset + 1] == 'A') {
                row.add(QuotedText.MISSING);
            } else {
                row.add(text, offset, length);
            }
            lastQuotedLine = quoted ? row.line : 0;
        }

        @Override
        protected void setComment(char[] text, int offset, int length) {
            row.add(text, offset, length);
        }

        @Override
        protected void setEmpty() {
            row.clear(row.line);
        }

        @Override
        protected Row buildRecord() {
            return row;
        }
    }
}
