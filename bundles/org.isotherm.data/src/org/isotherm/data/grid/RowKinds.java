package org.isotherm.data.grid;

import java.util.List;
import java.util.regex.Pattern;
import org.isotherm.data.ReadOptions;

/** Tells the data below a header from notes and from the header of another table, whatever columns are being read. */
final class RowKinds {
    private static final Pattern NOTE = Pattern.compile(
            "(?is)(sources?|notes?|credits?|citation|data from \\w+|last updated|generated|downloaded|retrieved)\\b[^:]{0,20}:.*|(\u00A9|copyright|\\(c\\) |[#%*]+ ).*");

    /** What a line is. */
    enum Kind {
        DATA,
        NOTE,
        HEADER,
        /** The names again, within one table. */
        REPEAT
    }

    private final Row header;
    private final Shape shape;
    private final int first;
    private final int probe;
    private final boolean keyed;
    /** Whether a line of data spells out every cell. */
    private final boolean fullRows;

    private final boolean wordsExpected;
    private final boolean joinsRepeats;
    private final boolean delimited;

    RowKinds(Row header, List<Row> below, Grid grid, ReadOptions options, boolean joinsRepeats) {
        this.header = header;
        this.joinsRepeats = joinsRepeats;
        delimited = grid.isDelimited();
        fullRows = grid.isDelimited() && !options.padShortRows();
        wordsExpected = !options.textColumns().isEmpty() || !options.missing().isEmpty();
        shape = new Shape(below);
        first = header.firstFilled();
        probe = shape.numeric.length == 0 ? -1 : shape.numeric[0];
        keyed = shape.isNumeric(first)
                || !below.isEmpty() && DateSyntax.isDate(below.getFirst().text(first));
    }

    /** The kind of a row, given that of the row before it. */
    Kind of(Row row, Kind before) {
        boolean afterBreak = row.afterGap || before == Kind.NOTE;
        boolean sameStart = row.sameCell(first, header);
        if (!afterBreak && !sameStart && row.count() >= header.extent() && isPlainData(row)) {
            return Kind.DATA;
        }
        if (repeatsHeader(row)) {
            return joinsRepeats && before != Kind.NOTE ? Kind.REPEAT : Kind.HEADER;
        }
        if (isNote(row, afterBreak)) {
            return Kind.NOTE;
        }
        // Words just below the header are more likely units than another table.
        boolean mayStart = before != Kind.HEADER && (afterBreak || sameStart || isAllWords(row));
        return mayStart
                        && shape.looksLikeNames(row)
                        && (!shape.hasNumbers(row)
                                || shape.namesYears(header)
                                        && NumberSyntax.isWord(row, first)
                                        && (sameStart || row.filled() > 3))
                ? Kind.HEADER
                : isProse(row, afterBreak) ? Kind.NOTE : Kind.DATA;
    }

    boolean repeatsHeader(Row row) {
        return header.extent() > 1 && row.sameCell(first, header) && row.texts().equals(header.texts());
    }

    /** A sentence below the table, cut into cells at its blanks, with a word where the year belongs. */
    private boolean isProse(Row row, boolean afterBreak) {
        return keyed
                && afterBreak
                && delimited
                && row.count() != header.count()
                && NumberSyntax.isWord(row, first)
                && !DateSyntax.isDate(row.text(first));
    }

    private boolean isAllWords(Row row) {
        return !wordsExpected
                && shape.numeric.length > 1
                && !shape.hasNumbers(row)
                && row.filled() == row.extent() - first;
    }

    /** The quick test that nearly every row passes. */
    private boolean isPlainData(Row row) {
        if (probe < 0) {
            return true;
        }
        if (row.isEmpty(probe) || row.chars[row.from(probe)] > '9' || row.chars[row.to(probe) - 1] > '9') {
            return false;
        }
        if (!keyed) {
            for (int at = row.from(first); at < row.to(first); at++) {
                if (row.chars[at] == ':') {
                    return false;
                }
            }
        }
        return row.extent() > first + 1;
    }

    private boolean isNote(Row row, boolean afterBreak) {
        if (row.isComment() && (row.filled() == 1 && header.filled() > 1 || keyed)) {
            return true;
        }
        int lead = row.firstFilled();
        String text = row.text(lead);
        if (lead > first
                || !NumberSyntax.isWord(row, lead)
                || text.chars().noneMatch(Character::isLetter) && text.length() < 3
                || Character.isDigit(text.charAt(0)) && DateSyntax.isDate(text)) {
            return false;
        }
        boolean alone = row.filled() == 1 && header.filled() > 1;
        boolean isShort = fullRows && row.count() < header.extent();
        if (NOTE.matcher(text).matches()) {
            return keyed || afterBreak || isShort || alone || text.contains(":") && row.filled() <= 2;
        }
        if (alone) {
            return keyed && !DateSyntax.isDate(text)
                    || isShort
                    || text.contains(": ")
                    || afterBreak && text.contains(" ");
        }
        // A sentence that its commas have cut into cells.
        return (keyed || isShort && afterBreak)
                && text.split(" ").length > 3
                && !DateSyntax.isDate(text)
                && (isShort || !shape.hasNumbers(row));
    }
}
