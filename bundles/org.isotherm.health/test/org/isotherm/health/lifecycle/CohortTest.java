package org.isotherm.health.lifecycle;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.isotherm.health.Reference;
import org.isotherm.health.demography.ThesisScenario;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CohortTest {
    @ParameterizedTest
    @CsvSource({
        "false,HISTORICAL,74.30311,41.307078,206.53539,1,1,1,0,0,0",
        "false,OPTIMISTIC,69.19795,39.857759,199.2888,1,1,1,0,0.035086457,0.15478178",
        "false,INTERMEDIATE,64.314179,38.374866,191.87433,1,1,1,0,0.070985718,0.27871898",
        "false,PESSIMISTIC,60.56562,37.140058,185.70029,1,1,1,0,0.10087909,0.36224456",
        "true,HISTORICAL,74.333124,34.305041,174.83482,0.98839379,0.77545073,0.89248846,3.3873698,0,0",
        "true,OPTIMISTIC,69.231753,32.708993,164.43197,0.99197088,0.82114298,0.93224815,2.4550312,0.046525179,0.23874515",
        "true,INTERMEDIATE,64.347203,31.237072,154.1482,1.0066984,0.86976422,0.97747551,1.6916715,0.08943201,0.39962659",
        "true,PESSIMISTIC,60.598473,29.725267,145.48384,1.0156904,0.89931876,1.0018904,1.2138877,0.13350148,0.4986473"
    })
    void givesTheReferenceTotals(
            boolean extended,
            ThesisScenario scenario,
            double lifeExpectancy,
            double income,
            double welfare,
            double consumption,
            double labour,
            double earnings,
            double assets,
            double incomeLoss,
            double welfareLoss) {
        Calibration calibration = extended ? Calibration.EXTENDED : Calibration.BASELINE;
        Cohort cohort = Models.cohort(calibration, scenario);
        assertEquals(lifeExpectancy, cohort.lifeExpectancy(), 1e-6);
        Reference.assertRelative(
                new double[] {income, welfare, consumption, labour, earnings},
                new double[] {
                    cohort.presentValue(Flow.EARNINGS),
                    cohort.welfare(),
                    cohort.perCapita(Flow.CONSUMPTION, 0),
                    cohort.perCapita(Flow.LABOUR, 0),
                    cohort.perCapita(Flow.EARNINGS, 0)
                },
                1e-4);
        assertEquals(assets, cohort.perCapita(Flow.ASSETS, 0), 1e-3 * assets + 1e-12);
        assertEquals(0, cohort.accountsGap(), 1e-9);
        Loss loss = Loss.of(cohort, Models.cohort(calibration, ThesisScenario.HISTORICAL));
        assertEquals(incomeLoss, loss.incomeShare(), 1e-4);
        assertEquals(welfareLoss, loss.consumptionEquivalent().orElseThrow(), 1e-4);
    }

    private static OptionalDouble welfareLoss(
            Preferences preferences, ThesisScenario scenario, ThesisScenario reference) {
        Calibration calibration = Models.with(Calibration.BASELINE, preferences, 0, 0);
        return Loss.of(Models.cohort(calibration, scenario), Models.cohort(calibration, reference))
                .consumptionEquivalent();
    }

    @Test
    void theValueOfLifeDrivesWelfare() {
        Preferences base = Calibration.BASELINE.preferences();
        ToDoubleFunction<Preferences> loss =
                preferences -> welfareLoss(preferences, ThesisScenario.PESSIMISTIC, ThesisScenario.HISTORICAL)
                        .orElseThrow();
        assertEquals(0.971526671, loss.applyAsDouble(base.withUtilityConstant(100)), 1e-4);
        assertEquals(-0.284576102, loss.applyAsDouble(base.withUtilityConstant(0)), 1e-4);
        assertEquals(
                loss.applyAsDouble(new Preferences(1.00001, 2, base.discountFactor(), 5)),
                loss.applyAsDouble(new Preferences(1, 2, base.discountFactor(), 5)),
                1e-5);
        assertTrue(welfareLoss(base.withUtilityConstant(100), ThesisScenario.HISTORICAL, ThesisScenario.PESSIMISTIC)
                .isEmpty());
    }

    @Test
    void savingsBeyondTheGridAreCountedAndKept() {
        Cohort cohort = Models.cohort(
                Models.with(Calibration.EXTENDED, Calibration.EXTENDED.preferences(), 0, 60),
                ThesisScenario.HISTORICAL);
        assertEquals(1, cohort.beyondGrid(), 1e-9);
        assertEquals(0, cohort.accountsGap(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"false,38.3748657777,191.874328889,64.3141790536", "true,31.2370721282,154.148196228,64.3472034253"})
    void theSimulationAgreesWithTheExactDistribution(
            boolean extended, double income, double welfare, double lifeExpectancy) {
        Policy policy = Models.solve(
                Models.DEFAULT,
                Models.model(extended ? Calibration.EXTENDED : Calibration.BASELINE, ThesisScenario.INTERMEDIATE));
        Simulation lives = Simulation.of(policy, 100_000, 1, Workers.allCores(), Progress.NONE);
        Map.of(income, lives.lifetimeIncome(), welfare, lives.welfare(), lifeExpectancy, lives.ageAtDeath())
                .forEach((exact, mean) -> {
                    assertEquals(exact, mean.value(), 4 * mean.standardError());
                    assertTrue(mean.standardError() < 1e-3 * exact);
                });
        assertEquals(lives.lifetimeIncome().value(), lives.cohort().presentValue(Flow.EARNINGS), 1e-8);
        Simulation.Mean few =
                Simulation.of(policy, 5001, 1, Workers.ONE, Progress.NONE).lifetimeIncome();
        assertEquals(
                few,
                Simulation.of(policy, 5001, 1, new Workers(3), Progress.NONE).lifetimeIncome());
        assertNotEquals(
                few, Simulation.of(policy, 5001, 2, Workers.ONE, Progress.NONE).lifetimeIncome());
    }
}
