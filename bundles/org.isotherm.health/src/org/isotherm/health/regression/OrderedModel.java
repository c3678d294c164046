package org.isotherm.health.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.data.NumberColumn;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/**
 * Pr(y ≤ k) = F(κₖ − x′β) by maximum likelihood, with no constant and the signs of R's {@code polr}. The terms are the
 * slopes, then the cut points.
 *
 * @param categories their names, lowest first; the outcome holds 1 for the first, 2 for the second, and so on
 */
public record OrderedModel(Link link, List<String> categories, Workers workers) implements Regression {
    public static final int MOST_CATEGORIES = 100;
    private static final int PILOT_FROM_ROWS = 20_000;
    /** A prime, so that it is unlikely to fall in step with the layout of the data. */
    private static final int PILOT_STRIDE = 23;

    public OrderedModel {
        categories = List.copyOf(categories);
        new Checks()
                .between("The number of categories", categories.size(), 2, MOST_CATEGORIES)
                .orThrow();
    }

    @Override
    public Fit fit(NumberColumn outcome, Design design, Progress progress) {
        int[][] rows = rowsByCategory(outcome, design);
        Optional<double[]> pilot = pilot(outcome, design, rows, progress);
        if (pilot.isEmpty()) {
            design.decompose();
        }
        int slopes = design.columns().size();
        double total = design.observations();
        double[] start = new double[slopes + rows.length - 1];
        List<String> terms = new ArrayList<>(design.names());
        double below = 0;
        double withoutSlopes = 0;
        for (int k = 0; k < rows.length; k++) {
            double count = design.weights().isEmpty()
                    ? rows[k].length
                    : Arrays.stream(rows[k]).mapToDouble(design::weight).sum();
            withoutSlopes += count * Math.log(count / total);
            below += count;
            if (k + 1 < rows.length) {
                start[slopes + k] = link.quantile(below / total);
                terms.add("cut " + categories.get(k) + "|" + categories.get(k + 1));
            }
        }
        // Centred columns keep the information well conditioned when a regressor is, say, a calendar year.
        double[] centres = design.columns().stream()
                .mapToDouble(column -> design.mean(column.values()))
                .toArray();
        NewtonAscent ascent =
                new NewtonAscent(new OrderedLikelihood(link, rows, design, centres), outcome.name(), design, workers);
        Optional<double[]> guess = pilot.map(estimates -> IntStream.range(0, start.length)
                .mapToDouble(j -> j < slopes ? estimates[j] : estimates[j] - Vectors.dot(centres, estimates))
                .toArray());
        NewtonAscent.Maximum found = ascent.from(start, withoutSlopes, guess, progress);
        double[][] uncentre = new double[start.length][];
        for (int j = 0; j < start.length; j++) {
            uncentre[j] = j < slopes ? new double[start.length] : Arrays.copyOf(centres, start.length);
            uncentre[j][j] = 1;
        }
        double[][] covariance = Covariances.transformed(uncentre, found.covariance());
        return new Fit(
                List.copyOf(terms),
                Arrays.stream(uncentre)
                        .mapToDouble(row -> Vectors.dot(row, found.theta()))
                        .toArray(),
                covariance,
                covariance,
                found.logLikelihood(),
                total,
                1 - found.logLikelihood() / withoutSlopes);
    }

    /**
     * Estimates from a part of a large sample. They are a start that saves most passes over the whole, and their
     * existence shows that no column is redundant.
     */
    private Optional<double[]> pilot(NumberColumn outcome, Design design, int[][] rows, Progress progress) {
        if (design.rows() < PILOT_FROM_ROWS) {
            return Optional.empty();
        }
        IntStream.Builder picked = IntStream.builder();
        for (int[] category : rows) {
            for (int i = 0; i < category.length; i += PILOT_STRIDE) {
                picked.add(category[i]);
            }
        }
        int[] part = picked.build().toArray();
        try {
            return Optional.of(
                    fit(outcome.take(part), design.take(part), progress).estimates());
        } catch (InputException | SolveException _) {
            // The part may lack what the whole has, such as a rare value. A real fault shows again in the full fit.
            return Optional.empty();
        }
    }

    @Override
    public double[][] scores(NumberColumn outcome, Design design, double[] coefficients) {
        return new OrderedLikelihood(
                        link,
                        rowsByCategory(outcome, design),
                        design,
                        new double[design.columns().size()])
                .scores(coefficients, design.rows());
    }

    private int[][] rowsByCategory(NumberColumn outcome, Design design) {
        double[] values = outcome.values();
        new Checks()
                .that(values.length == design.rows(), "The outcome and the regressors differ in length.")
                .orThrow();
        int[] counts = new int[categories.size()];
        for (double value : values) {
            int code = (int) value;
            if (code != value || code < 1 || code > counts.length) {
                throw new InputException("The outcome '" + outcome.name() + "' must be a whole number from 1 to "
                                + counts.length + ", but holds " + Numbers.exact(value) + ".")
                        .withSubject(Subject.ofColumn(outcome.name()));
            }
            counts[code - 1]++;
        }
        int[][] rows = new int[counts.length][];
        for (int k = 0; k < counts.length; k++) {
            if (counts[k] == 0) {
                throw new InputException("Category '" + categories.get(k) + "' of '" + outcome.name()
                                + "' is empty in the rows used, so its probability cannot be estimated.")
                        .withSubject(Subject.ofParameter("categories"));
            }
            rows[k] = new int[counts[k]];
        }
        for (int row = values.length - 1; row >= 0; row--) {
            int k = (int) values[row] - 1;
            rows[k][--counts[k]] = row;
        }
        return rows;
    }
}
