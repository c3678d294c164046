package org.isotherm.data.grid;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.Limits;
import org.isotherm.numerics.InputException;

/** The cells of one line, without the spaces around them. A grid fills the same row again for each line. */
final class Row {
    private static final int USUAL_CELL = 256;

    char[] chars;
    private int[] starts;
    /** Cells that the file itself stores as numbers, which no decimal mark applies to. */
    private final BitSet stored = new BitSet(0);

    private int count;
    private int extent;
    long line;
    /** Whether an empty line comes just before this one. */
    boolean afterGap;

    Row() {
        chars = new char[0];
        starts = new int[1];
    }

    void clear(long number) {
        line = number;
        count = 0;
        extent = 0;
        stored.clear();
    }

    void add(String text) {
        add(text.toCharArray(), 0, text.length());
    }

    void addNumber(String text) {
        stored.set(count);
        add(text);
    }

    void add(char[] text, int offset, int length) {
        int from = offset;
        int to = offset + length;
        while (from < to && isSpace(text[from])) {
            from++;
        }
        while (from < to && isSpace(text[to - 1])) {
            to--;
        }
        int start = starts[count];
        if (count + 1 == starts.length || to - from > Math.min(chars.length - start, Limits.CELL_CHARACTERS)) {
            grow(to - from);
        }
        System.arraycopy(text, from, chars, start, to - from);
        starts[++count] = start + to - from;
        if (to > from) {
            extent = count;
        }
    }

    /**
     * Adds the bytes before the next separator or line end as a cell, and gives their end. Adds nothing and gives -1
     * unless they are ASCII, without quotation marks or outer spaces.
     */
    int addVisible(byte[] bytes, int from, int limit, char separator) {
        if (count + 1 == starts.length || chars.length - starts[count] < USUAL_CELL) {
            grow(USUAL_CELL);
        }
        char[] target = chars;
        int shift = starts[count] - from;
        int last = Math.min(limit, from + USUAL_CELL);
        int at = from;
        for (; at < last; at++) {
            byte letter = bytes[at];
            if (letter == separator || letter <= '"' && letter != ' ') {
                break;
            }
            target[at + shift] = (char) letter;
        }
        if (at < limit && bytes[at] != separator && bytes[at] != '\n' && bytes[at] != '\r'
                || at > from && (bytes[from] == ' ' || bytes[at - 1] == ' ')) {
            return -1;
        }
        starts[++count] = at + shift;
        extent = at > from ? count : extent;
        return at;
    }

    private void grow(int length) {
        Limits.checkColumns("Line " + line, count);
        Limits.checkCell("Line " + line, length);
        int needed = starts[count] + length;
        if (needed > Limits.ROW_CHARACTERS) {
            throw new InputException(
                    "Line " + line + " is longer than the limit of " + Limits.ROW_CHARACTERS + " characters.");
        }
        chars = needed > chars.length ? Arrays.copyOf(chars, Math.min(2 * needed, Limits.ROW_CHARACTERS)) : chars;
        starts = count + 1 == starts.length
                ? Arrays.copyOf(starts, Math.min(2 * starts.length, Limits.COLUMNS + 2))
                : starts;
    }

    private static boolean isSpace(char letter) {
        return letter <= ' '
                || letter >= '\u00A0' && (Character.isSpaceChar(letter) || letter == '\uFEFF' || letter == '\u200B');
    }

    Row copy() {
        Row copy = new Row();
        copy.chars = Arrays.copyOf(chars, starts[count]);
        copy.starts = Arrays.copyOf(starts, count + 1);
        copy.stored.or(stored);
        copy.count = count;
        copy.extent = extent;
        copy.line = line;
        copy.afterGap = afterGap;
        return copy;
    }

    /** A row of these cells, on the line of another. */
    static Row of(List<String> cells, Row place) {
        Row row = new Row();
        row.clear(place.line);
        row.afterGap = place.afterGap;
        cells.forEach(row::add);
        return row;
    }

    /** Adds a cell of another row as it is. */
    void add(Row other, int cell) {
        stored.set(count, other.isStoredNumber(cell));
        add(other.chars, other.from(cell), other.to(cell) - other.from(cell));
    }

