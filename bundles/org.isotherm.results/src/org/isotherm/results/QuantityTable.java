package org.isotherm.results;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.isotherm.data.TableBuilder;
import org.isotherm.results.ColumnSpec.Format;
import org.isotherm.results.ColumnSpec.Role;

/** Tabulates quantities with their intervals, as {@code summary.csv} does. */
public final class QuantityTable {
    private static final String LIMIT_SCALE = "A limit is the value plus a margin, so it can be near zero.";

    private QuantityTable() {}

    /** One quantity of a step. */
    public record Row(String step, Quantity quantity) {}

    public static ResultTable create(String name, List<Row> rows) {
        TableBuilder table = new TableBuilder("step", "quantity", "value", "unit", "lower", "upper", "level");
        rows.forEach(row -> table.row(
                row.step,
                row.quantity.name(),
                row.quantity.value(),
                row.quantity.unit(),
                readInterval(row, Quantity.Interval::lower),
                readInterval(row, Quantity.Interval::upper),
                readInterval(row, Quantity.Interval::level)));
        ColumnSpec value = ColumnSpec.of("value", "Value").withFormat(Format.ROW_VALUE);
        return ResultTable.of(
                name,
                "Headline results",
                table.build(),
                ColumnSpec.of("step", "Step", Role.ENTRY_NAME),
                ColumnSpec.of("quantity", "Quantity", Role.ENTRY_NAME)
                        .withRowLabels(
                                rows.stream().map(row -> row.quantity.label()).toList()),
                value,
                ColumnSpec.ofKey("unit", "Unit")
                        .withRowLabels(rows.stream()
                                .map(row -> row.quantity.formatDatedUnit())
                                .toList()),
                value.derive("lower", "Lower limit").withRoundingScale("value", LIMIT_SCALE),
                value.derive("upper", "Upper limit").withRoundingScale("value", LIMIT_SCALE),
                ColumnSpec.of("level", "Level", "%"));
    }

    private static double readInterval(Row row, ToDoubleFunction<Quantity.Interval> component) {
        return row.quantity.interval().map(component::applyAsDouble).orElse(Double.NaN);
    }
}
