package org.isotherm.solver.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.data.TableBuilder;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ColumnSpec.Format;
import org.isotherm.results.ColumnSpec.Role;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Band;
import org.isotherm.results.figure.BarChart;

/** The quantities of one name and unit, by step. */
record QuantityComparison(Map<String, Quantity> byStep) {
    static List<QuantityComparison> match(Map<String, Result> results) {
        Map<List<String>, Map<String, Quantity>> rows = new LinkedHashMap<>();
        results.forEach((step, result) -> result.quantities()
                .forEach(quantity -> rows.computeIfAbsent(
                                List.of(quantity.name(), quantity.unit()), _ -> new LinkedHashMap<>())
                        .put(step, quantity)));
        return rows.values().stream().map(QuantityComparison::new).toList();
    }

    /** Rows are identified by {@code (name)} and {@code (unit)}, so {@code (quantity)} may be reworded. */
    static ResultTable buildTable(List<QuantityComparison> rows, List<String> steps) {
        TableBuilder table = new TableBuilder(Stream.of(List.of("(quantity)", "(unit)"), steps, List.of("(name)"))
                .flatMap(List::stream)
                .toArray(String[]::new));
        for (QuantityComparison row : rows) {
            List<Object> cells = new ArrayList<>(
                    List.of(row.describe(Quantity::rowName), row.getFirst().unit()));
            steps.forEach(step -> cells.add(
                    row.byStep.containsKey(step) ? row.byStep.get(step).value() : Double.NaN));
            cells.add(row.getFirst().name());
            table.row(cells.toArray());
        }
        List<ColumnSpec> columns = new ArrayList<>(List.of(
                ColumnSpec.of("(quantity)", "Quantity", Role.DESCRIPTION).withFormat(Format.HIDDEN),
                ColumnSpec.of("(name)", "Quantity", Role.ENTRY_NAME)
                        .withRowLabels(rows.stream()
                                .map(row -> row.describe(Quantity::label))
                                .toList()),
                ColumnSpec.of("(unit)", "Unit", Role.ENTRY_NAME)
                        .withRowLabels(rows.stream()
                                .map(row -> row.describe(Quantity::formatDatedUnit))
                                .toList())));
        steps.forEach(step -> columns.add(ColumnSpec.of(step, step).withFormat(Format.ROW_VALUE)));
        return new ResultTable("quantities", "Headline results", table.build(), columns);
    }

    Quantity getFirst() {
        return byStep.values().iterator().next();
    }

    /** Returns the text that all steps share, or else each text with its steps: "In 2100 (a); In 2050 (b)". */
    String describe(Function<Quantity, String> text) {
        Map<String, List<String>> stepsByText = byStep.keySet().stream()
                .collect(Collectors.groupingBy(
                        step -> text.apply(byStep.get(step)), LinkedHashMap::new, Collectors.toList()));
        return stepsByText.size() == 1
                ? text.apply(getFirst())
                : stepsByText.entrySet().stream()
                        .map(entry -> entry.getKey() + " (" + String.join(", ", entry.getValue()) + ")")
                        .collect(Collectors.joining("; "));
    }

    boolean mixesPriceYears() {
        return byStep.values().stream()
                        .flatMap(quantity -> quantity.money().stream())
                        .flatMapToInt(money -> money.year().stream())
                        .distinct()
                        .count()
                > 1;
    }

    BarChart buildChart() {
        return BarChart.of(
                describe(Quantity::formatDatedUnit),
                List.copyOf(byStep.keySet()),
                new BarChart.Group(
                        "",
                        byStep.values().stream().mapToDouble(Quantity::value).toArray(),
                        buildBand()));
    }

    /** Empty unless every quantity has an interval, and all have the same level. */
    private Optional<Band> buildBand() {
        List<Quantity.Interval> intervals = byStep.values().stream()
                .flatMap(quantity -> quantity.interval().stream())
                .toList();
        if (intervals.size() < byStep.size()
                || intervals.stream().map(Quantity.Interval::level).distinct().count() > 1) {
            return Optional.empty();
        }
        return Optional.of(new Band(
                describe(quantity -> quantity.interval().orElseThrow().label()),
                intervals.stream().mapToDouble(Quantity.Interval::lower).toArray(),
                intervals.stream().mapToDouble(Quantity.Interval::upper).toArray()));
    }
}
