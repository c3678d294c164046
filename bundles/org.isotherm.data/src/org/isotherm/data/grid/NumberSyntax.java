package org.isotherm.data.grid;

import com.fasterxml.jackson.core.io.NumberInput;
import java.util.Arrays;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import org.isotherm.data.ReadOptions.DecimalMark;

/** Numbers as people write them, with one decimal mark. A method gives NaN for a cell that is not in its form. */
final class NumberSyntax {
    static final NumberSyntax POINT = new NumberSyntax('.', ',');
    static final NumberSyntax COMMA = new NumberSyntax(',', '.');

    private static final double[] POWERS =
            DoubleStream.iterate(1, power -> power * 10).limit(16).toArray();
    private static final Set<String> MISSING = Set.of(
            "",
            "na",
            "n/a",
            "n.a.",
            "nan",
            "#n/a",
            "#na",
            "<na>",
            "null",
            ".",
            "..",
            "...",
            "\u2026",
            QuotedText.MISSING);
    private static final Pattern UNDEFINED = Pattern.compile(
            "(?i)[-+\u2212]?(inf|infinity|\u221E|1\\.#(inf|ind|qnan))|-nan|#(div/0!|value!|num!|ref!|name\\?|null!)");
    private static final String SPACES = " '\u00A0\u202F\u2009\u2019";

    private final char decimal;
    private final char group;
    private final Pattern grouped;

    private NumberSyntax(char decimal, char group) {
        this.decimal = decimal;
        this.group = group;
        String mark = "[" + group + SPACES + "]";
        // The second form is India's: 12,34,567.
        grouped = Pattern.compile("[-+]?([1-9]\\d{0,2}(" + mark + "\\d{3}){1,9}|[1-9]\\d?(" + mark + "\\d\\d){1,9}"
                + mark + "\\d{3})([" + decimal + "]\\d*)?");
    }

    static NumberSyntax of(DecimalMark mark) {
        return mark == DecimalMark.POINT ? POINT : COMMA;
    }

    NumberSyntax other() {
        return this == POINT ? COMMA : POINT;
    }

    static boolean isMissing(Row row, int cell) {
        return row.isEmpty(cell) || row.to(cell) - row.from(cell) < 32 && isMissing(row.text(cell));
    }

    /** The usual marks, any run of stars, and Stata's .a to .z. */
    static boolean isMissing(String text) {
        return MISSING.contains(text.toLowerCase(Locale.ROOT))
                || text.charAt(0) == '*' && text.replace("*", "").isEmpty()
                || text.length() == 2 && text.charAt(0) == '.' && text.charAt(1) >= 'a' && text.charAt(1) <= 'z';
    }

    /** What a program writes for a computation that failed, such as inf and #DIV/0!. */
    static boolean isUndefined(Row row, int cell) {
        int length = row.to(cell) - row.from(cell);
        return length > 0 && length < 12 && UNDEFINED.matcher(row.text(cell)).matches();
    }

    /** With either decimal mark. */
    static boolean isNumber(Row row, int cell) {
        return !Double.isNaN(POINT.any(row, cell)) || !Double.isNaN(COMMA.any(row, cell));
    }

    static boolean isWord(Row row, int cell) {
        return !isNumber(row, cell) && !isMissing(row, cell) && !isUndefined(row, cell);
    }

    /** Also with grouped thousands or a typographic minus. */
    double any(Row row, int cell) {
        double value = plain(row, cell);
        if (!Double.isNaN(value) || row.isEmpty(cell) || Character.isLetter(row.chars[row.from(cell)])) {
            return value;
        }
        String text = row.text(cell).replace('\u2212', '-');
        text = text.charAt(0) == '\u2013' ? "-" + text.substring(1) : text;
        char[] letters = text.toCharArray();
        int length = letters.length;
        if (grouped.matcher(text).matches()) {
            length = 0;
            for (char letter : letters) {
                if (letter != group && SPACES.indexOf(letter) < 0) {
                    letters[length++] = letter;
                }
            }
        }
        return parse(letters, 0, length, decimal);
    }

    double plain(Row row, int cell) {
        return parse(row.chars, row.from(cell), row.to(cell), decimal == '.' || row.isStoredNumber(cell) ? '.' : ',');
    }

    private static double parse(char[] text, int from, int to, char mark) {
        if (from == to) {
            return Double.NaN;
        }
        boolean negative = text[from] == '-';
        int first = negative || text[from] == '+' ? from + 1 : from;
        int point = -1;
        long whole = 0;
        int at = first;
        for (; at < to; at++) {
            char digit = (char) (text[at] - '0');
            if (digit <= 9) {
                whole = whole * 10 + digit;
            } else if (text[at] == mark && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int digits = at - first - (point < 0 ? 0 : 1);
        if (digits == 0) {
            return Double.NaN;
        }
        if (at == to && digits < POWERS.length) {
            // Both are exact as doubles, so the quotient is correctly rounded.
            double size = point < 0 ? whole : whole / POWERS[at - point - 1];
            return negative ? -size : size;
        }
        return at == to || isExponent(text, at, to) ? parseLong(text, from, to, mark == '.' ? -1 : point) : Double.NaN;
    }

    private static boolean isExponent(char[] text, int from, int to) {
        int first = from + 1 < to && (text[from + 1] == '-' || text[from + 1] == '+') ? from + 2 : from + 1;
        boolean valid = (text[from] == 'e' || text[from] == 'E') && first < to;
        for (int at = first; valid && at < to; at++) {
            valid = text[at] >= '0' && text[at] <= '9';
        }
        return valid;
    }

    private static double parseLong(char[] text, int from, int to, int comma) {
        if (comma >= 0) {
            char[] copy = Arrays.copyOfRange(text, from, to);
            copy[comma - from] = '.';
            return parseLong(copy, 0, copy.length, -1);
        }
        double value = NumberInput.parseDouble(text, from, to - from, true);
        return Double.isFinite(value) ? value : Double.NaN;
    }
}
