package org.isotherm.health.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.data.NumberColumn;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.LeastSquares;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;

/**
 * The regressors of an equation, without a constant and with no missing value.
 *
 * @param weights how many observations each row stands for; all positive
 */
public record Design(List<NumberColumn> columns, Optional<double[]> weights) {
    public static final int MOST_COLUMNS = 200;

    public Design {
        columns = List.copyOf(columns);
        new Checks()
                .between("The number of regressors", columns.size(), 1, MOST_COLUMNS)
                .orThrow();
        int rows = columns.getFirst().size();
        Checks checks = new Checks().that(rows > 0, "No row is left to estimate from.");
        for (NumberColumn column : columns) {
            checks.that(
                    column.size() == rows && Vectors.allFinite(column.values()),
                    "Column '" + column.name() + "' needs a finite number in every row.");
        }
        weights.ifPresent(values -> checks.that(
                values.length == rows
                        && Arrays.stream(values).allMatch(weight -> weight > 0 && Double.isFinite(weight)),
                "Every row needs a positive weight."));
        checks.orThrow();
    }

    public static Design of(NumberColumn... columns) {
        return new Design(List.of(columns), Optional.empty());
    }

    public int rows() {
        return columns.getFirst().size();
    }

    public List<String> names() {
        return columns.stream().map(NumberColumn::name).toList();
    }

    Design take(int[] rows) {
        return new Design(
                columns.stream().map(column -> column.take(rows)).toList(),
                weights.map(values ->
                        Arrays.stream(rows).mapToDouble(row -> values[row]).toArray()));
    }

    double weight(int row) {
        return weights.isPresent() ? weights.get()[row] : 1;
    }

    double observations() {
        return weights.map(values -> Arrays.stream(values).sum()).orElse((double) rows());
    }

    double mean(double[] values) {
        return (weights.isPresent() ? Vectors.dot(values, weights.get()) : sum(values)) / observations();
    }

    static double sum(double[] values) {
        // Two partial sums, so that the processor can overlap the additions.
        double even = values.length % 2 == 0 ? 0 : values[values.length - 1];
        double odd = 0;
        for (int i = 0; i + 1 < values.length; i += 2) {
            even += values[i];
            odd += values[i + 1];
        }
        return even + odd;
    }

    /** The weighted sum of squares about the mean. */
    double variation(double[] values) {
        double mean = mean(values);
        return IntStream.range(0, values.length)
                .mapToDouble(row -> weight(row) * (values[row] - mean) * (values[row] - mean))
                .sum();
    }

    /** Each value times the square root of its row's weight. */
    double[] weighted(double[] values) {
        return weights.isEmpty()
                ? values
                : IntStream.range(0, values.length)
                        .mapToDouble(row -> Math.sqrt(weight(row)) * values[row])
                        .toArray();
    }

    /** For each column, the factor by which its correlation with the others raises its variance in least squares. */
    public double[] varianceInflation() {
        LeastSquares decomposition = decompose();
        return IntStream.range(0, columns.size())
                .mapToDouble(j -> {
                    double[] influence = decomposition.influence(j + 1);
                    return Vectors.dot(influence, influence)
                            * variation(columns.get(j).values());
                })
                .toArray();
    }

    /** The weighted correlation of each pair of columns. */
    public double[][] correlations() {
        List<double[]> standardised = columns.stream()
                .map(NumberColumn::values)
                .map(values -> {
                    double mean = mean(values);
                    double spread = Math.sqrt(variation(values));
                    return weighted(Arrays.stream(values)
                            .map(value -> (value - mean) / spread)
                            .toArray());
                })
                .toList();
        return standardised.stream()
                .map(one -> standardised.stream()
                        .mapToDouble(other -> Vectors.dot(one, other))
                        .toArray())
                .toArray(double[][]::new);
    }

    /** Decomposes a constant and the weighted columns, and refuses a column that adds nothing to those before it. */
    LeastSquares decompose() {
        double[] ones = new double[rows()];
        Arrays.fill(ones, 1);
        List<double[]> all = new ArrayList<>(List.of(weighted(ones)));
        columns.forEach(column -> all.add(weighted(column.values())));
        LeastSquares decomposition = new LeastSquares(all);
        for (int j = 0; j < columns.size(); j++) {
            if (!decomposition.kept(j + 1)) {
                throw new InputException(
                                redundancy(j, decomposition.fit(all.get(j + 1)).coefficients()))
                        .withSubject(Subject.ofColumn(columns.get(j).name()))
                        .withSubject(Subject.ofParameter("regressors"));
            }
        }
        return decomposition;
    }

    private String redundancy(int column, double[] loadings) {
        double[] values = columns.get(column).values();
        double size = Vectors.norm(values);
        String subject = "Column '" + columns.get(column).name() + "' ";
        if (!Double.isFinite(size)) {
            return subject + "holds numbers that are too large to square. Rescale it.";
        }
        List<String> partners = IntStream.range(0, column)
                .filter(j ->
                        Math.abs(loadings[j + 1]) * Vectors.norm(columns.get(j).values()) > 1e-7 * size)
                .mapToObj(j -> "'" + columns.get(j).name() + "'")
                .toList();
        return partners.isEmpty()
                ? subject + "is constant (" + Numbers.rounded(values[0], 6)
                        + ") in the rows used, so its effect cannot be estimated."
                : subject + "is collinear with " + Names.list(partners)
                        + " in the rows used, so their effects cannot be told apart.";
    }
}
