package org.isotherm.results.figure;

import java.util.List;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;

/**
 * A value over a grid, shown by colour.
 *
 * @param values entry [i][j] belongs to x[i] and y[j], both ascending; NaN is left grey
 * @param outlines closed rings as x0, y0, x1, y1 and so on, which are drawn over it and make it a map
 */
public record HeatMap(
        String xLabel,
        String yLabel,
        String valueLabel,
        double[] x,
        double[] y,
        double[][] values,
        List<double[]> outlines)
        implements Chart {
    public HeatMap {
        outlines = List.copyOf(outlines);
    }

    public HeatMap(String xLabel, String yLabel, String valueLabel, double[] x, double[] y, double[][] values) {
        this(xLabel, yLabel, valueLabel, x, y, values, List.of());
    }

    @Override
    public Table table() {
        TableBuilder table = new TableBuilder(xLabel, yLabel, valueLabel);
        for (int i = 0; i < x.length; i++) {
            for (int j = 0; j < y.length; j++) {
                table.row(x[i], y[j], values[i][j]);
            }
        }
        return table.build();
    }
}
