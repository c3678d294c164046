package org.isotherm.health.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.health.regression.Inference;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Band;
import org.isotherm.results.figure.BarChart;

/**
 * Estimates with the standard errors that are shown. A term whose error is NaN has no interval.
 *
 * @param terms the names in CSV files
 * @param labels one for each term
 */
record Coefficients(List<String> terms, List<String> labels, double[] estimates, double[] errors, Inference inference) {
    Quantity quantity(int term, String name, String label, String unit) {
        double reach = inference.criticalValue() * errors[term];
        Quantity estimate = Quantity.of(name, label, estimates[term], unit);
        return Double.isNaN(reach)
                ? estimate
                : estimate.within(estimates[term] - reach, estimates[term] + reach, inference.confidence());
    }

    private double[] limit(int side) {
        double[] limit = estimates.clone();
        Vectors.addScaled(limit, side * inference.criticalValue(), errors);
        return limit;
    }

    ResultTable buildTable(String note) {
        Table table = Table.of(
                TextColumn.of("term", terms),
                new NumberColumn("estimate", estimates),
                new NumberColumn("standard_error", errors),
                new NumberColumn(
                        "p_value",
                        IntStream.range(0, errors.length)
                                .mapToDouble(j -> inference.pValue(estimates[j], errors[j]))
                                .toArray()),
                new NumberColumn("lower", limit(-1)),
                new NumberColumn("upper", limit(1)));
        ColumnSpec estimate = ColumnSpec.of("estimate", "Estimate").withFormat(ColumnSpec.Format.ROW_VALUE);
        return ResultTable.of(
                        "coefficients",
                        "Coefficients, with " + inference.confidence().label() + " intervals",
                        table,
                        declareTerms(),
                        estimate,
                        estimate.deriveStandardError("standard_error"),
                        ColumnSpec.of("p_value", "p-value"),
                        estimate.deriveLower("lower", inference.confidence()),
                        estimate.deriveUpper("upper", inference.confidence()))
                .withNote(note);
    }

    ColumnSpec declareTerms() {
        return ColumnSpec.ofTerm("term").withRowLabels(labels);
    }

    BarChart chart(int from, int to) {
        Band band = new Band(
                inference.confidence().label(),
                Arrays.copyOfRange(limit(-1), from, to),
                Arrays.copyOfRange(limit(1), from, to));
        return BarChart.of(
                "Estimate",
                labels.subList(from, to),
                new BarChart.Group(
                        "",
                        Arrays.copyOfRange(estimates, from, to),
                        Optional.of(band)
                                .filter(_ -> Arrays.stream(errors, from, to).anyMatch(Double::isFinite))));
    }
}
