package org.isotherm.macro.steps;

import java.util.ArrayList;
import java.util.List;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;

/** Several lines over the same x, as one figure and one table. */
final class Lines {
    private final ColumnSpec key;
    private final String axis;
    private final String unit;
    private final int first;
    private final List<Series> lines = new ArrayList<>();
    private final List<String> columnNames = new ArrayList<>();
    private String note = "";

    private Lines(ColumnSpec key, String axis, String unit, int first) {
        this.key = key;
        this.axis = axis;
        this.unit = unit;
        this.first = first;
    }

    static Lines byHorizon(String unit) {
        return new Lines(ColumnSpec.ofHorizon("years"), Responses.HORIZON_AXIS, unit, 0);
    }

    static Lines byYear(int firstYear, String unit) {
        return new Lines(ColumnSpec.YEAR, "Year", unit, firstYear);
    }

    Lines add(String name, double[] values) {
        return add(name, values, Series.Style.LINE);
    }

    Lines add(String name, double[] values, Series.Style style) {
        return addLabelled(name, name, values, style);
    }

    /** {@code name} is the column's name in the CSV file, and {@code label} is its heading and its legend entry. */
    Lines addLabelled(String name, String label, double[] values, Series.Style style) {
        columnNames.add(name);
        lines.add(Series.line(label, Vectors.sequence(first, values.length), values)
                .styled(style));
        return this;
    }

    Lines setNote(String tableNote) {
        note = tableNote;
        return this;
    }

    void addTo(Result.Builder result, String name, String title) {
        List<Column> columns = new ArrayList<>(
                List.of(new NumberColumn(key.name(), lines.getFirst().x())));
        List<ColumnSpec> specs = new ArrayList<>(List.of(key));
        for (int index = 0; index < lines.size(); index++) {
            columns.add(
                    new NumberColumn(columnNames.get(index), lines.get(index).y()));
            specs.add(ColumnSpec.of(columnNames.get(index), lines.get(index).name(), unit));
        }
        result.figure(name, title, XyChart.of(axis, unit, lines.toArray(Series[]::new)))
                .table(new ResultTable(name, title, new Table(columns), specs).withNote(note));
    }
}
