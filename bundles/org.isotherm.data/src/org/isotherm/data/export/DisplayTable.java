package org.isotherm.data.export;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.isotherm.data.Table;

/**
 * A table as readers see it, in the window, the report, a workbook, Word or LaTeX.
 *
 * @param title empty if there is none
 * @param note what follows the table, such as its source; empty if there is none
 */
public record DisplayTable(String title, String note, List<DisplayColumn> columns) {
    public DisplayTable {
        columns = List.copyOf(columns);
    }

    /** Uses the column names as headings, and the first column as the key. */
    public static DisplayTable of(Table table) {
        return new DisplayTable(
                "",
                "",
                table.content().stream()
                        .map(column -> DisplayColumn.of(
                                column.name(), column, column == table.content().getFirst()))
                        .toList());
    }

    public int getRowCount() {
        return columns.isEmpty() ? 0 : columns.getFirst().cells().size();
    }

    /** Removes the columns whose cells are all missing, unless that would remove every column. */
    public DisplayTable removeEmptyColumns() {
        List<DisplayColumn> filled = columns.stream()
                .filter(column -> !IntStream.range(0, getRowCount()).allMatch(column.cells()::isMissing))
                .toList();
        return filled.isEmpty() ? this : new DisplayTable(title, note, filled);
    }

    /**
     * Partitions the columns into parts whose total {@code width} is at most {@code maxWidth}. Every part starts with
     * all key columns and has at least one other column, even if that exceeds {@code maxWidth}.
     */
    public List<List<DisplayColumn>> splitColumns(ToIntFunction<DisplayColumn> width, int maxWidth) {
        List<DisplayColumn> keys = columns.stream().filter(DisplayColumn::isKey).toList();
        List<List<DisplayColumn>> parts = new ArrayList<>(List.of(new ArrayList<>(keys)));
        for (DisplayColumn column : columns) {
            if (!column.isKey()) {
                List<DisplayColumn> part = parts.getLast();
                if (part.size() > keys.size()
                        && part.stream().mapToInt(width).sum() + width.applyAsInt(column) > maxWidth) {
                    parts.add(new ArrayList<>(keys));
                }
                parts.getLast().add(column);
            }
        }
        return parts;
    }
}
