package org.isotherm.data;

/** A named column of values. Columns share their arrays, so nobody may change an array once it is in one. */
public sealed interface Column permits NumberColumn, TextColumn {
    String name();

    int size();

    ColumnType type();

    boolean isMissing(int row);

    /** The cell as text that loses nothing; empty when it is missing. */
    String text(int row);

    Column named(String name);

    /** The cells of these rows, in this order; a row of -1 gives a missing cell. */
    Column take(int[] rows);
}
