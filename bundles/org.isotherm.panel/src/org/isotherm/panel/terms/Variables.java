package org.isotherm.panel.terms;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.data.TextColumn;
import org.isotherm.data.UnitYears;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Vectors;
import org.isotherm.values.response.Factor;
import org.isotherm.values.response.Regressor;
import org.isotherm.values.response.Transform;

/** The columns of a panel as the values of factors in some of its cells. */
public final class Variables {
    private final Table table;
    private final UnitYears layout;
    private final Map<String, double[]> codedTexts = new ConcurrentHashMap<>();

    public Variables(Table table, UnitYears layout) {
        this.table = table;
        this.layout = layout;
    }

    /** The name as the table spells it. */
    String name(String typed) {
        return table.column(typed).name();
    }

    void requireNumbers(String variable) {
        table.numbers(variable);
    }

    /** Numbers by value, and text by character code. */
    public List<Transform.Level> levels(String variable) {
        if (table.get(variable) instanceof TextColumn text) {
            List<String> sorted = Arrays.stream(text.codes())
                    .filter(code -> code >= 0)
                    .distinct()
                    .mapToObj(text.dictionary()::get)
                    .sorted()
                    .toList();
            return IntStream.range(0, sorted.size())
                    .mapToObj(place -> new Transform.Level(sorted.get(place), place))
                    .toList();
        }
        return Arrays.stream(table.numbers(variable))
                .filter(Double::isFinite)
                .map(value -> value + 0.0)
                .distinct()
                .sorted()
                .mapToObj(value -> new Transform.Level(Numbers.exact(value), value))
                .toList();
    }

    /** By the table's rows. Text is given by the codes of its levels. */
    public double[] column(String variable) {
        return table.get(variable) instanceof TextColumn text
                ? codedTexts.computeIfAbsent(text.name(), _ -> coded(text))
                : table.numbers(variable);
    }

    /** A variable so many years before each of these cells, which all have rows. */
    public double[] values(String variable, int lag, int[] cells) {
        double[] column = column(variable);
        int[] rowOfCell = layout.rowOfCell();
        double[] values = new double[cells.length];
        for (int i = 0; i < cells.length; i++) {
            int row = lag == 0 ? rowOfCell[cells[i]] : layout.rowBefore(cells[i], lag);
            values[i] = row < 0 ? Double.NaN : column[row] + 0.0;
        }
        return values;
    }

    private double[] coded(TextColumn text) {
        Map<String, Double> codes =
                levels(text.name()).stream().collect(Collectors.toMap(Transform.Level::label, Transform.Level::code));
        double[] ofEntry = text.dictionary().stream()
                .mapToDouble(entry -> codes.getOrDefault(entry, Double.NaN))
                .toArray();
        return Arrays.stream(text.codes())
                .mapToDouble(code -> code < 0 ? Double.NaN : ofEntry[code])
                .toArray();
    }

    public double[] values(Regressor regressor, int[] cells) {
        double[] product = values(regressor.factors().getFirst(), cells);
        for (Factor factor : regressor.factors().subList(1, regressor.factors().size())) {
            double[] values = values(factor, cells);
            for (int i = 0; i < product.length; i++) {
                product[i] *= values[i];
            }
        }
        return product;
    }

    private double[] values(Factor factor, int[] cells) {
        double[] values = factor.transform().applyTo(values(factor.variable(), factor.lag(), cells));
        if (factor.differenced()) {
            Vectors.addScaled(
                    values, -1, factor.transform().applyTo(values(factor.variable(), factor.lag() + 1, cells)));
        }
        return values;
    }
}
