package org.isotherm.data.grid;

import java.util.List;
import java.util.function.Predicate;
import org.isotherm.numerics.Progress;

/** A workbook in any format. A formula gives the value that was saved with it. */
interface Book {
    /** A sheet by its name, and whether the user sees it. */
    record Tab(String name, boolean visible) {}

    /** Cells that are merged down some lines of one column. */
    record Merge(int column, long firstLine, long lastLine) {}

    /** As users know it, such as "xlsx". */
    String format();

    List<Tab> tabs();

    /** Hands over the rows that the sheet stores, in order, until the visitor answers false. */
    void read(String sheet, Progress progress, Predicate<Row> visitor);

    List<Merge> merges(String sheet, Progress progress);
}
