package org.isotherm.data.grid;

import java.util.List;

/**
 * The column names of a table, and where they stand in the sampled rows.
 *
 * @param names made up, and on line 0, if the file has none
 * @param start the position of their first row; titles end there
 * @param end the position after their last row, and after any units
 */
record Header(Row names, int start, int end) {
    static Header at(List<Row> rows, int position) {
        return new Header(rows.get(position), position, position + 1);
    }
}
