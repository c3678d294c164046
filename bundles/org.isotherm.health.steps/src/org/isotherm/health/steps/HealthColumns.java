package org.isotherm.health.steps;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.TableBuilder;
import org.isotherm.health.panel.HealthPanel;
import org.isotherm.health.panel.RowCount;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Money;
import org.isotherm.results.ResultTable;

/** Declares the columns that several tables of the health steps share. */
final class HealthColumns {
    /** The unit of the parameter {@code lifetimeEarnings}, which scales every monetary result. */
    static final Money DOLLARS = Money.ofDollars(2020, "");

    static final ColumnSpec AGE = ColumnSpec.ofKey("age", "Age");
    static final ColumnSpec SCENARIO = ColumnSpec.ofKey("scenario", "Scenario");
    static final ColumnSpec TEMPERATURE = ColumnSpec.of("temperature", "Temperature", "°C");

    private HealthColumns() {}

    /** Declares a key column whose cells are health states, numbered from 1. */
    static ColumnSpec declareState(String name, String heading) {
        return ColumnSpec.ofKey(name, heading)
                .withCellLabels(IntStream.range(0, HealthPanel.STATES.size())
                        .boxed()
                        .collect(Collectors.toMap(index -> String.valueOf(index + 1), HealthPanel.STATES::get)));
    }

    static ResultTable tabulateRowCounts(String name, String title, List<RowCount> counts) {
        TableBuilder table = new TableBuilder("what", "rows");
        counts.forEach(count -> table.row(count.what(), count.rows()));
        return ResultTable.of(
                name,
                title,
                table.build(),
                ColumnSpec.of("what", "Selection", ColumnSpec.Role.DESCRIPTION),
                ColumnSpec.of("rows", "Rows"));
    }

    static String capitalise(String text) {
        return Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }
}
