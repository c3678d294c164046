package org.isotherm.data.steps;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.ColumnInfo;
import org.isotherm.data.Decision;
import org.isotherm.data.Finding;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.data.steps.model.RegionChoice;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ColumnSpec.Role;
import org.isotherm.results.ResultTable;

/** Declares the tables that describe a dataset. */
final class DatasetTables {
    private static final int EXCERPT_ROW_COUNT = 20;
    private static final ColumnSpec COLUMN = ColumnSpec.ofKey("column", "Column");

    private DatasetTables() {}

    /** {@code summary} has one row for each column of {@code source}, with or without its statistics. */
    static ResultTable declareSummary(Table summary, TableSource source) {
        return ResultTable.of(
                "columns",
                "Columns",
                summary,
                COLUMN.withRowLabels(source.columns().stream()
                        .map(DatasetTables::formatColumn)
                        .toList()),
                ColumnSpec.of("type", "Type"),
                ColumnSpec.of("present", "Values"),
                ColumnSpec.of("missing", "Missing"),
                ColumnSpec.of("minimum", "Minimum").withFormat(ColumnSpec.Format.ROW_VALUE),
                ColumnSpec.of("mean", "Mean").withFormat(ColumnSpec.Format.ROW_VALUE),
                ColumnSpec.of("maximum", "Maximum").withFormat(ColumnSpec.Format.ROW_VALUE));
    }

    /** Retains the name, by which formulas and later steps refer to the column. */
    private static String formatColumn(ColumnInfo column) {
        String details = Stream.of(column.label(), column.unit())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
        return details.isEmpty() ? column.name() : column.name() + " (" + details + ")";
    }

    static ResultTable tabulateFindings(String title, List<Finding> findings) {
        return ResultTable.of(
                "detected",
                title,
                Finding.table(findings),
                ColumnSpec.ofKey("setting", "Setting"),
                ColumnSpec.of("value", "Value"),
                ColumnSpec.of("origin", "Origin"));
    }

    static ResultTable tabulateDecisions(List<Decision> decisions) {
        return ResultTable.of(
                "rules",
                "Why it is read so",
                Decision.table(decisions),
                ColumnSpec.of("rule", "Rule", Role.DESCRIPTION),
                ColumnSpec.of("decided", "Decision", Role.DESCRIPTION),
                ColumnSpec.of("because", "Reason", Role.DESCRIPTION));
    }

    static ResultTable declareLabels(Table labels) {
        return ResultTable.of(
                "labels",
                "Labels",
                labels,
                COLUMN,
                ColumnSpec.ofKey("code", "Code"),
                ColumnSpec.of("label", "Label", Role.DESCRIPTION));
    }

    /** The excerpt of a long table has the last period of evenly spaced regions, or else evenly spaced periods. */
    static ResultTable declareGridValues(Table values, TableSource source, RegionChoice regions) {
        ResultTable table = new ResultTable(
                "values",
                "Values",
                values,
                source.columns().stream()
                        .map(column -> switch (column.name()) {
                            case "region" ->
                                regions == RegionChoice.COUNTRIES
                                        ? ColumnSpec.ofCountry("region")
                                        : ColumnSpec.ofKey("region", "Region");
                            case "year" -> ColumnSpec.YEAR;
                            case "month" -> ColumnSpec.ofKey("month", "Month");
                            case "coverage" -> ColumnSpec.of("coverage", "Coverage", "share of the region");
                            default -> ColumnSpec.of(column.name(), column);
                        })
                        .toList());
        if (values.find("region").isEmpty()) {
            return table;
        }
        Column keys = values.get("region");
        int[] lastRows = IntStream.range(0, keys.size())
                .filter(row -> row == keys.size() - 1 || !keys.text(row).equals(keys.text(row + 1)))
                .toArray();
        int[] candidates =
                lastRows.length > 1 ? lastRows : IntStream.range(0, keys.size()).toArray();
        int stride = Math.ceilDiv(candidates.length, EXCERPT_ROW_COUNT);
        return table.withExcerpt(row -> {
            int index = Arrays.binarySearch(candidates, row);
            return index >= 0 && index % stride == 0;
        });
    }
}
