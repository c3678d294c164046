package org.isotherm.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.export.DisplayColumn;
import org.isotherm.data.export.DisplayTable;
import org.isotherm.numerics.Confidence;
import org.isotherm.results.export.ExportNote;
import org.isotherm.results.export.HtmlTable;
import org.isotherm.results.export.TableFormatter;
import org.isotherm.results.figure.WorldMap;
import org.junit.jupiter.api.Test;

class TableFormatterTest {
    private static final ColumnSpec COST = ColumnSpec.of("plain_mean", "Cost", Money.ofDollars(2024, "per tonne"));
    private static final ResultTable COSTS = ResultTable.of(
                    "costs",
                    "Costs <by> country",
                    new TableBuilder("iso", "plain_mean", "standard_error")
                            .row("IND", 187.26, 12.345)
                            .row("NA", -20.0, Double.NaN)
                            .build(),
                    ColumnSpec.ofCountry("iso"),
                    COST,
                    COST.deriveStandardError("standard_error"))
            .withNote("Under SSP2.");

    private static List<String> formatRow(ResultTable table, int row) {
        return TableFormatter.format(table, "").columns().stream()
                .map(column -> column.formatCell(row))
                .toList();
    }

    @Test
    void showsHeadingsCountryNamesSharedDecimalsAndBlanks() {
        assertEquals(
                List.of("Country", "Code", "Cost, 2024 $ per tonne", "Standard error, 2024 $ per tonne"),
                TableFormatter.format(COSTS, "").columns().stream()
                        .map(DisplayColumn::heading)
                        .toList());
        assertEquals(List.of("India", "IND", "187.3", "12.3"), formatRow(COSTS, 0));
        assertEquals(List.of("NA", "", "−20.0", ""), formatRow(COSTS, 1));
    }

    @Test
    void showsRoundingErrorsAsZeroAndPreservesSmallValues() {
        ResultTable table = ResultTable.of(
                "effects",
                "",
                new TableBuilder("year", "effect", "mass", "p")
                        .row(2000, 1.3e-17, 1.3e-17, 1.3e-17)
                        .row(2001, 0.25, 2e-17, 0.5)
                        .build(),
                ColumnSpec.YEAR,
                ColumnSpec.of("effect", "Effect", "%"),
                ColumnSpec.of("mass", "Mass", "Gt"),
                ColumnSpec.of("p", "p-value"));
        assertEquals(List.of("2000", "0.00", "1.300e−17", "1.300e−17"), formatRow(table, 0));
        assertEquals(1.3e-17, table.table().numbers("effect")[0]);
    }

    @Test
    void comparesRoundingErrorsAlongRowsOfDifferentUnits() {
        ColumnSpec mean = ColumnSpec.of("mean", "Mean").withFormat(ColumnSpec.Format.ROW_VALUE);
        ResultTable table = ResultTable.of(
                "statistics",
                "",
                new TableBuilder("variable", "mean", "sd")
                        .row("shock", 1.3e-17, 0.1287)
                        .row("trace", 1.3e-17, 2e-17)
                        .build(),
                ColumnSpec.ofKey("variable", "Variable"),
                mean,
                mean.derive("sd", "Standard deviation"));
        assertEquals(List.of("shock", "0.0000", "0.1287"), formatRow(table, 0));
        assertEquals("1.300e−17", formatRow(table, 1).get(1));
    }

    @Test
    void omitsMapCreditFromTableNote() {
        Result result = Result.builder()
                .citation(WorldMap.CREDIT)
                .citation("EPA (2023).")
                .build();
        assertTrue(ExportNote.compose(COSTS, result, "", List.of()).endsWith("Source: Isotherm. See EPA (2023)."));
    }

    @Test
    void showsLabelsAndExponentsOfTerms() {
        ResultTable terms = ResultTable.of(
                "terms",
                "",
                new TableBuilder("note", "term", "year")
                        .row("a^2", "t2", 1990.25)
                        .row("", "x^0.5", 2000)
                        .build(),
                ColumnSpec.ofTerm("term").withCellLabels(Map.of("t2", "Temperature^2")),
                ColumnSpec.YEAR);
        assertEquals(List.of("Temperature²", "1990.25", "a^2"), formatRow(terms, 0));
        assertEquals("x^0.5", formatRow(terms, 1).getFirst());
        assertEquals(List.of("note"), terms.findUndeclaredColumns());
    }

    @Test
    void roundsEachRowOfQuantitiesSeparately() {
        ResultTable summary = QuantityTable.create(
                "summary",
                List.of(
                        new QuantityTable.Row(
                                "a",
                                Quantity.of("scc", "Cost", 963.21, Money.ofDollars(2024, "per tonne"))
                                        .within(18.78, 1907.6, new Confidence(95))),
                        new QuantityTable.Row("a", Quantity.of("share", "Share", 0.012345678, ""))));
        assertEquals(List.of("a", "Cost", "2024 $ per tonne", "963", "19", "1908", "95"), formatRow(summary, 0));
        assertEquals(List.of("a", "Share", "", "0.01235", "", "", ""), formatRow(summary, 1));
        assertEquals("$ per tonne", summary.table().get("unit").text(0));
    }

    @Test
    void wordTableHasTitleAndNote() {
        DisplayTable display = TableFormatter.format(
                COSTS, ExportNote.compose(COSTS, Result.builder().build(), "Study", List.of("cost")));
        assertEquals("Under SSP2. Money is in 2024 $. Source: Isotherm, study “Study”, step cost.", display.note());
        String html = HtmlTable.of(display);
        assertTrue(html.contains("Costs &lt;by&gt; country") && html.contains(display.note()), html);
        assertFalse(html.contains("plain_mean"), html);
    }
}
