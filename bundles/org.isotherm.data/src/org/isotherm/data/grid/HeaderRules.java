package org.isotherm.data.grid;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.ReadOptions;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Subject;

/** The rules that find the column names of the first table in a sample. */
final class HeaderRules {
    private static final int MOST_TITLES = 200;
    private static final String RULE = "Column names";

    private final List<Row> rows;
    private final ReadOptions options;
    private final Grid grid;
    private final Remarks remarks;

    private HeaderRules(List<Row> rows, ReadOptions options, Grid grid, Remarks remarks) {
        this.rows = rows;
        this.options = options;
        this.grid = grid;
        this.remarks = remarks;
    }

    /** The rows must not be empty. With headerLine set, they start on that line. */
    static Header find(List<Row> rows, ReadOptions options, Grid grid, Remarks remarks) {
        HeaderRules rules = new HeaderRules(rows, options, grid, remarks);
        if (options.headerLine().equals(Optional.of(0))) {
            return rules.madeUp();
        }
        return rules.withRowNames()
                .orElseGet(() -> options.headerLine().isPresent() ? Header.at(rows, 0) : rules.detected());
    }

    private Header madeUp() {
        int start = (int) rows.stream()
                .takeWhile(
                        row -> row.isComment() || row.line < options.firstLine().orElse(0))
                .count();
        int width = rows.stream()
                .skip(start)
                .filter(row -> !row.isComment())
                .mapToInt(Row::extent)
                .max()
                .orElse(0);
        if (width == 0) {
            throw new InputException(grid.origin() + " has no lines of data.");
        }
        return new Header(
                Row.of(
                        IntStream.rangeClosed(1, width)
                                .mapToObj(j -> "column" + j)
                                .toList(),
                        new Row()),
                start,
                start);
    }

    /** R's write.table gives its row names no name. */
    private Optional<Header> withRowNames() {
        Row names = rows.getFirst();
        if (!grid.quotesText()
                || rows.size() < 2
                || rows.stream().skip(1).anyMatch(row -> row.count() != names.count() + 1 || row.isEmpty(0))
                || names.count() == 1
                        && rows.stream()
                                .skip(1)
                                .limit(1)
                                .anyMatch(row -> NumberSyntax.isWord(row, 0) && NumberSyntax.isWord(row, 1))
                || rows.stream().skip(1).allMatch(row -> row.isEmpty(names.count()))) {
            return Optional.empty();
        }
        remarks.decide(
                "Row names",
                "the first column holds row names, and is column1",
                "the names are quoted and every row has one cell more, as R writes tables");
        return Optional.of(new Header(
                Row.of(Stream.concat(Stream.of(""), names.texts().stream()).toList(), names), 0, 1));
    }

    private Header detected() {
        Shape shape = new Shape(rows);
        int widest = firstWideRow(shape);
        int at = options.table().isPresent() ? widest : pastTitles(widest);
        Row names = rows.get(at);
        if (at == widest && looksLikeData(names, shape)) {
            return inComment(at)
                    .orElseThrow(() -> new InputException(
                                    grid.origin() + ", line " + names.line + ": '" + names.excerpt()
                                            + "' looks like data, and not column names. Set headerLine to the line with the names, or to 0 if there is none; or check the separator.")
                            .withSubject(Subject.ofParameter("headerLine"))
                            .withSubject(Subject.ofLine(grid.origin(), names.line)));
        }
        Header header = options.firstLine().isPresent()
                ? Header.at(rows, at)
                : new HeaderLevels(rows, options, grid, remarks).around(at);
        if (header.end() - header.start() == 1 && header.start() == at) {
            remarks.decide(
                    RULE,
                    "line " + names.line + " holds the names",
                    at == 0
                            ? "it is the first line, and does not look like data"
                            : "it is the first line that fits the columns below it");
        }
        if (at > 0 && header.start() > 0 && header.start() <= at) {
            remarks.decide(
                    "Title lines",
                    "the lines before line " + rows.get(header.start()).line + " are passed over",
                    "they are no rows of the table");
        }
        return header;
    }

