package org.isotherm.data;

import org.isotherm.numerics.InputException;

/** Sizes past which a file is refused. */
public final class Limits {
    /** Above the 120,000 of Stata/MP. */
    public static final int COLUMNS = 150_000;

    public static final int CELL_CHARACTERS = 4_000_000;
    public static final int ROW_CHARACTERS = 32_000_000;
    public static final long XLSX_BYTES = 2_000_000_000L;
    /** A workbook's shared text is held in memory. */
    public static final long XLSX_TEXT_BYTES = 400_000_000L;
    /** How many times a large workbook may grow as it is unpacked. */
    public static final int XLSX_EXPANSION = 200;

    private Limits() {}

    public static void checkColumns(String origin, long count) {
        if (count > COLUMNS) {
            throw new InputException(origin + " has more than the limit of " + COLUMNS
                    + " columns. Save only the columns that you need.");
        }
    }

    public static void checkCell(String origin, long characters) {
        if (characters > CELL_CHARACTERS) {
            throw new InputException(origin + " has a cell longer than the limit of " + CELL_CHARACTERS
                    + " characters. Shorten or remove it.");
        }
    }
}
