package org.isotherm.health.lifecycle;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.isotherm.health.demography.LifeTable;
import org.isotherm.health.demography.YearlyKernel;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Subject;

/** A cohort's problem: choose consumption, work and savings at each age. {@code t} counts ages from the first. */
public final class LifeCycle {
    private final Calibration calibration;
    private final double[][][] kernels;
    private final Situation[][] situations;
    private final Utility utility;

    /** Takes a temperature for each age, and a kernel for each but the last. */
    public LifeCycle(Calibration calibration, double[] temperatures, List<double[][]> kernels) {
        this.calibration = calibration;
        int ages = calibration.lastAge() - calibration.firstAge() + 1;
        int states = calibration.initialHealth().size();
        new Checks()
                .that(
                        temperatures.length == ages
                                && kernels.size() == ages - 1
                                && kernels.stream().allMatch(kernel -> kernel.length == states),
                        "The temperatures and kernels do not match the calibration's ages and health states.")
                .orThrow();
        this.kernels = kernels.toArray(new double[ages][][]);
        this.kernels[ages - 1] = new double[states][states];
        utility = Utility.of(calibration.preferences());
        Work work = calibration.work();
        situations = new Situation[ages][states];
        for (int t = 0; t < ages; t++) {
            double profile = work.isRetired(age(t))
                    ? 0
                    : Math.exp((work.experienceSlope() + work.experienceCurvature() * t) * t
                            - work.productivityLoss() * temperatures[t]);
            double heat = 1 + work.heatDisutility() * Math.abs(temperatures[t]);
            for (int h = 0; h < states; h++) {
                situations[t][h] = new Situation(
                        utility,
                        profile * work.productivity().get(h),
                        heat * work.disutility().get(h));
                checkLivelihood(t, h);
            }
        }
    }

    public static LifeCycle of(Calibration calibration, LifeTable table) {
        return new LifeCycle(
                calibration,
                table.temperatures(),
                table.kernels().stream().map(YearlyKernel::probabilities).toList());
    }

    private void checkLivelihood(int t, int h) {
        if (!Double.isFinite(situations[t][h].earningsScale())) {
            throw outOfRange();
        }
        if (situations[t][h].earningsScale() == 0 && cash(t, calibration.savingsFloor()) <= floor(t)) {
            throw new InputException(
                            "At age " + age(t) + " a person in health state " + (h + 1)
                                    + " earns nothing, and at the savings floor would have nothing to consume. Raise the pension, the productivity or the savings floor.")
                    .withSubject(Subject.ofParameter("calibration"));
        }
    }

    static SolveException outOfRange() {
        return new SolveException(
                "The life cycle's numbers leave the range of a double. Choose less extreme curvatures, age profiles or rates.");
    }

    public Calibration calibration() {
        return calibration;
    }

    public int ages() {
        return kernels.length;
    }

    public int age(int t) {
        return calibration.firstAge() + t;
    }

    public int states() {
        return kernels[0].length;
    }

    public Situation situation(int t, int h) {
        return situations[t][h];
    }

    /** The probability of being alive and in each state next year. */
    double[] moves(int t, int h) {
        return kernels[t][h];
    }

    double grossReturn() {
        return 1 + calibration.interestRate();
    }

    double discountFactor() {
        return calibration.preferences().discountFactor();
    }

    double pension(int t) {
        return calibration.work().isRetired(age(t)) ? calibration.work().pension() : 0;
    }

    /** What a person has before working. */
    double cash(int t, double savings) {
        return grossReturn() * savings + pension(t);
    }

    double floor(int t) {
        return t == ages() - 1 ? 0 : calibration.savingsFloor();
    }

    /** What a choice leaves unspent and unsaved. */
    double slack(int t, int h, double savings, Choice choice) {
        return cash(t, savings) + situations[t][h].wage() * choice.labour() - choice.consumption() - choice.savings();
    }

    Power marginalUtility() {
        return utility.marginal();
    }

    Power inverseMarginalUtility() {
        return utility.inverseMarginal();
    }

    Power marginalDisutility() {
        return utility.marginalDisutility();
    }

    /** The discounted expectation of something next year. States with probability 0 are not evaluated. */
    double expected(int t, int h, IntToDoubleFunction byState) {
        double[] moves = kernels[t][h];
        double sum = 0;
        for (int k = 0; k < moves.length; k++) {
            sum += moves[k] > 0 ? moves[k] * byState.applyAsDouble(k) : 0;
        }
        return discountFactor() * sum;
    }

    /** The consumption that the Euler equation asks for, given next year's in each state. */
    double eulerConsumption(int t, int h, IntToDoubleFunction nextConsumption) {
        return utility.inverseMarginal()
                .of(grossReturn() * expected(t, h, k -> utility.marginal().of(nextConsumption.applyAsDouble(k))));
    }
}
