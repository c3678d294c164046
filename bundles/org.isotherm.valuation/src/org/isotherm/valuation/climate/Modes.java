package org.isotherm.valuation.climate;

/**
 * The eigenvalues and eigenvectors of a symmetric matrix of order 3, by Jacobi's rotations. They keep the small values
 * of a stiff system exact, and take a fraction of the time of the library's general method.
 *
 * @param vectors one in each column
 */
record Modes(double[] values, double[][] vectors) {
    private static final int ORDER = 3;

    /** The error is squared by each sweep, so a handful always suffice. */
    private static final int MOST_SWEEPS = 12;

    /** Overwrites the matrix, which must be positive definite. */
    static Modes of(double[][] matrix) {
        double[][] vectors = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        boolean turned = true;
        for (int sweep = 0; turned && sweep < MOST_SWEEPS; sweep++) {
            turned = rotate(matrix, vectors, 0, 1) | rotate(matrix, vectors, 0, 2) | rotate(matrix, vectors, 1, 2);
        }
        return new Modes(new double[] {matrix[0][0], matrix[1][1], matrix[2][2]}, vectors);
    }

    /** Makes one pair of entries 0, unless they are as good as that already. */
    private static boolean rotate(double[][] matrix, double[][] vectors, int p, int q) {
        double entry = matrix[p][q];
        if (entry * entry <= 1e-30 * matrix[p][p] * matrix[q][q]) {
            return false;
        }
        double half = (matrix[q][q] - matrix[p][p]) / 2;
        double tangent = entry / (half + Math.copySign(Math.sqrt(half * half + entry * entry), half));
        double cosine = 1 / Math.sqrt(1 + tangent * tangent);
        double sine = tangent * cosine;
        matrix[p][p] -= tangent * entry;
        matrix[q][q] += tangent * entry;
        matrix[p][q] = 0;
        matrix[q][p] = 0;
        int third = ORDER - p - q;
        turn(matrix[third], p, q, cosine, sine);
        matrix[p][third] = matrix[third][p];
        matrix[q][third] = matrix[third][q];
        for (double[] row : vectors) {
            turn(row, p, q, cosine, sine);
        }
        return true;
    }

    private static void turn(double[] row, int p, int q, double cosine, double sine) {
        double first = row[p];
        row[p] = cosine * first - sine * row[q];
        row[q] = sine * first + cosine * row[q];
    }
}
