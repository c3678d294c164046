package org.isotherm.panel.regression;

/**
 * A polynomial in time within each level of the main effect, for rows that carry the roots of their weights. With u the
 * year less the level's mean, its orthogonal directions are the root times 1, u and u² − skew · u − variance.
 */
final class LevelTrends {
    private static final double LEAST_NEW_SHARE = 1e-16;

    /** Each inverse is that of a direction's sum of squares, or 0 where the level has too few years for it. */
    private record Shape(
            double skew, double variance, double constantInverse, double linearInverse, double squareInverse) {
        double square(double u) {
            return (u - skew) * u - variance;
        }
    }

    private final int[] starts;
    private final int[] years;
    private final double[] roots;
    /** u in each row, since converting the year again would take as long as the arithmetic. */
    private final double[] gaps;

    private final int degree;
    private final Shape[] shapes;

    LevelTrends(Sample sample, double[] roots) {
        this.roots = roots;
        starts = sample.mainStarts();
        years = sample.years().levels();
        degree = sample.specification().trend().degree();
        gaps = new double[roots.length];
        shapes = new Shape[starts.length - 1];
    }

    int levels() {
        return shapes.length;
    }

    int start(int level) {
        return starts[level];
    }

    /** Must come first for each level. Any thread may call it. */
    void prepare(int level) {
        int from = starts[level];
        int to = starts[level + 1];
        double total = 0;
        double sum = 0;
        for (int row = from; row < to; row++) {
            total += roots[row] * roots[row];
            sum += roots[row] * roots[row] * years[row];
        }
        double mean = total > 0 ? sum / total : 0;
        double second = 0;
        double third = 0;
        for (int row = from; degree > 0 && row < to; row++) {
            double u = years[row] - mean;
            gaps[row] = u;
            second += roots[row] * roots[row] * u * u;
            third += roots[row] * roots[row] * u * u * u;
        }
        // Years are whole numbers, so a spread that is tiny beside one year is rounding noise.
        double linearInverse = second > LEAST_NEW_SHARE * total ? 1 / second : 0;
        Shape line = new Shape(
                third * linearInverse, total > 0 ? second / total : 0, total > 0 ? 1 / total : 0, linearInverse, 0);
        double fourth = 0;
        for (int row = from; degree > 1 && row < to; row++) {
            double square = roots[row] * line.square(gaps[row]);
            fourth += square * square;
        }
        shapes[level] = fourth > LEAST_NEW_SHARE * total * Math.max(1, line.variance * line.variance)
                ? new Shape(line.skew, line.variance, line.constantInverse, linearInverse, 1 / fourth)
                : line;
    }

    /** Takes the level's polynomial out of its rows of a column. */
    void remove(int level, double[] column) {
        Shape shape = shapes[level];
        int from = starts[level];
        int to = starts[level + 1];
        double constant = 0;
        double linear = 0;
        double square = 0;
        for (int row = from; row < to; row++) {
            double u = gaps[row];
            double value = roots[row] * column[row];
            constant += value;
            linear += value * u;
            square += value * u * u;
        }
        // From the plain powers to the orthogonal directions, and back.
        square = (square - shape.skew * linear - shape.variance * constant) * shape.squareInverse;
        linear = linear * shape.linearInverse - square * shape.skew;
        constant = constant * shape.constantInverse - square * shape.variance;
        for (int row = from; row < to; row++) {
            double u = gaps[row];
            column[row] -= roots[row] * (constant + u * (linear + square * u));
        }
    }

    /** Adds what each of a level's rows loads on its three orthonormal directions, at the place of the row's dummy. */
    void addLoadings(int level, int[] dummyOfRow, int[] placeOfDummy, int offset, double[][] loadings) {
        Shape shape = shapes[level];
        double constant = Math.sqrt(shape.constantInverse);
        double linear = Math.sqrt(shape.linearInverse);
        double square = Math.sqrt(shape.squareInverse);
        for (int row = starts[level]; row < starts[level + 1]; row++) {
            int place = placeOfDummy[offset + dummyOfRow[row]];
            double u = gaps[row];
            double weight = roots[row] * roots[row];
            loadings[0][place] += weight * constant;
            loadings[1][place] += weight * linear * u;
            loadings[2][place] += weight * square * shape.square(u);
        }
    }
}
