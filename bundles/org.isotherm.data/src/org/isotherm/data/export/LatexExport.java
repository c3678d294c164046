package org.isotherm.data.export;

import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes a table that needs only the booktabs package. A wide one gets wrapped text and a smaller font. One that still
 * exceeds a page of the article class is split into several {@code tabular}s, each with the keys and headings. Widths
 * are estimates, in digit widths of 0.5 em.
 */
final class LatexExport {
    private static final int PAGE_LINES = 34;
    private static final int COLUMN_GAP = 2;
    private static final int MIN_TEXT_WIDTH = 14;
    private static final int MAX_TEXT_WIDTH = 44;
    /** The width up to which a heading widens its column rather than wraps. */
    private static final int UNWRAPPED_HEADING_WIDTH = 8;

    private static final Pattern DECIMAL = Pattern.compile("−?\\d+(\\.\\d+|)");

    private final DisplayTable table;
    private final Writer out;
    private final FontSize fontSize;
    private final Map<DisplayColumn, Layout> layouts = new IdentityHashMap<>();

    /** {@code fractionLength} is the maximum over the column's numbers, and includes the decimal point. */
    private record Layout(int width, int fractionLength) {}

    /** {@code pageWidth} is the line width of the article class, at its narrowest among 10, 11 and 12 points. */
    private enum FontSize {
        SMALL("\\small", 70),
        FOOTNOTE("\\footnotesize", 77),
        SCRIPT("\\scriptsize", 84);

        private final String command;
        private final int pageWidth;

        FontSize(String command, int pageWidth) {
            this.command = command;
            this.pageWidth = pageWidth;
        }
    }

    private LatexExport(DisplayTable table, Writer out) {
        this.table = table;
        this.out = out;
        table.columns().forEach(column -> layouts.put(column, computeLayout(column)));
        Map<DisplayColumn, Layout> unwrapped = new IdentityHashMap<>(layouts);
        FontSize chosen = FontSize.FOOTNOTE;
        for (FontSize size : FontSize.values()) {
            layouts.putAll(unwrapped);
            if (wrapTextToFit(size.pageWidth)) {
                chosen = size;
                break;
            }
        }
        fontSize = chosen;
    }

    /**
     * Narrows the widest text columns, down to {@link #MIN_TEXT_WIDTH}, and returns whether the table then fits. Keys
     * are wrapped last.
     */
    private boolean wrapTextToFit(int pageWidth) {
        for (boolean includesKeys : List.of(false, true)) {
            for (int limit = MAX_TEXT_WIDTH; limit >= MIN_TEXT_WIDTH; limit--) {
                for (DisplayColumn column : table.columns()) {
                    if (!column.isNumeric() && (includesKeys || !column.isKey()) && layouts.get(column).width > limit) {
                        layouts.put(column, new Layout(limit, 0));
                    }
                }
                if (table.columns().stream().mapToInt(this::getPitch).sum() <= pageWidth) {
                    return true;
                }
            }
        }
        return false;
    }

    static void write(DisplayTable table, OutputStream stream) throws IOException {
        Writer out = new OutputStreamWriter(stream, StandardCharsets.UTF_8);
        new LatexExport(table.removeEmptyColumns(), out).writeParts();
        out.flush();
    }

    private void writeParts() throws IOException {
        out.write("% Needs \\usepackage{booktabs}.\n\\begingroup" + fontSize.command
                + "\\setlength{\\tabcolsep}{4pt}%\n");
        String title = table.title();
        List<List<DisplayColumn>> parts = table.splitColumns(this::getPitch, fontSize.pageWidth);
        for (List<DisplayColumn> columns : parts) {
            int startRow = 0;
            do {
                int endRow = findPageEnd(columns, startRow);
                out.write("\\medskip\\noindent\\begin{minipage}{\\linewidth}\\raggedright\n");
                writePart(title, columns, startRow, endRow);
                if (columns == parts.getLast()
                        && endRow == table.getRowCount()
                        && !table.note().isEmpty()) {
                    out.write("\\par\\smallskip " + escapeWrappable(table.note(), fontSize.pageWidth) + "\n");
                }
                out.write("\\end{minipage}\\par\n");
                title = title.isEmpty() ? "" : table.title() + " (continued)";
                startRow = endRow;
            } while (startRow < table.getRowCount());
        }
        out.write("\\endgroup\n");
    }

    /** Returns the index after the last row that fits a page with {@code startRow}. */
    private int findPageEnd(List<DisplayColumn> columns, int startRow) {
        int noteLines = Math.min(PAGE_LINES / 2, measureWidth(table.note()) / fontSize.pageWidth);
        int lineCount = noteLines + countLines(columns, DisplayColumn::heading);
        for (int row = startRow; row < table.getRowCount(); row++) {
            int index = row;
            lineCount += countLines(columns, column -> column.isNumeric() ? "" : column.formatCell(index));
            if (lineCount > PAGE_LINES && row > startRow) {
                return row;
            }
        }
        return table.getRowCount();
    }

