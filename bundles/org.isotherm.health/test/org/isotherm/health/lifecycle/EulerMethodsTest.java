package org.isotherm.health.lifecycle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.health.Reference;
import org.isotherm.health.demography.ThesisScenario;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EulerMethodsTest {
    @Test
    void meetsTheClosedForm() {
        double growth = Math.sqrt(0.99 * 0.99 * 1.04);
        Policy policy = Models.solve(
                Models.DEFAULT,
                Models.oneState(
                        new Preferences(2, 2, 0.99, 5),
                        0.04,
                        2,
                        DoubleStream.generate(() -> 0.99).limit(40).toArray()));
        double savings = 2;
        for (int t = 0; t < 40; t++) {
            Choice choice = policy.choose(t, 0, savings);
            assertEquals(1, choice.consumption() / (0.9155171754 * Math.pow(growth, t)), 5e-5);
            assertEquals(1, choice.consumption() * choice.labour(), 1e-12);
            savings = choice.savings();
        }
        assertEquals(0, savings);
    }

    @ParameterizedTest
    @ValueSource(strings = {"baseline", "extended"})
    void givesTheReferencePoliciesAndProfiles(String preset) {
        Table expected = Reference.table("reference_policies.csv", "preset", preset);
        LifeCycle model = Models.model(
                preset.equals("baseline") ? Calibration.BASELINE : Calibration.EXTENDED, ThesisScenario.INTERMEDIATE);
        Policy policy = Models.solve(Models.DEFAULT, model);
        Policy iterated = Models.solve(new TimeIteration(Grid.DEFAULT), model);
        for (int row = 0; row < expected.rowCount(); row++) {
            int t = (int) expected.numbers("age")[row] - model.age(0);
            int h = (int) expected.numbers("health")[row] - 1;
            Choice choice = policy.choose(t, h, expected.numbers("s")[row]);
            assertArrayEquals(
                    new double[] {
                        expected.numbers("c")[row], expected.numbers("l")[row], expected.numbers("s_next")[row]
                    },
                    new double[] {choice.consumption(), choice.labour(), choice.savings()},
                    1e-3);
            assertEquals(
                    expected.numbers("c")[row],
                    iterated.choose(t, h, expected.numbers("s")[row]).consumption(),
                    1e-3);
        }
        Table profiles = Reference.table("reference_profiles.csv", "preset", preset);
        Cohort cohort = Cohort.of(policy, Progress.NONE);
        Map.of("c", Flow.CONSUMPTION, "l", Flow.LABOUR, "income", Flow.EARNINGS, "s", Flow.ASSETS)
                .forEach((column, flow) -> IntStream.range(0, profiles.rowCount())
                        .filter(t -> profiles.numbers("S")[t] > 1e-6)
                        .forEach(t ->
                                assertEquals(profiles.numbers(column)[t], cohort.profile(flow)[t], 1e-3, column + t)));
    }

    @Test
    void solvesItsEquations() {
        for (Calibration calibration : List.of(Calibration.BASELINE, Calibration.EXTENDED)) {
            Diagnostics found = Models.diagnose(
                    Models.solve(Models.DEFAULT, Models.model(calibration, ThesisScenario.INTERMEDIATE)));
            assertTrue(
                    Math.log10(found.euler().getAverage()) <= -5
                            && Math.log10(found.euler().getMax()) <= -2.5,
                    found.toString());
            assertTrue(found.bellman().getCount() > 5000 && found.bellman().getMax() < 1e-4, found.toString());
            assertTrue(
                    Math.max(found.slack().getMax(), -found.slack().getMin()) < 1e-12
                            && found.labour().getMax() < 1e-12
                            && found.multiplier().getMin() > -1e-9,
                    found.toString());
        }
    }

    @ParameterizedTest
    @CsvSource({"1,2,-3,-1", "0.5,0.5,0,5", "6,0.4,-1,0", "10,20,0,0"})
    void methodsAgreeAtOtherSettings(double riskAversion, double curvature, double floor, double savings) {
        Work work = Calibration.EXTENDED.work();
        Calibration calibration = new Calibration(
                40,
                80,
                new Preferences(riskAversion, curvature, 0.97, 5),
                new Work(
                        work.productivity(),
                        work.disutility(),
                        0.01,
                        0.05,
                        0.03,
                        -0.0006,
                        OptionalInt.of(65),
                        floor < 0 ? 3.5 : 0.35),
                0.03,
                floor,
                savings,
                Calibration.EXTENDED.initialHealth());
        LifeCycle model = Models.model(calibration, ThesisScenario.OPTIMISTIC);
        Cohort exact = Cohort.of(Models.solve(Models.DEFAULT, model), Progress.NONE);
        assertEquals(0, exact.accountsGap(), 1e-9);
        for (SolutionMethod method : List.of(
                new TimeIteration(new Grid(200, 40)),
                new GridSearch(
                        GridSearch.Searched.NOTHING,
                        new SearchGrids(new Grid(201, 20 + floor), new Grid(2, 1), new Grid(2, 1), 10),
                        false))) {
            Cohort other = Cohort.of(Models.solve(method, model), Progress.NONE);
            assertEquals(1, other.presentValue(Flow.CONSUMPTION) / exact.presentValue(Flow.CONSUMPTION), 5e-3);
            assertEquals(1, other.welfare() / exact.welfare(), 2e-3);
        }
    }

    @Test
    void threadsChangeNothing() {
        LifeCycle model = Models.model(Calibration.EXTENDED, ThesisScenario.INTERMEDIATE);
        SolutionMethod method = new EndogenousGrid(new Grid(5000, 40));
        Choice choice = method.solve(model, Workers.ONE, Progress.NONE).choose(0, 0, 1);
        assertEquals(1.0179701, choice.consumption(), 1e-6);
        assertEquals(choice, method.solve(model, new Workers(3), Progress.NONE).choose(0, 0, 1));
    }

    @Test
    void refusesALifeWithNothingToLiveOn() {
        Reference.assertRefused(
                "At age 100",
                () -> Models.model(
                        Models.with(Calibration.EXTENDED, Calibration.EXTENDED.preferences(), -1, 0),
                        ThesisScenario.HISTORICAL));
    }

    @ParameterizedTest
    @ValueSource(doubles = {-25, -10, -1.5, -0.1, 0.5, 2, 10})
    void tabulatedPowersAreExactToRounding(double exponent) {
        Power power = new Power(exponent);
        RandomStream stream = RandomStream.of(2);
        DoubleStream.generate(() -> Math.exp(54 * stream.uniform() - 27))
                .limit(20_000)
                .forEach(base -> assertEquals(1, power.of(base) / Math.pow(base, exponent), 1e-15));
        DoubleStream.of(0, -1.5, 1, 1e-30, 1e30, Double.NaN, Double.POSITIVE_INFINITY)
                .forEach(base -> assertEquals(Math.pow(base, exponent), power.of(base)));
    }
}
