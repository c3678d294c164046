package org.isotherm.data.grid;

import java.util.List;

/**
 * One table within the sampled rows of a grid.
 *
 * @param firstLine no line before it is data
 * @param end the position in the sample after its last row of data
 * @param isLast whether nothing but notes follows it
 */
record Block(
        List<Row> titles,
        Row header,
        long firstLine,
        List<Row> data,
        List<Row> footers,
        RowKinds kinds,
        int end,
        boolean isLast) {
    /** Its place and title, for a list of tables. */
    String describe() {
        return "line " + header.line
                + (titles.isEmpty() ? "" : " (" + titles.getLast().excerpt().replaceFirst("^# ", "") + ")");
    }
}
