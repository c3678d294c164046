package org.isotherm.data;

import java.util.List;
import java.util.Map;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Progress;

/** A table in a file, which can say how the file is read. It holds nothing open between scans. */
public interface DataFile extends TableSource {
    List<Finding> detected();

    /** Why it is read as it is. */
    default List<Decision> decisions() {
        return List.of();
    }

    /** What a reader must know before trusting the table. */
    List<Diagnostic> warnings();

    /** Returns the properties of the file that a dataset must treat. They are not among the {@link #warnings}. */
    default List<Caveat> getCaveats() {
        return List.of();
    }

    /** Returns the position in the file, such as "line 12", of the data row with this index from 0. It may scan. */
    default String locateRow(long rowIndex, Progress progress) {
        return "row " + (rowIndex + 1);
    }

    /** What the file says about a column, by its exact name; empty if nothing. */
    default String description(String column) {
        return "";
    }

    /** The labels of a column's codes, by its exact name. A code is a whole number, or one of .a to .z. */
    default Map<String, String> valueLabels(String column) {
        return Map.of();
    }

    /** Descriptions and value labels in one table; a description has no code. */
    default Table labels() {
        TableBuilder table = new TableBuilder("column", "code", "label");
        for (String name : names()) {
            if (!description(name).isEmpty()) {
                table.row(name, "", description(name));
            }
            valueLabels(name).forEach((code, label) -> table.row(name, code, label));
        }
        return table.build();
    }
}
