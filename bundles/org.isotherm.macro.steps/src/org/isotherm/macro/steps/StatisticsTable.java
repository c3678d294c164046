package org.isotherm.macro.steps;

import java.util.HashMap;
import java.util.Map;
import org.isotherm.data.TableBuilder;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ResultTable;

/** Builds a table of the numbers that a step's notes quote. */
final class StatisticsTable {
    private final TableBuilder rows = new TableBuilder("statistic", "value");
    private final Map<String, String> labels = new HashMap<>();

    StatisticsTable addRow(String name, String label, double value) {
        rows.row(name, value);
        labels.put(name, label);
        return this;
    }

    ResultTable build(String name, String title) {
        return ResultTable.of(
                name,
                title,
                rows.build(),
                ColumnSpec.of("statistic", "Statistic", ColumnSpec.Role.ENTRY_NAME)
                        .withCellLabels(labels),
                ColumnSpec.of("value", "Value").withFormat(ColumnSpec.Format.ROW_VALUE));
    }
}
