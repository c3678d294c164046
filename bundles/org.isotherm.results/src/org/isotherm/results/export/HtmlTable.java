package org.isotherm.results.export;

import org.isotherm.data.csv.CsvExport;
import org.isotherm.data.export.DisplayColumn;
import org.isotherm.data.export.DisplayTable;

/** A table as HTML with the three rules of a printed one, which Word takes from the clipboard as a table. */
public final class HtmlTable {
    private static final String RULE = "1px solid #000";

    private HtmlTable() {}

    public static String of(DisplayTable table) {
        Html html = new Html()
                .tags("<meta charset=\"utf-8\">")
                .element("p style=\"font-weight:bold\"", CsvExport.inert(table.title()))
                .tags("<table style=\"border-collapse:collapse;border-top:" + RULE + ";border-bottom:" + RULE + "\">");
        for (int row = -1; row < table.getRowCount(); row++) {
            html.tags("<tr>");
            for (DisplayColumn column : table.columns()) {
                String text = row < 0 ? column.heading() : column.formatCell(row);
                html.tags("<td style=\"padding:1pt 6pt" + (column.isNumeric() ? ";text-align:right" : "")
                                + (row < 0 ? ";border-bottom:" + RULE : "") + "\">")
                        .text(row >= 0 && column.isNumeric() ? text : CsvExport.inert(text))
                        .tags("</td>");
            }
            html.tags("</tr>");
        }
        return html.tags("</table>")
                .element("p style=\"font-size:smaller\"", CsvExport.inert(table.note()))
                .toString();
    }
}