    boolean isComment() {
        return !isEmpty(0)
                && (chars[0] == '#' || chars[0] == '%')
                && (to(0) == 1 || chars[1] == ' ' || chars[1] == chars[0]);
    }

    /** Rows of text side by side in two arrays, which pass between processors far faster than an object for each. */
    static final class Pack {
        private static final int HEAD = 5;

        private char[] chars;
        private int[] numbers;
        private int charCount;
        private int numberCount;

        Pack(int capacity) {
            chars = new char[capacity];
            numbers = new int[capacity / 4];
        }

        int size() {
            return charCount + 4 * numberCount;
        }

        void add(Row row) {
            int length = row.starts[row.count];
            if (charCount + length > chars.length) {
                chars = Arrays.copyOf(chars, charCount + length);
            }
            if (numberCount + HEAD + row.count > numbers.length) {
                numbers = Arrays.copyOf(numbers, numberCount + HEAD + row.count);
            }
            int at = numberCount;
            numbers[at] = (int) (row.line >>> Integer.SIZE);
            numbers[at + 1] = (int) row.line;
            numbers[at + 2] = row.count;
            numbers[at + 3] = row.extent;
            numbers[at + 4] = row.afterGap ? 1 : 0;
            System.arraycopy(row.starts, 1, numbers, at + HEAD, row.count);
            System.arraycopy(row.chars, 0, chars, charCount, length);
            numberCount += HEAD + row.count;
            charCount += length;
        }

        /** Whether the visitor accepted every row. */
        boolean visit(Predicate<Row> visitor) {
            Row row = new Row();
            for (int at = 0, letter = 0; at < numberCount; at += HEAD + row.count) {
                row.line = (long) numbers[at] << Integer.SIZE | Integer.toUnsignedLong(numbers[at + 1]);
                row.count = numbers[at + 2];
                row.extent = numbers[at + 3];
                row.afterGap = numbers[at + 4] == 1;
                row.starts = row.count < row.starts.length ? row.starts : new int[row.count + 1];
                System.arraycopy(numbers, at + HEAD, row.starts, 1, row.count);
                int length = row.starts[row.count];
                row.chars = length <= row.chars.length ? row.chars : new char[length];
                System.arraycopy(chars, letter, row.chars, 0, length);
                letter += length;
                if (!visitor.test(row)) {
                    return false;
                }
            }
            return true;
        }
    }

    int count() {
        return count;
    }

    /** The number of cells up to the last that is not empty. */
    int extent() {
        return extent;
    }

    int filled() {
        int filled = 0;
        for (int j = 0; j < extent; j++) {
            filled += isEmpty(j) ? 0 : 1;
        }
        return filled;
    }

    int firstFilled() {
        int first = 0;
        while (first < extent && isEmpty(first)) {
            first++;
        }
        return first;
    }

    /** About the length of the line. */
    int size() {
        return starts[count] + count;
    }

    /** Cells past the end of the row are empty. */
    int from(int cell) {
        return starts[Math.min(cell, count)];
    }

    int to(int cell) {
        return from(cell + 1);
    }

    boolean isEmpty(int cell) {
        return from(cell) == to(cell);
    }

    boolean isStoredNumber(int cell) {
        return stored.get(cell);
    }

    boolean sameCell(int cell, Row other) {
        return Arrays.equals(chars, from(cell), to(cell), other.chars, other.from(cell), other.to(cell));
    }

    String text(int cell) {
        return new String(chars, from(cell), to(cell) - from(cell));
    }

    List<String> texts() {
        return IntStream.range(0, extent).mapToObj(this::text).toList();
    }

    /** The start of the line, for a message. */
    String excerpt() {
        return excerpt(texts().stream().filter(text -> !text.isEmpty()).collect(Collectors.joining(", ")));
    }

    static String excerpt(String text) {
        return (text.length() > 100 ? text.substring(0, 97) + "..." : text)
                .replace(QuotedText.MISSING, "NA")
                .replaceAll("\\p{Cntrl}", " ");
    }
}
