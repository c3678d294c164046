package org.isotherm.results.export;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.data.export.DisplayColumn;
import org.isotherm.data.export.DisplayTable;

/** A page that is written piece by piece. Only {@link #tags} takes text that is not escaped. */
final class Html {
    private final StringBuilder page = new StringBuilder();

    Html tags(String markup) {
        page.append(markup);
        return this;
    }

    Html text(String words) {
        return tags(escape(words));
    }

    /** Nothing, if the text is empty. */
    Html element(String startTag, String words) {
        return words.isEmpty()
                ? this
                : tags("<" + startTag + ">").text(words).tags("</" + startTag.split(" ")[0] + ">\n");
    }

    Html link(String anchor, String words) {
        return element("a href=\"#" + escape(anchor) + "\"", words);
    }

    /** Writes every row, with the column names as headings. */
    Html table(Table table, IntPredicate isHighlighted) {
        return table(
                DisplayTable.of(table).columns(),
                IntStream.range(0, table.rowCount()).toArray(),
                isHighlighted);
    }

    Html table(List<DisplayColumn> columns, int[] rows, IntPredicate isHighlighted) {
        tags("<div class=\"table\"><table><thead><tr>");
        columns.forEach(column -> cell("th", column, column.heading()));
        tags("</tr></thead>\n");
        for (int row : rows) {
            tags(isHighlighted.test(row) ? "<tr class=\"changed\">" : "<tr>");
            columns.forEach(column -> cell("td", column, column.formatCell(row)));
            tags("</tr>\n");
        }
        return tags("</table></div>\n");
    }

    private void cell(String tag, DisplayColumn column, String content) {
        tags("<" + tag + (column.isNumeric() ? " class=\"number\">" : ">"))
                .text(content)
                .tags("</" + tag + ">");
    }

    static String escape(String words) {
        return words.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    @Override
    public String toString() {
        return page.toString();
    }
}
