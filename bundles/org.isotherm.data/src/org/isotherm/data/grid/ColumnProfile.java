package org.isotherm.data.grid;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.ReadOptions.DateOrder;

/** What the sampled cells of one column show about its type and its way of writing numbers or dates. */
final class ColumnProfile {
    private static final Pattern CODE_NAME = Pattern.compile("(?i)(.*[ _.])?(iso\\w*|\\w*code|country|id|name)");
    private static final Pattern NOTE_NAME =
            Pattern.compile("(?i)(.*[ _.])?((foot ?)?notes?|flags?|remarks?|comments?|fn)\\W*");
    private static final int DATE_TRIALS = 40;

    final String name;
    final int position;
    /** Cells that are numbers only with a decimal point, and only with a decimal comma. */
    int pointOnly;

    int commaOnly;

    /** Cells such as inf and #DIV/0!. */
    int undefined;
    /** The first row whose cell is a different number under each mark, or null. */
    Row ambiguous;

    private final List<Row> rows;
    private int numbers;
    private int words;
    private int marks;
    private boolean leadingZeros;
    private boolean longDigits;

    ColumnProfile(String name, int position, List<Row> rows, List<String> missing) {
        this.name = name;
        this.position = position;
        this.rows = rows;
        for (Row row : rows) {
            if (!row.isEmpty(position) && (missing.isEmpty() || !missing.contains(row.text(position)))) {
                count(row);
            }
        }
    }

    private void count(Row row) {
        double point = NumberSyntax.POINT.plain(row, position);
        int length = row.to(position) - row.from(position);
        int mark = row.to(position) - 1;
        while (mark >= row.from(position) && row.chars[mark] >= '0' && row.chars[mark] <= '9') {
            mark--;
        }
        if (row.isStoredNumber(position)) {
            numbers++;
        } else if (mark < row.from(position)) {
            numbers++;
            leadingZeros |= length > 2 && row.chars[row.from(position)] == '0';
            longDigits |= length > 15;
        } else if (!Double.isNaN(point) && row.chars[mark] == '.' && row.to(position) - mark != 4) {
            numbers++;
            pointOnly++;
        } else {
            count(row, NumberSyntax.POINT.any(row, position), NumberSyntax.COMMA.any(row, position));
        }
    }

    private void count(Row row, double point, double comma) {
        if (Double.isNaN(point) && Double.isNaN(comma)) {
            if (NumberSyntax.isMissing(row, position)) {
                marks++;
            } else if (NumberSyntax.isUndefined(row, position)) {
                undefined++;
            } else {
                words++;
            }
            return;
        }
        numbers++;
        if (Double.isNaN(comma)) {
            pointOnly++;
        } else if (Double.isNaN(point)) {
            commaOnly++;
        } else if (point != comma && ambiguous == null) {
            ambiguous = row;
        }
    }

    /** Codes stay text where a number would lose their zeros or digits, and so does a column of Namibia's NA. */
    boolean holdsNumbers() {
        boolean code = CODE_NAME.matcher(name).matches();
        if (numbers == 0) {
            return words == 0 && !(code && marks + undefined > 0);
        }
        return numbers >= words
                && !holdsFootnotes()
                && !(pointOnly + commaOnly == 0 && ambiguous == null && (leadingZeros || longDigits && code));
    }

    /** Footnote marks mix numbers and letters, as in the UN's tables. */
    boolean holdsFootnotes() {
        return words > 0 && numbers >= words && NOTE_NAME.matcher(name).matches();
    }

    /** Whether a cell such as 1,234 may be taken for thousands here, and not for a slip of the decimal mark. */
    boolean groupsThousands(NumberSyntax syntax) {
        int grouped = 0;
        boolean hundreds = false;
        for (Row row : rows) {
            double plain = Math.abs(syntax.plain(row, position));
            if (plain >= 1000) {
                return false;
            }
            hundreds |= plain >= 100;
            grouped += Double.isNaN(plain) && Math.abs(syntax.any(row, position)) >= 1000 ? 1 : 0;
        }
        return grouped > (hundreds || numbers == 1 ? 0 : 1);
    }

    /** Nearly all of it must be dates, since labels such as the period 2010-15 can look like one. */
    boolean holdsDates() {
        int stride = Math.max(1, rows.size() / DATE_TRIALS);
        List<String> trials = IntStream.range(0, rows.size())
                .filter(i -> i % stride == 0)
                .mapToObj(i -> rows.get(i).text(position))
                .filter(text -> !NumberSyntax.isMissing(text))
                .toList();
        return !trials.isEmpty()
                && trials.stream().filter(DateSyntax::isDate).count() > 0.8 * trials.size()
                && !trials.stream().allMatch(ColumnProfile::isSpanOfYears);
    }

    /** Such as the fiscal year 2001/02. */
    private static boolean isSpanOfYears(String text) {
        return text.matches("\\d{4}[-/]\\d\\d")
                && (Integer.parseInt(text.substring(2, 4)) + 1) % 100 == Integer.parseInt(text.substring(5));
    }

    Optional<DateOrder> dateOrder() {
        Map<DateOrder, Long> votes = rows.stream()
                .flatMap(row -> DateSyntax.orderOf(row.text(position)).stream())
                .collect(Collectors.groupingBy(order -> order, TreeMap::new, Collectors.counting()));
        return votes.keySet().stream().max(Comparator.comparing(votes::get));
    }
}