    /** The first row that is wide enough, unless a later one is plainly the names and it is a title. */
    private int firstWideRow(Shape shape) {
        int at = IntStream.range(0, rows.size())
                .filter(i -> 2 * rows.get(i).filled() > shape.usualFilled
                        || rows.get(i).filled() == 1 && rows.get(i).extent() == 2 && shape.usualFilled == 2
                        || shape.hasNumbers(rows.get(i)) && rows.get(i).isEmpty(0) && shape.namesYears(rows.get(i)))
                .findFirst()
                .orElse(0);
        for (int i = at + 1; i < Math.min(rows.size(), MOST_TITLES); i++) {
            Row row = rows.get(i);
            Row best = rows.get(at);
            boolean titleLike = best.text(best.firstFilled()).matches("(?s)[#%] .*|.*: .*|.*:")
                    || row.afterGap && shape.numeric.length > 1;
            if (shape.looksLikeNames(row)
                    && (row.extent() > best.extent() || row.filled() > best.filled() + 1 || titleLike)
                    && 2 * row.filled() > shape.usualFilled) {
                at = i;
            } else if (shape.hasNumbers(row)
                    && row.filled() >= Math.min(3, shape.usualFilled)
                    && !row.text(0).startsWith("#")) {
                break;
            }
        }
        return at;
    }

    /** A wide row is still a title if nothing below it fits it before a row of names over numbers comes. */
    private int pastTitles(int candidate) {
        Row title = rows.get(candidate);
        for (int i = candidate + 1; i < Math.min(rows.size() - 1, MOST_TITLES); i++) {
            Row row = rows.get(i);
            if (namesNumbers(i)) {
                boolean isSecondLevel =
                        i == candidate + 1 && !row.afterGap && (grid.keepsPlaces() || row.extent() == title.extent());
                return isSecondLevel || row.texts().equals(title.texts()) ? candidate : i;
            }
            if (fits(row, title)) {
                break;
            }
        }
        return candidate;
    }

    private boolean namesNumbers(int position) {
        Row row = rows.get(position);
        if (row.filled() < 2
                || row.filled() < row.extent() - 1
                || !fits(rows.get(position + 1), row)
                || IntStream.range(0, row.extent())
                        .anyMatch(j ->
                                NumberSyntax.isNumber(row, j) && !row.text(j).matches("[12]\\d{3}"))) {
            return false;
        }
        Shape below = new Shape(rows.subList(position + 1, rows.size()));
        return below.hasNumbers(rows.get(position + 1))
                && !below.hasWords(rows.get(position + 1))
                && below.looksLikeNames(row);
    }

    private boolean fits(Row row, Row names) {
        boolean mayBeShort = !grid.isDelimited() || options.padShortRows() || row.count() == names.count();
        return row.extent() == names.extent()
                || mayBeShort
                        && row.extent() < names.extent()
                        && IntStream.range(0, row.extent()).anyMatch(j -> NumberSyntax.isNumber(row, j));
    }

    private static boolean looksLikeData(Row row, Shape shape) {
        boolean numbered = shape.hasNumbers(row) && !shape.namesYears(row) && !Shape.namesSteps(row);
        return numbered && (!shape.hasWords(row) || NumberSyntax.isNumber(row, 0))
                || DateSyntax.isDate(row.text(0)) && !DateSyntax.isDate(row.text(1));
    }

    /** The comment just above the data gives the names if it has a different word for each column. */
    private Optional<Header> inComment(int firstData) {
        if (firstData == 0 || !rows.get(firstData - 1).isComment()) {
            return Optional.empty();
        }
        Row comment = rows.get(firstData - 1);
        String text =
                String.join(",", comment.texts()).replaceFirst("^[#%]+", "").strip();
        List<String> names = List.of(text.split(text.contains(",") ? "\\s*,\\s*" : "\\s+"));
        if (names.size() != rows.get(firstData).extent()
                || Set.copyOf(names).size() < names.size()
                || text.matches(".*(:.*|\\.)")) {
            return Optional.empty();
        }
        remarks.decide(
                "Names in a comment",
                "line " + comment.line + " holds the names",
                "the data follow it at once, and it has a word for each column");
        return Optional.of(new Header(Row.of(names, comment), firstData - 1, firstData));
    }
}
