package org.isotherm.health.lifecycle;

import java.util.Arrays;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;

/** The totals of a cohort of size 1 at each age, summed over its living members. */
public final class Cohort {
    private final LifeCycle model;
    private final double[][] totals;
    private double beyondGrid;

    Cohort(LifeCycle model) {
        this.model = model;
        totals = new double[model.ages()][Flow.values().length];
    }

    /** The exact distribution. Savings are split between their two neighbours on the grid so as to keep the mean. */
    public static Cohort of(Policy policy, Progress progress) {
        LifeCycle model = policy.model();
        Cohort cohort = new Cohort(model);
        double[] support = policy.support();
        int offGrid = support.length;
        // The slot after the grid holds the initial savings, and later all who save more than the grid's top, at their
        // mean.
        double[][] mass = new double[model.states()][offGrid + 1];
        double[] offGridSavings = new double[model.states()];
        for (int h = 0; h < mass.length; h++) {
            mass[h][offGrid] = model.calibration().initialHealth().get(h);
            offGridSavings[h] = model.calibration().initialSavings();
        }
        for (int t = 0; t < model.ages(); t++) {
            progress.report((double) t / model.ages());
            double[][] next = new double[mass.length][offGrid + 1];
            double[] nextOffGrid = new double[mass.length];
            double atTop = 0;
            for (int h = 0; h < mass.length; h++) {
                for (int j = 0; j <= offGrid; j++) {
                    if (mass[h][j] > 0) {
                        double savings = j == offGrid ? offGridSavings[h] : support[j];
                        Choice choice = policy.choose(t, h, savings);
                        cohort.add(t, h, mass[h][j], savings, choice);
                        atTop += choice.savings() >= support[offGrid - 1] ? mass[h][j] : 0;
                        spread(mass[h][j], choice.savings(), model.moves(t, h), support, next, nextOffGrid);
                    }
                }
            }
            cohort.beyondGrid = Math.max(cohort.beyondGrid, atTop);
            mass = next;
            Arrays.setAll(offGridSavings, h -> nextOffGrid[h] / next[h][offGrid]);
        }
        if (!Arrays.stream(cohort.totals).allMatch(Vectors::allFinite)) {
            throw LifeCycle.outOfRange();
        }
        return cohort;
    }

    private static void spread(
            double mass, double savings, double[] moves, double[] support, double[][] next, double[] offGridSums) {
        int j = Grid.interval(support, savings);
        double upperShare = (savings - support[j]) / (support[j + 1] - support[j]);
        for (int k = 0; k < moves.length; k++) {
            double moved = mass * moves[k];
            if (upperShare <= 1) {
                next[k][j] += moved * (1 - upperShare);
                next[k][j + 1] += moved * upperShare;
            } else if (moved > Double.MIN_NORMAL) {
                next[k][support.length] += moved;
                offGridSums[k] += moved * savings;
            }
        }
    }

    /** Counts people who make this choice, and returns their utility without the constant. */
    double add(int t, int h, double mass, double savings, Choice choice) {
        Situation situation = model.situation(t, h);
        double utility = situation.consumptionUtility(choice.consumption());
        double disutility = situation.labourDisutility(choice.labour());
        double dying = 1;
        for (double move : model.moves(t, h)) {
            dying -= move;
        }
        double[] total = totals[t];
        total[Flow.ALIVE.ordinal()] += mass;
        total[Flow.CONSUMPTION.ordinal()] += mass * choice.consumption();
        total[Flow.LABOUR.ordinal()] += mass * choice.labour();
        total[Flow.EARNINGS.ordinal()] += mass * situation.wage() * choice.labour();
        total[Flow.PENSIONS.ordinal()] += mass * model.pension(t);
        total[Flow.ASSETS.ordinal()] += mass * savings;
        total[Flow.ESTATES.ordinal()] += mass * dying * choice.savings();
        total[Flow.WASTE.ordinal()] += mass * model.slack(t, h, savings, choice);
        total[Flow.CONSUMPTION_UTILITY.ordinal()] += mass * utility;
        total[Flow.LABOUR_DISUTILITY.ordinal()] += mass * disutility;
        return utility - disutility;
    }

    void add(Cohort other) {
        for (int t = 0; t < totals.length; t++) {
            Vectors.addScaled(totals[t], 1, other.totals[t]);
        }
    }

    public Calibration calibration() {
        return model.calibration();
    }

    public double[] ages() {
        return Vectors.sequence(model.age(0), model.ages());
    }

    /** By age, not divided by the share that is alive. */
    public double[] totals(Flow flow) {
        return Arrays.stream(totals).mapToDouble(total -> total[flow.ordinal()]).toArray();
    }

    /** The mean among the living, by age; NaN once nobody is. */
    public double[] profile(Flow flow) {
        return Arrays.stream(totals)
                .mapToDouble(total -> total[flow.ordinal()] / total[Flow.ALIVE.ordinal()])
                .toArray();
    }

    private double discounted(Flow flow, double factor) {
        double sum = 0;
        for (int t = totals.length - 1; t >= 0; t--) {
            sum = sum * factor + totals[t][flow.ordinal()];
        }
        return sum;
    }

    /** Discounted to the first age at the interest rate. */
    public double presentValue(Flow flow) {
        return discounted(flow, 1 / model.grossReturn());
    }

    /** Discounted to the first age by the discount factor. */
    public double inUtilityTerms(Flow flow) {
        return discounted(flow, model.discountFactor());
    }

    /** Per head of a stationary population whose births grow at this rate. */
    public double perCapita(Flow flow, double populationGrowth) {
        return discounted(flow, 1 / (1 + populationGrowth)) / discounted(Flow.ALIVE, 1 / (1 + populationGrowth));
    }

    /** The expected age at death, with deaths in the middle of the year. */
    public double lifeExpectancy() {
        return model.age(0) + discounted(Flow.ALIVE, 1) - 0.5;
    }

    /** Expected lifetime utility, with the constant b. */
    public double welfare() {
        return calibration().preferences().utilityConstant() * inUtilityTerms(Flow.ALIVE)
                + inUtilityTerms(Flow.CONSUMPTION_UTILITY)
                - inUtilityTerms(Flow.LABOUR_DISUTILITY);
    }

    /** Lifetime outgoings less income and initial savings, in present value. It should be zero. */
    public double accountsGap() {
        return presentValue(Flow.CONSUMPTION)
                + presentValue(Flow.ESTATES)
                + presentValue(Flow.WASTE)
                - presentValue(Flow.EARNINGS)
                - presentValue(Flow.PENSIONS)
                - model.grossReturn() * calibration().initialSavings();
    }

    /** The largest share of the cohort that, at one age, saves as much as the top of the grid or more. */
    public double beyondGrid() {
        return beyondGrid;
    }
}
