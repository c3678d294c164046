package org.isotherm.health.regression;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;

/**
 * The likelihood of an ordered model in its slopes, then its cut points. Rows are grouped by category into blocks that
 * fit the cache, and blocks into a fixed number of tasks, so that sums do not depend on the number of threads.
 */
final class OrderedLikelihood {
    private static final int BLOCK_ROWS = 512;
    private static final int BLOCKS_PER_TASK = 32;

    /** The value, the gradient, and the lower triangle of minus the Hessian. */
    record Point(double logLikelihood, double[] score, double[][] information) {}

    private record Block(int category, int[] rows, double[][] columns, Optional<double[]> weights) {}

    private final List<Block> blocks = new ArrayList<>();
    private final Link link;
    private final int slopes;
    private final int cuts;

    /** Takes the rows of each category, and what to subtract from each column. */
    OrderedLikelihood(Link link, int[][] rowsByCategory, Design design, double[] centres) {
        this.link = link;
        slopes = centres.length;
        cuts = rowsByCategory.length - 1;
        for (int category = 0; category <= cuts; category++) {
            int[] all = rowsByCategory[category];
            for (int first = 0; first < all.length; first += BLOCK_ROWS) {
                int[] rows = Arrays.copyOfRange(all, first, Math.min(all.length, first + BLOCK_ROWS));
                double[][] columns = new double[slopes][];
                Arrays.setAll(columns, j -> take(design.columns().get(j).values(), rows, centres[j]));
                blocks.add(new Block(category, rows, columns, design.weights().map(weights -> take(weights, rows, 0))));
            }
        }
    }

    private static double[] take(double[] values, int[] rows, double centre) {
        double[] taken = new double[rows.length];
        for (int i = 0; i < rows.length; i++) {
            taken[i] = values[rows[i]] - centre;
        }
        return taken;
    }

    Point at(double[] theta, Workers workers, Progress progress) {
        List<Point> parts = workers.map((blocks.size() - 1) / BLOCKS_PER_TASK + 1, task -> {
            progress.checkCancelled();
            return sum(
                    theta,
                    blocks.subList(task * BLOCKS_PER_TASK, Math.min(blocks.size(), (task + 1) * BLOCKS_PER_TASK)));
        });
        double[] score = new double[theta.length];
        double[][] information = new double[theta.length][theta.length];
        for (Point part : parts) {
            Vectors.addScaled(score, 1, part.score);
            for (int j = 0; j < theta.length; j++) {
                Vectors.addScaled(information[j], 1, part.information[j]);
            }
        }
        return new Point(parts.stream().mapToDouble(Point::logLikelihood).sum(), score, information);
    }

    private Point sum(double[] theta, List<Block> part) {
        double logLikelihood = 0;
        double[] score = new double[theta.length];
        double[][] information = new double[theta.length][theta.length];
        RowDerivatives rows = new RowDerivatives(0);
        for (Block block : part) {
            rows = rows.index.length == block.rows.length ? rows : new RowDerivatives(block.rows.length);
            evaluate(block, theta, rows);
            logLikelihood += rows.logLikelihood;
            int upper = slopes + block.category;
            if (block.category < cuts) {
                score[upper] += addCut(block, rows.upperScore, rows.upperInformation, information[upper], upper);
            }
            if (block.category > 0) {
                score[upper - 1] +=
                        addCut(block, rows.lowerScore, rows.lowerInformation, information[upper - 1], upper - 1);
            }
            if (block.category > 0 && block.category < cuts) {
                information[upper][upper] += rows.sharedInformation;
                information[upper - 1][upper - 1] += rows.sharedInformation;
                information[upper][upper - 1] -= rows.sharedInformation;
            }
            Vectors.addScaled(rows.upperScore, 1, rows.lowerScore);
            Vectors.addScaled(rows.upperInformation, 1, rows.lowerInformation);
            for (int j = 0; j < slopes; j++) {
                score[j] -= Vectors.dot(rows.upperScore, block.columns[j]);
                multiply(rows.upperInformation, block.columns[j], rows.spare);
                for (int i = 0; i <= j; i++) {
                    information[j][i] += Vectors.dot(rows.spare, block.columns[i]);
                }
            }
        }
        return new Point(logLikelihood, score, information);
    }

    /** Adds to a cut point's row of the information, and returns its score. */
    private double addCut(Block block, double[] scores, double[] curvatures, double[] information, int cut) {
        double score = 0;
        double curvature = 0;
        for (int i = 0; i < scores.length; i++) {
            score += scores[i];
            curvature += curvatures[i];
        }
        information[cut] += curvature;
        for (int j = 0; j < slopes; j++) {
            information[j] -= Vectors.dot(curvatures, block.columns[j]);
        }
        return score;
    }

    private static void multiply(double[] a, double[] b, double[] product) {
        for (int i = 0; i < a.length; i++) {
            product[i] = a[i] * b[i];
        }
    }

    private void fillIndex(Block block, double[] theta, double[] index) {
        Arrays.fill(index, 0);
        for (int j = 0; j < slopes; j++) {
            Vectors.addScaled(index, theta[j], block.columns[j]);
        }
    }

    private void evaluate(Block block, double[] theta, RowDerivatives rows) {
        fillIndex(block, theta, rows.index);
        rows.evaluate(
                link,
                block.category == 0 ? Double.NEGATIVE_INFINITY : theta[slopes + block.category - 1],
                block.category == cuts ? Double.POSITIVE_INFINITY : theta[slopes + block.category],
                block.weights);
    }

    /** By term, then by row of the design. */
    double[][] scores(double[] theta, int rowCount) {
        double[][] scores = new double[theta.length][rowCount];
        for (Block block : blocks) {
            RowDerivatives rows = new RowDerivatives(block.rows.length);
            evaluate(block, theta, rows);
            for (int i = 0; i < block.rows.length; i++) {
                int row = block.rows[i];
                for (int j = 0; j < slopes; j++) {
                    scores[j][row] = -(rows.upperScore[i] + rows.lowerScore[i]) * block.columns[j][i];
                }
                if (block.category < cuts) {
                    scores[slopes + block.category][row] = rows.upperScore[i];
                }
                if (block.category > 0) {
                    scores[slopes + block.category - 1][row] = rows.lowerScore[i];
                }
            }
        }
        return scores;
    }

    /**
     * Whether moving along a direction makes some rows more likely and none less, so that no maximum exists. Losses up
     * to {@code tolerance} times the largest gain count as none.
     */
    boolean risesForever(double[] direction, double tolerance) {
        DoubleSummaryStatistics gains = new DoubleSummaryStatistics();
        for (Block block : blocks) {
            double[] index = new double[block.rows.length];
            fillIndex(block, direction, index);
            for (double change : index) {
                if (block.category < cuts) {
                    gains.accept(direction[slopes + block.category] - change);
                }
                if (block.category > 0) {
                    gains.accept(change - direction[slopes + block.category - 1]);
                }
            }
        }
        return gains.getMax() > 1e-3 && gains.getMin() > -tolerance * gains.getMax();
    }
}
