package org.isotherm.data.grid;

import java.util.ArrayList;
import java.util.List;
import org.isotherm.data.ReadOptions;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Subject;

/**
 * The first lines of a grid that are not empty, from which its layout is judged.
 *
 * @param before those above the line that headerLine names
 * @param lastLine as the user set it
 */
record Sample(List<Row> before, List<Row> rows, boolean isWhole, long lastLine) {
    private static final int MOST_BEFORE = 1000;

    /** Holds about this many characters. */
    static Sample of(Grid grid, ReadOptions options, int size, Progress progress) {
        int headerLine = options.headerLine().orElse(0);
        long lastLine = options.lastLine().map(Integer::longValue).orElse(Long.MAX_VALUE);
        List<Row> before = new ArrayList<>();
        List<Row> rows = new ArrayList<>();
        long[] left = {size};
        grid.readFilled(lastLine, progress.silent(), row -> {
            if (row.line >= headerLine) {
                rows.add(row.copy());
                // Short rows cost more to hold than their characters do.
                left[0] -= Math.max(row.size(), 20);
            } else if (before.size() < MOST_BEFORE) {
                before.add(row.copy());
            }
            return left[0] > 0 || rows.size() < 5;
        });
        if (headerLine > 0 && (rows.isEmpty() || rows.getFirst().line != headerLine)) {
            throw new InputException(grid.origin() + " has nothing on line " + headerLine
                            + ". Set headerLine to the line with the column names.")
                    .withSubject(Subject.ofParameter("headerLine"));
        }
        if (rows.isEmpty()) {
            throw new InputException(grid.origin() + " is empty.");
        }
        return new Sample(before, rows, left[0] > 0, lastLine);
    }
}