    private int countLines(List<DisplayColumn> columns, Function<DisplayColumn, String> text) {
        return columns.stream()
                .mapToInt(column -> {
                    int textWidth = measureWidth(text.apply(column));
                    int width = layouts.get(column).width;
                    // Wrapping at spaces leaves up to a fifth of each line unused.
                    return textWidth <= width ? 1 : Math.ceilDiv(textWidth * 5, width * 4);
                })
                .max()
                .orElse(1);
    }

    private void writePart(String title, List<DisplayColumn> columns, int startRow, int endRow) throws IOException {
        if (!title.isEmpty()) {
            out.write("\\textbf{" + escapeWrappable(title, fontSize.pageWidth) + "}\\par\\smallskip\n");
        }
        out.write(columns.stream()
                .map(column -> column.isNumeric() ? "r" : "l")
                .collect(Collectors.joining("", "\\begin{tabular}{", "}\n\\toprule\n")));
        writeRow(columns, column -> formatText(column, column.heading(), 'b'));
        out.write("\\midrule\n");
        for (int row = startRow; row < endRow; row++) {
            int index = row;
            writeRow(
                    columns,
                    column -> column.isNumeric()
                            ? formatNumber(column, column.formatCell(index))
                            : formatText(column, column.formatCell(index), 't'));
        }
        out.write("\\bottomrule\n\\end{tabular}\n");
    }

    private void writeRow(List<DisplayColumn> columns, Function<DisplayColumn, String> cell) throws IOException {
        out.write(columns.stream().map(cell).collect(Collectors.joining(" & ", "", " \\\\\n")));
    }

    private int getPitch(DisplayColumn column) {
        return layouts.get(column).width + COLUMN_GAP;
    }

    private Layout computeLayout(DisplayColumn column) {
        List<String> cells = IntStream.range(0, table.getRowCount())
                .mapToObj(column::formatCell)
                .toList();
        int fractionLength = column.isNumeric()
                ? cells.stream().mapToInt(LatexExport::measureFraction).max().orElse(0)
                : 0;
        int cellWidth = cells.stream()
                .mapToInt(cell -> !column.isNumeric()
                        ? measureWidth(cell)
                        : DECIMAL.matcher(cell).matches()
                                ? measureWidth(cell) + fractionLength - measureFraction(cell)
                                : measureWidth(cell) + 3)
                .max()
                .orElse(0);
        int headingWidth = measureWidth(column.heading());
        int wordWidth = Arrays.stream(column.heading().split("\\s"))
                .mapToInt(LatexExport::measureWidth)
                .max()
                .orElse(0);
        int wrappedWidth = Math.max(Math.min(headingWidth, UNWRAPPED_HEADING_WIDTH), headingWidth / 3);
        return new Layout(
                Math.clamp(Math.max(cellWidth, Math.max(wordWidth, wrappedWidth)), 1, MAX_TEXT_WIDTH), fractionLength);
    }

    private static int measureFraction(String number) {
        Matcher decimal = DECIMAL.matcher(number);
        return decimal.matches() ? decimal.group(1).length() : 0;
    }

    private static int measureWidth(String text) {
        int halfDigits = text.chars()
                .map(character -> Character.isUpperCase(character) || "mw%&#@+=<>−".indexOf(character) >= 0
                        ? 3
                        : character > 0xFF && Character.isLetter(character) ? 4 : 2)
                .sum();
        return Math.ceilDiv(halfDigits, 2);
    }

    /** Pads the fraction with phantom digits, which aligns the decimal points of a right-aligned column. */
    private String formatNumber(DisplayColumn column, String number) {
        if (number.isEmpty()) {
            return "";
        }
        String padding = DECIMAL.matcher(number).matches()
                ? ("." + "0".repeat(layouts.get(column).fractionLength))
                        .substring(measureFraction(number), layouts.get(column).fractionLength)
                : "";
        return "$"
                + number.replace('−', '-')
                        .replace("Infinity", "\\infty")
                        .replaceFirst("e\\+?(-?)0*(\\d+)", " \\\\times 10^{$1$2}")
                + (padding.isEmpty() ? "" : "\\phantom{" + padding + "}") + "$";
    }

    /** {@code anchor} is the line of a wrapped text that aligns with the row: {@code t} or {@code b}. */
    private String formatText(DisplayColumn column, String text, char anchor) {
        int width = layouts.get(column).width;
        return measureWidth(text) <= width
                ? LatexText.escape(text)
                : "\\parbox[" + anchor + "]{" + width / 2.0 + "em}{"
                        + (column.isNumeric() ? "\\raggedleft" : "\\raggedright") + "\\strut "
                        + escapeWrappable(text, width) + "\\strut}";
    }

    /** Permits a line break anywhere in a word that exceeds {@code width}. */
    private static String escapeWrappable(String text, int width) {
        return Arrays.stream(text.split("\\s"))
                .map(word -> measureWidth(word) <= width
                        ? LatexText.escape(word)
                        : word.codePoints()
                                .mapToObj(Character::toString)
                                .map(LatexText::escape)
                                .collect(Collectors.joining("\\allowbreak{}")))
                .collect(Collectors.joining(" "));
    }
}
