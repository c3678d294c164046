package org.isotherm.damage.fit;

import java.util.Arrays;
import org.isotherm.damage.standard.LongIndex;
import org.isotherm.damage.standard.RegionRows;
import org.isotherm.numerics.Vectors;

/** Splits one region's residuals into what it shares with the world, what lasts and what changes each year. */
final class ErrorFitter {
    private static final int FEWEST_ROWS = 3;
    private static final double CONSTANT = 1e-12;

    /** As in {@link Curve}. */
    record Errors(double rho, double zeta, double eta, double rsqr2) {
        static final Errors EMPTY = new Errors(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    }

    private final Method.ErrorModel model;
    /** The rows that have a global residual; the other arrays follow this one. */
    private final int[] rows;

    private final int[] slot;
    private final int[] run;
    private final double[] temperature;
    private final double[] sdev;
    private final double[] squaresOfRun;
    private final double squares;

    ErrorFitter(RegionRows region, WorldCurve anyWorld, Method.ErrorModel model) {
        this.model = model;
        int[] found = new int[region.size()];
        int count = 0;
        for (int row = 0; row < found.length; row++) {
            if (!Double.isNaN(anyWorld.residual()[region.slot(row)])) {
                found[count++] = row;
            }
        }
        rows = Arrays.copyOf(found, count);
        slot = new int[count];
        run = new int[count];
        temperature = new double[count];
        sdev = new double[region.sdev().length > 0 ? count : 0];
        Arrays.setAll(sdev, i -> Double.isFinite(region.sdev()[rows[i]]) ? region.sdev()[rows[i]] : 0);
        LongIndex runs = new LongIndex();
        double[] ofRun = new double[count];
        for (int i = 0; i < count; i++) {
            slot[i] = region.slot(rows[i]);
            run[i] = runs.numberOf(region.scenario()[rows[i]]);
            temperature[i] = region.temperature()[rows[i]];
            ofRun[run[i]] += temperature[i] * temperature[i];
        }
        squaresOfRun = Arrays.copyOf(ofRun, runs.size());
        squares = Vectors.dot(temperature, temperature);
    }

    /** For each row of the region: z is its impact times {@code scale}, and e the residual of z. */
    Errors fit(double[] z, double[] e, double[] scale, WorldCurve world) {
        int n = rows.length;
        if (n < FEWEST_ROWS) {
            return Errors.EMPTY;
        }
        double[] residual = world.residual();
        double[] worldZ = world.scaledImpact();
        double sumE = 0;
        double sumEe = 0;
        double sumR = 0;
        double sumRr = 0;
        double sumEr = 0;
        double sumZz = 0;
        double sumWorldZz = 0;
        for (int i = 0; i < n; i++) {
            double own = e[rows[i]];
            double r = residual[slot[i]];
            sumE += own;
            sumEe += own * own;
            sumR += r;
            sumRr += r * r;
            sumEr += own * r;
            sumZz += z[rows[i]] * z[rows[i]];
            sumWorldZz += worldZ[slot[i]] * worldZ[slot[i]];
        }
        double spreadE = sumEe - sumE * sumE / n;
        double spreadR = sumRr - sumR * sumR / n;
        double rho = spreadE <= CONSTANT * sumZz || spreadR <= CONSTANT * sumWorldZz
                ? 0
                : Math.clamp((sumEr - sumE * sumR / n) / Math.sqrt(spreadE) / Math.sqrt(spreadR), -1, 1);
        return model == Method.ErrorModel.ABS ? bySize(e, scale, rho, sumEe) : byRuns(e, scale, rho, sumEe);
    }

    private Errors bySize(double[] e, double[] scale, double rho, double sumEe) {
        double sumDd = 0;
        double product = 0;
        for (int i = 0; i < sdev.length; i++) {
            double d = sdev[i] * scale[rows[i]];
            sumDd += d * d;
            product += temperature[i] * Math.sqrt(e[rows[i]] * e[rows[i]] + d * d);
        }
        for (int i = sdev.length; i < rows.length; i++) {
            product += temperature[i] * Math.abs(e[rows[i]]);
        }
        double zeta = ratio(product, squares);
        double total = sumEe + sumDd;
        double left = Math.max(0, total - zeta * product);
        return new Errors(rho, zeta, Math.sqrt(left / (rows.length - 1)), Math.min(1, ratio(zeta * product, total)));
    }

    private Errors byRuns(double[] e, double[] scale, double rho, double sumEe) {
        int n = rows.length;
        double sumDd = 0;
        for (int i = 0; i < sdev.length; i++) {
            double d = sdev[i] * scale[rows[i]];
            sumDd += d * d;
        }
        double[] productOfRun = new double[squaresOfRun.length];
        for (int i = 0; i < n; i++) {
            productOfRun[run[i]] += temperature[i] * e[rows[i]];
        }
        int runs = 0;
        double explained = 0;
        double overlap = 0;
        for (int j = 0; j < squaresOfRun.length; j++) {
            if (squaresOfRun[j] > 0) {
                runs++;
                explained += productOfRun[j] * productOfRun[j] / squaresOfRun[j];
                overlap += squaresOfRun[j] * squaresOfRun[j] / squares;
            }
        }
        double stated = ratio(sumDd, squares);
        if (runs < 2 || n <= runs) {
            return new Errors(rho, Math.sqrt(stated), Math.sqrt(sumEe / (n - 1)), 0);
        }
        double yearly = Math.max(0, sumEe - explained) / (n - runs);
        double lasting = ratio(Math.max(0, explained - (runs - 1) * yearly), Math.max(0, squares - overlap));
        return new Errors(rho, Math.sqrt(lasting + stated), Math.sqrt(yearly), Math.min(1, ratio(explained, sumEe)));
    }

    private static double ratio(double top, double bottom) {
        return bottom == 0 ? 0 : top / bottom + 0.0;
    }
}
