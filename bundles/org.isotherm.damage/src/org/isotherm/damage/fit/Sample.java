package org.isotherm.damage.fit;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.isotherm.damage.standard.Grouping;
import org.isotherm.damage.standard.LongIndex;
import org.isotherm.damage.standard.RegionRows;

/**
 * Picks the rows from which the elasticity is estimated, and forms their groups.
 *
 * @param threshold smaller impacts are left out
 * @param droppedYears by place: those whose only row is a singleton
 */
record Sample(ElasticitySettings settings, Method.Outcome outcome, double threshold, boolean[] droppedYears)
        implements Serializable {
    /** Rows of one region, temperature bin and sign, with log income x and outcome u less their weighted means. */
    record Group(int[] year, double[] w, double[] x, double[] u, double weight, double meanX, double meanU) {}

    /** A region's groups, and how many rows and groups it had before singletons were dropped. */
    record Groups(List<Group> used, int rowsBefore, int groupsBefore) {}

    Groups of(RegionRows region) {
        LongIndex keys = new LongIndex();
        int[] groupOfRow = new int[region.size()];
        int rows = 0;
        for (int row = 0; row < groupOfRow.length; row++) {
            double impact = region.impact()[row];
            groupOfRow[row] = -1;
            if (Math.abs(impact) >= threshold
                    && region.weight()[row] > 0
                    && (impact != 0 || outcome == Method.Outcome.LEVEL)) {
                long bin = (long) Math.floor(region.temperature()[row] / settings.binWidth());
                int group = keys.numberOf(2 * bin + (impact < 0 && settings.splitsBySign() ? 1 : 0));
                groupOfRow[row] = droppedYears[region.year()[row]] ? -1 : group;
                rows++;
            }
        }
        Grouping grouping = Grouping.of(groupOfRow, keys.size());
        List<Group> used = new ArrayList<>();
        for (int group = 0; group < keys.size(); group++) {
            int size = grouping.starts()[group + 1] - grouping.starts()[group];
            if (size > (settings.dropsSingletons() ? 1 : 0)) {
                used.add(centred(region, grouping.order(), grouping.starts()[group], size));
            }
        }
        return new Groups(used, rows, keys.size());
    }

    private Group centred(RegionRows region, int[] order, int start, int size) {
        int[] year = new int[size];
        double[] w = new double[size];
        double[] x = new double[size];
        double[] u = new double[size];
        // Measured from the first row, an income that never changes leaves exact zeros.
        double firstX = region.logIncome()[order[start]];
        double weight = 0;
        double sumX = 0;
        double sumU = 0;
        for (int i = 0; i < size; i++) {
            int row = order[start + i];
            year[i] = region.year()[row];
            w[i] = region.weight()[row];
            x[i] = region.logIncome()[row] - firstX;
            u[i] = outcome == Method.Outcome.LEVEL ? region.impact()[row] : Math.log(Math.abs(region.impact()[row]));
            weight += w[i];
            sumX += w[i] * x[i];
            sumU += w[i] * u[i];
        }
        double meanX = sumX / weight;
        double meanU = sumU / weight;
        for (int i = 0; i < size; i++) {
            x[i] -= meanX;
            u[i] -= meanU;
        }
        return new Group(year, w, x, u, weight, firstX + meanX, meanU);
    }
}
