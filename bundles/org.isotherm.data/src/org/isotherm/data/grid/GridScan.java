package org.isotherm.data.grid;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.grid.RowKinds.Kind;
import org.isotherm.data.read.Batcher;
import org.isotherm.data.read.ColumnBuffer;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.QuickFix;
import org.isotherm.numerics.Subject;

/** One pass over a table's lines, which checks each against the layout that the sample showed. */
final class GridScan implements Predicate<Row> {
    private final Layout layout;
    private final List<String> names;
    private final CellReader[] readers;
    private final Batcher batcher;
    private Kind kind = Kind.HEADER;
    private Row note;
    private long rowCount;
    private long totalCount;
    /** The last row so far, if it is labelled as a total; otherwise null. */
    private Row lastTotal;

    /**
     * What the lines must be like.
     *
     * @param unused the places of columns with neither a name nor values
     * @param twins pairs of places whose cells are alike, of which only the first is read
     * @param excludedLine a line of data that is skipped, or 0
     * @param rejectsTotal whether to reject a total in the last line, which the sample did not reach
     */
    record Layout(
            String origin,
            Row header,
            RowKinds kinds,
            long firstLine,
            int fewestCells,
            int[] unused,
            List<int[]> twins,
            long excludedLine,
            boolean rejectsTotal) {}

    GridScan(Layout layout, List<String> names, CellReader[] readers, Consumer<Table> consumer) {
        this.layout = layout;
        this.names = names;
        this.readers = readers;
        batcher = new Batcher(Stream.of(readers).map(reader -> reader.buffer).toArray(ColumnBuffer[]::new), consumer);
    }

    /** For a reading that starts after some rows of data. */
    void resume() {
        kind = Kind.DATA;
    }

    long getRowCount() {
        return rowCount;
    }

    void finish() {
        if (lastTotal != null && totalCount == 1) {
            throw new InputException(
                            layout.origin + ", line " + lastTotal.line + ": '" + lastTotal.excerpt()
                                    + "' is a total. Set lastLine to " + (lastTotal.line - 1)
                                    + " to leave it out, or to "
                                    + lastTotal.line + " to read it as data.",
                            QuickFix.set("lastLine", lastTotal.line - 1))
                    .withSubject(Subject.ofParameter("lastLine"))
                    .withSubject(Subject.ofLine(layout.origin, lastTotal.line));
        }
        batcher.flush();
    }

    @Override
    public boolean test(Row row) {
        if (row.line < layout.firstLine || row.line == layout.excludedLine) {
            return true;
        }
        kind = layout.kinds.of(row, kind);
        if (kind == Kind.NOTE || kind == Kind.REPEAT) {
            note = note == null && kind == Kind.NOTE && !row.isComment() ? row.copy() : note;
            return true;
        }
        lastTotal = layout.rejectsTotal && TotalRows.hasTotalLabel(row) ? row.copy() : null;
        totalCount += lastTotal == null ? 0 : 1;
        take(row);
        return true;
    }

    private void take(Row row) {
        checkLayout(row);
        int j = 0;
        try {
            for (; j < readers.length; j++) {
                readers[j].read(row);
            }
        } catch (InputException e) {
            // The line precedes the parameters that the cause names, so the workbench marks the file.
            throw new InputException(locateDiagnostic(e.getDiagnostic(), row)
                    .withMessage(layout.origin + ", line " + row.line + ", column '" + names.get(j) + "': "
                            + e.getMessage()));
        }
        rowCount++;
        batcher.endRow();
    }

    /** Takes a row that follows one of data, unless it is anything else. Its line need not be known. */
    boolean takesPlain(Row row) {
        kind = layout.kinds.of(row, Kind.DATA);
        if (kind != Kind.DATA || layout.rejectsTotal && TotalRows.hasTotalLabel(row)) {
            return false;
        }
        take(row);
        return true;
    }

    private void checkLayout(Row row) {
        if (kind == Kind.HEADER) {
            throw refuse(
                    row,
                    "'" + row.excerpt() + "' starts another table. Set headerLine and lastLine to read one of them.");
        }
        if (note != null) {
            throw refuse(
                    note,
                    "'" + note.excerpt()
                            + "' is not a row of the table, yet rows follow it. Correct it, or set firstLine or lastLine.");
        }
        if (row.extent() > layout.header.extent()) {
            throw refuse(
                    row,
                    "there are " + row.extent() + " cells, but " + layout.header.extent()
                            + " column names. Name every column and quote cells that hold the separator, or set separator or headerLine.");
        }
        if (row.count() < layout.fewestCells) {
            throw refuse(
                    row,
                    "there are only " + row.count() + " of " + layout.fewestCells
                            + " cells. The file may be cut off; if the last cells are just empty, set padShortRows.");
        }
        for (int[] twin : layout.twins) {
            if (!row.text(twin[0]).equals(row.text(twin[1]))) {
                throw refuse(
                        row, "the two columns named '" + layout.header.text(twin[0]) + "' differ. Rename one of them.");
            }
        }
        for (int cell : layout.unused) {
            if (!row.isEmpty(cell)) {
                throw refuse(row, "cell " + (cell + 1) + " has a value, but its column has no name. Give it one.");
            }
        }
    }

    private Diagnostic locateDiagnostic(Diagnostic diagnostic, Row row) {
        return new Diagnostic(
                diagnostic.code(),
                diagnostic.message(),
                Stream.concat(Stream.of(Subject.ofLine(layout.origin, row.line)), diagnostic.subjects().stream())
                        .toList(),
                diagnostic.fix());
    }

    private InputException refuse(Row row, String reason) {
        return new InputException(layout.origin + ", line " + row.line + ": " + reason)
                .withSubject(Subject.ofLine(layout.origin, row.line));
    }
}
