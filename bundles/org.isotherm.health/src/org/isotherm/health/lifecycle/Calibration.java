package org.isotherm.health.lifecycle;

import java.util.List;
import java.util.OptionalInt;
import org.isotherm.health.demography.Exposure;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.demography.LifeTable;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Numbers;

/**
 * All of the life-cycle model but health, survival and temperature.
 *
 * @param savingsFloor the least that may be carried into the next year; nobody ends the last age in debt
 * @param initialHealth the cohort's share in each state at the first age
 */
public record Calibration(
        int firstAge,
        int lastAge,
        Preferences preferences,
        Work work,
        double interestRate,
        double savingsFloor,
        double initialSavings,
        List<Double> initialHealth) {
    public static final int OLDEST = 120;

    /** The mean federal funds rate of 2000 to 2023. */
    private static final double THESIS_RATE = 0.0178583;

    private static final Preferences THESIS_PREFERENCES = new Preferences(1.5, 2, 1 / (1 + THESIS_RATE), 5);

    /** The thesis's calibration. */
    public static final Calibration BASELINE = new Calibration(
            1,
            100,
            THESIS_PREFERENCES,
            Work.uniform(HealthProcess.STATES),
            THESIS_RATE,
            0,
            0,
            List.of(1.0, 0.0, 0.0, 0.0, 0.0));

    /** Adds effects of health and heat on work, an age profile and retirement. The values are illustrative. */
    public static final Calibration EXTENDED = new Calibration(
            20,
            100,
            THESIS_PREFERENCES,
            new Work(
                    List.of(1.0, 0.95, 0.85, 0.65, 0.45),
                    List.of(1.0, 1.0, 1.0, 2.0, 2.0),
                    0.01,
                    0.05,
                    0.03,
                    -0.0006,
                    OptionalInt.of(65),
                    0.35),
            THESIS_RATE,
            0,
            0,
            List.of(0.3, 0.4, 0.2, 0.08, 0.02));

    public Calibration {
        initialHealth = List.copyOf(initialHealth);
        double total = initialHealth.stream().mapToDouble(Double::doubleValue).sum();
        new Checks()
                .between("firstAge", firstAge, 1, OLDEST - 1)
                .between("lastAge", lastAge, firstAge + 1, OLDEST)
                .positive("One plus the interest rate", 1 + interestRate)
                .between("savingsFloor", savingsFloor, -1e6, 0)
                .that(
                        initialSavings >= savingsFloor && Double.isFinite(initialSavings),
                        "Initial savings must not be below the savings floor.")
                .that(
                        initialHealth.size() == work.productivity().size(),
                        "The initial shares need one value for each health state.")
                .that(
                        Math.abs(total - 1) < 1e-9 && initialHealth.stream().allMatch(share -> share >= 0),
                        "The initial health shares must be at least 0 and sum to 1, but sum to "
                                + Numbers.rounded(total, 10) + ".")
                .orThrow();
    }

    public double[] initialShares() {
        return initialHealth.stream().mapToDouble(Double::doubleValue).toArray();
    }

    public LifeTable lifeTable(HealthProcess process, Exposure exposure) {
        return LifeTable.of(process, exposure, firstAge, lastAge, initialShares());
    }
}
