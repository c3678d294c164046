package org.isotherm.health.lifecycle;

import java.util.Arrays;
import java.util.List;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.demography.ThesisScenario;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;

/** The life cycles that several tests solve. */
final class Models {
    static final SolutionMethod DEFAULT = new EndogenousGrid(Grid.DEFAULT);

    private Models() {}

    static LifeCycle model(Calibration calibration, ThesisScenario scenario) {
        return LifeCycle.of(calibration, calibration.lifeTable(HealthProcess.BUILT_IN, scenario.exposure()));
    }

    static Policy solve(SolutionMethod method, LifeCycle model) {
        return method.solve(model, Workers.allCores(), Progress.NONE);
    }

    static Cohort cohort(Calibration calibration, ThesisScenario scenario) {
        return Cohort.of(solve(DEFAULT, model(calibration, scenario)), Progress.NONE);
    }

    static Diagnostics diagnose(Policy policy) {
        return Diagnostics.of(policy, Diagnostics.HIGHEST_TESTED, Workers.allCores(), Progress.NONE);
    }

    static Calibration with(Calibration base, Preferences preferences, double floor, double savings) {
        return new Calibration(
                base.firstAge(),
                base.lastAge(),
                preferences,
                base.work(),
                base.interestRate(),
                floor,
                savings,
                base.initialHealth());
    }

    /** One health state, and a wage and disutility of 1. */
    static LifeCycle oneState(Preferences preferences, double interestRate, double savings, double[] survival) {
        return new LifeCycle(
                new Calibration(
                        1, survival.length, preferences, Work.uniform(1), interestRate, 0, savings, List.of(1.0)),
                new double[survival.length],
                Arrays.stream(survival, 0, survival.length - 1)
                        .mapToObj(share -> new double[][] {{share}})
                        .toList());
    }
}
