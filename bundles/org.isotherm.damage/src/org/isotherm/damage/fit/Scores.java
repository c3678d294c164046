package org.isotherm.damage.fit;

import org.isotherm.damage.standard.RegionRows;
import org.isotherm.damage.standard.Sums;
import org.isotherm.numerics.Vectors;

/** The residuals of the elasticity's regression, and the squared sums of their scores for each way to cluster. */
final class Scores implements Sums<Scores> {
    private static final long serialVersionUID = 1;

    final double[] ofYear;
    double incomeSquares;
    double residualSquares;
    double byRow;
    double byUnit;
    double byUnitAndYear;

    private final transient Sample sample;
    private final transient YearEquations.Effects effects;
    private final Method.Cluster cluster;

    Scores(Sample sample, YearEquations.Effects effects, Method.Cluster cluster) {
        this.sample = sample;
        this.effects = effects;
        this.cluster = cluster;
        ofYear = new double[sample.droppedYears().length];
    }

    @Override
    public void add(RegionRows region) {
        YearTotals unit = new YearTotals(ofYear.length);
        for (Sample.Group group : sample.of(region).used()) {
            add(group, unit);
            if (cluster == Method.Cluster.GROUP) {
                close(unit);
            }
        }
        close(unit);
    }

    private void add(Sample.Group group, YearTotals unit) {
        int[] year = group.year();
        double[] w = group.w();
        double shiftX = 0;
        double shiftU = 0;
        for (int i = 0; i < year.length; i++) {
            shiftX += w[i] * effects.income()[year[i]];
            shiftU += w[i] * effects.outcome()[year[i]];
        }
        shiftX /= group.weight();
        shiftU /= group.weight();
        for (int i = 0; i < year.length; i++) {
            double x = group.x()[i] - effects.income()[year[i]] + shiftX;
            double residual = group.u()[i] - effects.outcome()[year[i]] + shiftU - effects.slope() * x;
            double score = w[i] * x * residual;
            incomeSquares += w[i] * x * x;
            residualSquares += w[i] * residual * residual;
            byRow += score * score;
            unit.add(year[i], score);
        }
    }

    private void close(YearTotals unit) {
        double total = 0;
        for (int i = 0; i < unit.count(); i++) {
            total += unit.total(i);
            ofYear[unit.year(i)] += unit.total(i);
        }
        byUnit += total * total;
        byUnitAndYear += unit.clear();
    }

    @Override
    public void merge(Scores other) {
        Vectors.addScaled(ofYear, 1, other.ofYear);
        incomeSquares += other.incomeSquares;
        residualSquares += other.residualSquares;
        byRow += other.byRow;
        byUnit += other.byUnit;
        byUnitAndYear += other.byUnitAndYear;
    }
}
