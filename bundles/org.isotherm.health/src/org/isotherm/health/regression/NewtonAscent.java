package org.isotherm.health.regression;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.CholeskyDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.NonPositiveDefiniteMatrixException;
import org.isotherm.data.NumberColumn;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/** Newton's method with step halving on an ordered likelihood. Where there is no maximum, it says why. */
record NewtonAscent(OrderedLikelihood likelihood, String outcome, Design design, Workers workers) {
    private static final int MOST_STEPS = 100;
    private static final int MOST_HALVINGS = 50;
    private static final double CONVERGED = 1e-14;
    /** Separation must be looked for from here on, before rounding hides the flat direction. */
    private static final double NEARLY_FLAT = 1e-6;

    /** The top of the likelihood, with the inverse observed information. */
    record Maximum(double[] theta, double logLikelihood, double[][] covariance) {}

    private record Position(double[] theta, OrderedLikelihood.Point point) {}

    /** Starts from the guess, unless that is less likely than {@code start}, whose log likelihood is known. */
    Maximum from(double[] start, double atStart, Optional<double[]> guess, Progress progress) {
        double meanWeight = design.observations() / design.rows();
        Function<double[], Position> at = theta -> new Position(theta, likelihood.at(theta, workers, progress));
        Optional<Position> position = guess.map(at)
                .filter(guessed -> guessed.point.logLikelihood() > atStart)
                .or(() -> Optional.of(at.apply(start)));
        double[] step = new double[start.length];
        for (int count = 0; count < MOST_STEPS && position.isPresent(); count++) {
            OrderedLikelihood.Point point = position.get().point;
            Optional<double[][]> inverse = inverse(point.information());
            if (inverse.isEmpty()) {
                refuseSeparation(step, 1e-3);
                throw new InputException("Column '" + mostInflated() + "' is so nearly collinear with the others that '"
                                + outcome + "' cannot be fitted. Leave it out.")
                        .withSubject(Subject.ofColumn(mostInflated()))
                        .withSubject(Subject.ofParameter("regressors"));
            }
            step = Arrays.stream(inverse.get())
                    .mapToDouble(row -> Vectors.dot(row, point.score()))
                    .toArray();
            double decrement = Vectors.dot(step, point.score()) / meanWeight;
            if (decrement < NEARLY_FLAT && Vectors.norm(step) > 1e-4) {
                refuseSeparation(step, 1e-7);
            }
            if (decrement < CONVERGED) {
                if (count > 15) {
                    refuseSeparation(step, 1e-3);
                }
                return new Maximum(position.get().theta, point.logLikelihood(), inverse.get());
            }
            position = climb(position.get(), step, progress);
        }
        refuseSeparation(step, 1e-3);
        throw new SolveException(
                        "The fit of '" + outcome + "' did not converge. Look for extreme values, or leave out '"
                                + mostInflated() + "', which is the most collinear column.")
                .withSubject(Subject.ofColumn(mostInflated()));
    }

    private Optional<Position> climb(Position from, double[] step, Progress progress) {
        double lowest = from.point.logLikelihood() - 1e-9 - 1e-14 * Math.abs(from.point.logLikelihood());
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double[] theta = from.theta.clone();
            Vectors.addScaled(theta, Math.scalb(1.0, -halvings), step);
            if (IntStream.range(design.columns().size() + 1, theta.length)
                    .allMatch(cut -> theta[cut] > theta[cut - 1])) {
                OrderedLikelihood.Point point = likelihood.at(theta, workers, progress);
                if (point.logLikelihood() >= lowest && Vectors.allFinite(point.score())) {
                    return Optional.of(new Position(theta, point));
                }
            }
        }
        return Optional.empty();
    }

    private void refuseSeparation(double[] step, double tolerance) {
        if (likelihood.risesForever(step, tolerance)) {
            List<NumberColumn> columns = design.columns();
            double[] sizes = IntStream.range(0, columns.size())
                    .mapToDouble(j -> Math.abs(step[j])
                            * Math.sqrt(design.variation(columns.get(j).values())))
                    .toArray();
            double largest = Arrays.stream(sizes).max().orElseThrow();
            List<String> names = IntStream.range(0, sizes.length)
                    .filter(j -> sizes[j] >= 0.1 * largest)
                    .mapToObj(j -> "'" + columns.get(j).name() + "'")
                    .toList();
            throw new InputException(
                            "Separation: '" + outcome + "' is predicted perfectly in some rows by " + Names.list(names)
                                    + ", so no finite estimate exists. Leave out a column, merge categories or add rows.")
                    .withSubject(Subject.ofParameter("regressors"));
        }
    }

    private String mostInflated() {
        double[] inflation = design.varianceInflation();
        return design.names()
                .get(IntStream.range(0, inflation.length)
                        .boxed()
                        .max(Comparator.comparingDouble(j -> inflation[j]))
                        .orElseThrow());
    }

    /** Inverts from the lower triangle, scaled to a unit diagonal so that the columns' units do not matter. */
    private static Optional<double[][]> inverse(double[][] lower) {
        double[] scale = Covariances.standardErrors(lower);
        double[][] scaled = new double[scale.length][scale.length];
        for (int j = 0; j < scale.length; j++) {
            int row = j;
            Arrays.setAll(scaled[j], i -> lower[Math.max(i, row)][Math.min(i, row)] / (scale[i] * scale[row]));
        }
        try {
            double[][] inverse = new CholeskyDecomposition(MatrixUtils.createRealMatrix(scaled), 1e-12, 1e-12)
                    .getSolver()
                    .getInverse()
                    .getData();
            for (int j = 0; j < scale.length; j++) {
                for (int i = 0; i < scale.length; i++) {
                    inverse[j][i] /= scale[i] * scale[j];
                }
            }
            return Arrays.stream(inverse).allMatch(Vectors::allFinite) ? Optional.of(inverse) : Optional.empty();
        } catch (NonPositiveDefiniteMatrixException _) {
            return Optional.empty();
        }
    }
}
