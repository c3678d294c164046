package org.isotherm.results.export;

import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.results.Digits;
import org.isotherm.results.Quantity;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Figure;

/** The numbered figures and tables of a report, and its headline numbers. */
final class ReportParts {
    private static final int MOST_ROWS_WHOLE = 60;
    private static final int FIRST_ROWS = 15;
    /** What fits the width of a printed page. */
    private static final int MOST_COLUMNS = 8;

    private static final int MOST_PARTS = 8;

    private final Html html;
    private final BiFunction<Report.Section, Figure, byte[]> svg;
    private final Map<List<String>, Integer> figures = new HashMap<>();
    private int tables;

    ReportParts(Html html, BiFunction<Report.Section, Figure, byte[]> svg) {
        this.html = html;
        this.svg = svg;
    }

    /** A figure that is already in the report is only pointed to. */
    void figure(Report.Section section, Figure figure) {
        List<String> key = List.of(section.name(), figure.name());
        if (figures.containsKey(key)) {
            html.tags("<p class=\"note\">")
                    .text(figure.title())
                    .tags(": see ")
                    .link("figure." + figures.get(key), "Figure " + figures.get(key))
                    .tags("</p>\n");
            return;
        }
        figures.put(key, figures.size() + 1);
        html.tags("<figure id=\"figure." + figures.size() + "\"><img alt=\"")
                .text(figure.title())
                .tags("\" src=\"data:image/svg+xml;base64,"
                        + Base64.getEncoder().encodeToString(SvgPage.withoutTitle(svg.apply(section, figure)))
                        + "\">\n<figcaption>");
        caption("Figure " + figures.size(), figure.title(), section.name() + "/" + figure.name() + ".svg");
        html.tags("</figcaption></figure>\n");
    }

    private void caption(String number, String title, String file) {
        html.element("b", number + ".").text(title + " ").element("small", file);
    }

    /** It is folded. A long table is cut short, and a wide one is shown in parts that each repeat its first column. */
    void table(Report.Section section, ResultTable source) {
        Table whole = source.table();
        List<String> names = whole.names();
        if (whole.rowCount() == 0) {
            return;
        }
        if (source.isConfidential()) {
            html.element(
                    "p class=\"note\"",
                    source.title() + ": " + whole.rowCount() + " rows, listed only in " + section.name() + "/"
                            + source.name() + ".csv.");
            return;
        }
        int rows = whole.rowCount() > MOST_ROWS_WHOLE ? FIRST_ROWS : whole.rowCount();
        int columns = Math.min(names.size(), 1 + MOST_PARTS * (MOST_COLUMNS - 1));
        html.tags("<details class=\"numbers\"><summary>");
        caption(
                "Table " + ++tables,
                source.title()
                        + (rows < whole.rowCount() ? ", the first " + rows + " of " + whole.rowCount() + " rows" : "")
                        + (columns < names.size() ? ", the first " + columns + " of " + names.size() + " columns" : ""),
                section.name() + "/" + source.name() + ".csv");
        html.tags("</summary>\n");
        for (int first = 1; first == 1 || first < columns; first += MOST_COLUMNS - 1) {
            Stream<String> others = names.stream().limit(columns).skip(first).limit(MOST_COLUMNS - 1);
            html.table(
                    whole.select(Stream.concat(names.stream().limit(1), others).toList()), rows, _ -> false);
        }
        html.tags("</details>\n");
    }

    /** The first few as large numbers, with their definitions. */
    void cards(List<Quantity> quantities, int most) {
        html.tags("<div class=\"cards\">");
        quantities.stream().limit(most).forEach(quantity -> {
            Digits digits = Digits.of(quantity);
            html.tags("<div>")
                    .element("span", quantity.label())
                    .element("strong", digits.value())
                    .element("span class=\"unit\"", digits.unit())
                    .element("span", digits.interval())
                    .tags("</div>");
        });
        html.tags("</div>\n");
        quantities.stream()
                .limit(most)
                .filter(quantity -> !quantity.definition().isEmpty())
                .limit(2)
                .forEach(quantity -> html.element("p class=\"note\"", quantity.label() + ": " + quantity.definition()));
    }

    void headlines(List<Quantity> quantities) {
        if (!quantities.isEmpty()) {
            TableBuilder rows = new TableBuilder("Quantity", "Value", "Definition");
            quantities.forEach(
                    quantity -> rows.row(quantity.label(), Digits.of(quantity).text(), quantity.definition()));
            html.table(rows.build(), Integer.MAX_VALUE, _ -> false);
        }
    }

    /** The changed ones come first, and stand out. */
    void settings(Table settings) {
        if (settings.find("default").isEmpty()) {
            html.table(settings, Integer.MAX_VALUE, _ -> false);
            return;
        }
        IntPredicate changed = row ->
                !settings.get("value").text(row).equals(settings.get("default").text(row));
        int[] order = IntStream.range(0, settings.rowCount())
                .boxed()
                .sorted(Comparator.comparing(row -> !changed.test(row)))
                .mapToInt(row -> row)
                .toArray();
        html.table(
                settings.select(List.of("label", "symbol", "value", "unit", "default", "parameter"))
                        .take(order),
                Integer.MAX_VALUE,
                row -> changed.test(order[row]));
    }
}
