package org.isotherm.damage.fit;

import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.isotherm.damage.standard.RegionRows;
import org.isotherm.damage.standard.Sums;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;

/** The normal equations of the year effects once group means are removed, and the counts of the sample. */
final class YearEquations implements Sums<YearEquations> {
    private static final long serialVersionUID = 1;

    final long[] rowsOfYear;
    final Spread income = new Spread();
    final Spread outcome = new Spread();
    long rowsBefore;
    long groupsBefore;
    long groups;
    long regions;

    private final transient Sample sample;
    /** Entries [s][t] and [t][s] add up to the sum over groups of W(s) W(t) / W. */
    private final double[][] links;

    private final double[] incomeOfYear;
    private final double[] outcomeOfYear;
    private double withinXx;
    private double withinXu;

    /** The year effects of log income and of the outcome, and the slope that they imply but for rounding. */
    record Effects(double[] income, double[] outcome, double slope) implements Serializable {}

    YearEquations(Sample sample) {
        this.sample = sample;
        int years = sample.droppedYears().length;
        rowsOfYear = new long[years];
        links = new double[years][years];
        incomeOfYear = new double[years];
        outcomeOfYear = new double[years];
    }

    @Override
    public void add(RegionRows region) {
        Sample.Groups found = sample.of(region);
        rowsBefore += found.rowsBefore();
        groupsBefore += found.groupsBefore();
        groups += found.used().size();
        regions += found.used().isEmpty() ? 0 : 1;
        YearTotals weights = new YearTotals(links.length);
        found.used().forEach(group -> add(group, weights));
    }

    private void add(Sample.Group group, YearTotals weights) {
        double xx = 0;
        double xu = 0;
        double uu = 0;
        for (int i = 0; i < group.year().length; i++) {
            int year = group.year()[i];
            double wx = group.w()[i] * group.x()[i];
            double wu = group.w()[i] * group.u()[i];
            rowsOfYear[year]++;
            weights.add(year, group.w()[i]);
            incomeOfYear[year] += wx;
            outcomeOfYear[year] += wu;
            xx += wx * group.x()[i];
            xu += wx * group.u()[i];
            uu += wu * group.u()[i];
        }
        withinXx += xx;
        withinXu += xu;
        income.add(group.weight(), group.meanX(), xx);
        outcome.add(group.weight(), group.meanU(), uu);
        for (int i = 1; i < weights.count(); i++) {
            double[] row = links[weights.year(i)];
            double share = weights.total(i) / group.weight();
            for (int j = 0; j < i; j++) {
                row[weights.year(j)] += share * weights.total(j);
            }
        }
        weights.clear();
    }

    @Override
    public void merge(YearEquations other) {
        for (int year = 0; year < links.length; year++) {
            rowsOfYear[year] += other.rowsOfYear[year];
            Vectors.addScaled(links[year], 1, other.links[year]);
        }
        Vectors.addScaled(incomeOfYear, 1, other.incomeOfYear);
        Vectors.addScaled(outcomeOfYear, 1, other.outcomeOfYear);
        income.merge(other.income);
        outcome.merge(other.outcome);
        rowsBefore += other.rowsBefore;
        groupsBefore += other.groupsBefore;
        groups += other.groups;
        regions += other.regions;
        withinXx += other.withinXx;
        withinXu += other.withinXu;
    }

    Effects solve() {
        int[] free = freeYears();
        double[] incomeEffects = new double[links.length];
        double[] outcomeEffects = new double[links.length];
        if (free.length > 0) {
            DecompositionSolver solver = NormalEquations.of(matrix(free))
                    .orElseThrow(() -> new SolveException(
                                    "The year effects cannot be told apart, because the weights differ too widely. Check the weights, or supply a gamma of your own.")
                            .withSubject(Subject.ofParameter("weight")));
            solveInto(incomeEffects, solver, incomeOfYear, free);
            solveInto(outcomeEffects, solver, outcomeOfYear, free);
        }
        double xx = withinXx - Vectors.dot(incomeEffects, incomeOfYear);
        double xu = withinXu - Vectors.dot(incomeEffects, outcomeOfYear);
        return new Effects(incomeEffects, outcomeEffects, xx > 0 ? xu / xx : 0);
    }

    private double link(int year, int other) {
        return links[year][other] + links[other][year];
    }

    /** The years whose effects are estimated. In each set of years linked by groups, the first is fixed at zero. */
    private int[] freeYears() {
        boolean[] free = new boolean[links.length];
        Deque<Integer> reached = new ArrayDeque<>();
        for (int first = 0; first < free.length; first++) {
            if (!free[first]) {
                reached.add(first);
            }
            while (!reached.isEmpty()) {
                int year = reached.remove();
                for (int other = first + 1; other < free.length; other++) {
                    if (!free[other] && link(year, other) > 0) {
                        free[other] = true;
                        reached.add(other);
                    }
                }
            }
        }
        return IntStream.range(0, free.length).filter(year -> free[year]).toArray();
    }

    private double[][] matrix(int[] free) {
        double[][] matrix = new double[free.length][free.length];
        for (int i = 0; i < free.length; i++) {
            int year = free[i];
            Arrays.setAll(matrix[i], j -> -link(year, free[j]));
            // Rows of the whole matrix sum to zero, which gives the diagonal without a subtraction.
            matrix[i][i] = IntStream.range(0, links.length)
                    .mapToDouble(other -> link(year, other))
                    .sum();
        }
        return matrix;
    }

    private static void solveInto(double[] effects, DecompositionSolver solver, double[] totals, int[] free) {
        double[] solved = NormalEquations.solve(
                solver, Arrays.stream(free).mapToDouble(year -> totals[year]).toArray());
        for (int i = 0; i < free.length; i++) {
            effects[free[i]] = solved[i];
        }
    }
}
