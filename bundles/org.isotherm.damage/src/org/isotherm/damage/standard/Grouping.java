package org.isotherm.damage.standard;

/**
 * Rows sorted by group, and otherwise in their order.
 *
 * @param starts group g has the rows from {@code order[starts[g]]} to before {@code order[starts[g + 1]]}
 */
public record Grouping(int[] order, int[] starts) {
    /** Rows of group -1 are left out. */
    public static Grouping of(int[] groupOfRow, int groupCount) {
        int[] starts = new int[groupCount + 1];
        for (int group : groupOfRow) {
            starts[group + 1]++;
        }
        starts[0] = 0;
        for (int group = 0; group < groupCount; group++) {
            starts[group + 1] += starts[group];
        }
        int[] next = starts.clone();
        int[] order = new int[starts[groupCount]];
        for (int row = 0; row < groupOfRow.length; row++) {
            if (groupOfRow[row] >= 0) {
                order[next[groupOfRow[row]]++] = row;
            }
        }
        return new Grouping(order, starts);
    }
}
