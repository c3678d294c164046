package org.isotherm.data.grid;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;

/** Splits lines into cells where that is simple: none is empty, and quotation marks only enclose whole cells. */
final class PlainLines {
    private final byte[] bytes;
    private final int end;
    private final char separator;
    private final boolean quotesText;
    private final CharsetDecoder decoder;
    private int at;

    PlainLines(byte[] bytes, int start, int end, char separator, boolean quotesText, Charset encoding) {
        this.quotesText = quotesText;
        this.bytes = bytes;
        this.end = end;
        this.separator = separator;
        decoder = encoding.newDecoder();
        at = start;
    }

    boolean hasNext() {
        return at < end;
    }

    /** Fills the row, unless the line is not simple. */
    boolean next(Row row) throws CharacterCodingException {
        row.clear(0);
        int place = at;
        while (true) {
            int stop = isMissingForR(place) ? addMissing(row, place) : row.addVisible(bytes, place, end, separator);
            place = stop >= 0 ? stop : addWithCare(row, place);
            if (place < 0) {
                return false;
            }
            if (place == end || bytes[place] != separator) {
                break;
            }
            place++;
        }
        place += place < end && bytes[place] == '\r' ? 1 : 0;
        at = place + 1;
        return (place == end || bytes[place] == '\n') && row.extent() > 0;
    }

    private boolean isMissingForR(int from) {
        return quotesText
                && from + 2 <= end
                && bytes[from] == 'N'
                && bytes[from + 1] == 'A'
                && (from + 2 == end
                        || bytes[from + 2] == separator
                        || bytes[from + 2] == '\n'
                        || bytes[from + 2] == '\r');
    }

    private static int addMissing(Row row, int from) {
        row.add(QuotedText.MISSING);
        return from + 2;
    }

    /** A cell with quotation marks, spaces or letters beyond ASCII. Gives its end, or -1 if it is not simple. */
    private int addWithCare(Row row, int from) throws CharacterCodingException {
        boolean quoted = bytes[from] == '"';
        int first = quoted ? from + 1 : from;
        int stop = first;
        while (stop < end
                && bytes[stop] != '"'
                && bytes[stop] != '\n'
                && bytes[stop] != '\r'
                && (quoted || bytes[stop] != separator)) {
            stop++;
        }
        if (quoted != (stop < end && bytes[stop] == '"')) {
            return -1;
        }
        if (row.addVisible(bytes, first, stop, '\n') < 0) {
            CharBuffer text = decoder.decode(ByteBuffer.wrap(bytes, first, stop - first));
            row.add(text.array(), 0, text.length());
        }
        return quoted ? stop + 1 : stop;
    }
}
