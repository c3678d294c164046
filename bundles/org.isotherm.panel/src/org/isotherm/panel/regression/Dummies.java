package org.isotherm.panel.regression;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The levels of the other effects, numbered one after another, as columns that are never built. */
final class Dummies {
    private final int[][] levels;
    private final int[] offsets;
    private final double[] roots;

    Dummies(List<Grouping> effects, double[] roots) {
        this.roots = roots;
        levels = effects.stream().map(Grouping::levels).toArray(int[][]::new);
        offsets = new int[levels.length + 1];
        for (int effect = 0; effect < levels.length; effect++) {
            offsets[effect + 1] = offsets[effect] + effects.get(effect).count();
        }
    }

    int count() {
        return offsets[levels.length];
    }

    /** Adds each dummy's product with these rows of a column to its sum. */
    void addProducts(double[] column, int from, int to, double[] sums) {
        for (int effect = 0; effect < levels.length; effect++) {
            int[] own = levels[effect];
            int offset = offsets[effect];
            for (int row = from; row < to; row++) {
                sums[offset + own[row]] += roots[row] * column[row];
            }
        }
    }

    /** Takes the dummies, times these values, from these rows of a column. */
    void subtract(double[] values, int from, int to, double[] column) {
        for (int effect = 0; effect < levels.length; effect++) {
            int[] own = levels[effect];
            int offset = offsets[effect];
            for (int row = from; row < to; row++) {
                column[row] -= roots[row] * values[offset + own[row]];
            }
        }
    }

    /**
     * The lower triangle of the dummies' cross products in some levels of the main effect, once that is out of them.
     */
    double[][] products(LevelTrends main, int firstLevel, int endLevel) {
        double[][] products = IntStream.range(0, count())
                .mapToObj(dummy -> new double[dummy + 1])
                .toArray(double[][]::new);
        double[][] loadings = new double[3][count()];
        int[] met = new int[count()];
        int[] places = new int[count()];
        Arrays.fill(places, -1);
        for (int level = firstLevel; level < endLevel; level++) {
            int size = addSquares(main.start(level), main.start(level + 1), products, met, places);
            Arrays.sort(met, 0, size);
            for (int place = 0; place < size; place++) {
                places[met[place]] = place;
            }
            for (int effect = 0; effect < levels.length; effect++) {
                main.addLoadings(level, levels[effect], places, offsets[effect], loadings);
            }
            subtractSquares(products, met, size, loadings[0], loadings[1], loadings[2]);
            for (int place = 0; place < size; place++) {
                places[met[place]] = -1;
                loadings[0][place] = 0;
                loadings[1][place] = 0;
                loadings[2][place] = 0;
            }
        }
        return products;
    }

    /** Also lists the dummies of these rows in {@code met}, marks them in {@code places}, and gives their number. */
    private int addSquares(int from, int to, double[][] products, int[] met, int[] places) {
        int size = 0;
        for (int effect = 0; effect < levels.length; effect++) {
            for (int row = from; row < to; row++) {
                int dummy = offsets[effect] + levels[effect][row];
                if (places[dummy] < 0) {
                    places[dummy] = 0;
                    met[size++] = dummy;
                }
                for (int other = 0; other <= effect; other++) {
                    products[dummy][offsets[other] + levels[other][row]] += roots[row] * roots[row];
                }
            }
        }
        return size;
    }

    private static void subtractSquares(double[][] products, int[] met, int size, double[] a, double[] b, double[] c) {
        // Two rows at a time read the loadings once. An odd last row is paired with itself, and then takes nothing
        // more.
        for (int i = 0; i < size; i += 2) {
            int next = Math.min(i + 1, size - 1);
            double share = next - i;
            double[] row = products[met[i]];
            double[] nextRow = products[met[next]];
            double rowA = a[i];
            double rowB = b[i];
            double rowC = c[i];
            double nextA = share * a[next];
            double nextB = share * b[next];
            double nextC = share * c[next];
            for (int j = 0; j <= i; j++) {
                int column = met[j];
                double ownA = a[j];
                double ownB = b[j];
                double ownC = c[j];
                row[column] -= rowA * ownA + rowB * ownB + rowC * ownC;
                nextRow[column] -= nextA * ownA + nextB * ownB + nextC * ownC;
            }
            nextRow[met[next]] -= nextA * a[next] + nextB * b[next] + nextC * c[next];
        }
    }
}
