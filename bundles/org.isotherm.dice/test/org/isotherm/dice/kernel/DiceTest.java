package org.isotherm.dice.kernel;

import static org.isotherm.dice.steps.Defaults.PARAMETERS;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against an independent solver and Nordhaus's own workbook. */
class DiceTest {
    private static final DiceSolution BASE = Dice.baseline(PARAMETERS, Progress.NONE);
    private static final DiceSolution OPTIMAL = Dice.optimal(PARAMETERS, OptionalDouble.empty(), Progress.NONE);
    private static final Map<String, DiceSolution> RUNS = Map.of(
            "base",
            BASE,
            "optimal",
            OPTIMAL,
            "cap_2_5",
            Dice.optimal(PARAMETERS, OptionalDouble.of(2.5), Progress.NONE),
            "scarcity",
            Dice.scarcity(PARAMETERS, Progress.NONE));

    private static Table reference(String name) {
        return CsvTable.open(SharedData.path("dice/" + name + ".csv"), Progress.NONE)
                .loadAll(Progress.NONE);
    }

    private static void assertNear(double expected, double actual, double tolerance, String what) {
        assertEquals(expected, actual, tolerance * (1 + Math.abs(expected)), what);
    }

    private static void assertPaths(
            Table expected, ToDoubleBiFunction<Variable, Integer> actual, int periods, double tolerance) {
        for (String column : expected.names().stream()
                .filter(name -> !Set.of("year", "scc").contains(name))
                .toList()) {
            for (int t = 0; t < periods; t++) {
                assertNear(
                        expected.numbers(column)[t],
                        actual.applyAsDouble(Variable.valueOf(column.toUpperCase(Locale.ROOT)), t),
                        tolerance,
                        column + " in " + Periods.year(t));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"base", "optimal", "cap_2_5", "scarcity"})
    void pathsMatchTheOracle(String run) {
        Table expected = reference("oracle_paths_" + run);
        assertPaths(expected, RUNS.get(run)::value, Periods.COUNT, 1e-6);
        for (int t = 0; t < Periods.COUNT && !run.equals("scarcity"); t++) {
            assertNear(expected.numbers("scc")[t], RUNS.get(run).socialCost(t), 1e-6, "scc in " + Periods.year(t));
        }
    }

    @Test
    void summariesMatchTheOracle() {
        Table expected = reference("oracle_summary");
        assertEquals(3, expected.rowCount());
        for (int row = 0; row < expected.rowCount(); row++) {
            DiceSolution run = RUNS.get(expected.get("run").text(row));
            assertNear(expected.numbers("welfare_index")[row], run.welfareIndex(), 1e-6, "welfare");
            assertNear(
                    expected.numbers("peak_warming")[row],
                    Arrays.stream(run.path(Variable.WARMING)).max().orElseThrow(),
                    1e-6,
                    "warming");
            assertNear(
                    expected.numbers("peak_fossil_used")[row],
                    Arrays.stream(run.path(Variable.FOSSIL_USED)).max().orElseThrow(),
                    1e-6,
                    "fossil");
            assertNear(expected.numbers("pulse_scc_2020")[row], run.pulseCost(1), 1e-6, "pulse");
            assertNear(
                    expected.numbers("pulse_scc_2020_at_3_percent")[row],
                    run.pulseCostAtRate(1, 0.03),
                    1e-6,
                    "pulse at 3 %");
        }
    }

    @Test
    void table1MatchesTheOracleAndThePaper() {
        Table table = reference("oracle_table1");
        assertEquals(35, table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            String name = table.get("case").text(row);
            double ours = socialCost(name, table.numbers("year")[row]);
            double published = table.numbers("published")[row];
            assertNear(table.numbers("oracle")[row], ours, 1e-6, name);
            assertNear(
                    table.numbers("oracle_in_printed_year")[row],
                    socialCost(name, table.numbers("printed_year")[row]),
                    1e-6,
                    name);
            assertEquals(
                    published,
                    ours,
                    name.startsWith("rate") ? 0.01 * published : name.startsWith("cap") ? 0.06 : 0.05,
                    name);
        }
    }

    private static double socialCost(String name, double year) {
        int period = Periods.startingIn((int) year);
        return RUNS.containsKey(name)
                ? RUNS.get(name).socialCost(period)
                : BASE.pulseCostAtRate(
                        period,
                        Double.parseDouble(name.substring("rate_".length()).replace('_', '.')) / 100);
    }

    @ParameterizedTest
    @CsvSource({"base,1e-6", "optimal,0.002"})
    void theWorkbooksPathsAreSimulatedAndSolved(String run, double tolerance) {
        Table workbook = reference("published_paths_" + run);
        Trajectory path = new Trajectory(PARAMETERS, new Trends(PARAMETERS));
        assertTrue(path.simulate(DoubleStream.concat(
                        Arrays.stream(workbook.numbers("saving")), Arrays.stream(workbook.numbers("abatement")))
                .toArray()));
        assertPaths(workbook, path::value, Periods.COUNT, 1e-8);
        assertPaths(workbook, RUNS.get(run)::value, Periods.startingIn(2500) + 1, tolerance);
    }

    @Test
    void theOptimalSocialCostIsTheWorkbooksUpTo2100() {
        double[] published = reference("published_paths_optimal").numbers("scc");
        for (int t = 0; t <= Periods.startingIn(2100); t++) {
            assertEquals(published[t], OPTIMAL.socialCost(t), 1e-4 * published[t]);
        }
    }

    @Test
    void welfareIsThatOfTheWorkbook() {
        assertEquals(4485.743455, BASE.welfareIndex(), 1e-5);
        assertEquals(4517.314680, OPTIMAL.welfareIndex(), 1e-5);
    }

    @Test
    void aPulseCostsTheShadowPriceWhereNoLimitBinds() {
        for (DiceSolution run : List.of(BASE, OPTIMAL)) {
            for (int t = 0; t <= Periods.startingIn(2300); t++) {
                assertEquals(run.socialCost(t), run.pulseCost(t), 1e-6 * run.socialCost(t));
            }
        }
    }

    @Test
    void theGradientIsThatOfFiniteDifferences() {
        Trajectory path = new Trajectory(PARAMETERS, new Trends(PARAMETERS));
        RandomStream random = RandomStream.of(1);
        double[] controls = IntStream.range(0, Trajectory.CONTROLS)
                .mapToDouble(_ -> 0.1 + 0.7 * random.uniform())
                .toArray();
        assertTrue(path.simulate(controls));
        Limit fossil = new Limit(path.fossil, 3000, path);
        Limit warming = new Limit(path.warming, 5, path);
        assertTrue(fossil.penalty() > 0 && warming.penalty() > 0);
        Slopes slopes = Slopes.of(path, fossil::penaltySlope, warming::penaltySlope);
        for (int i = 0; i < controls.length; i++) {
            double slope = 0;
            for (double shift : new double[] {-1e-5, 1e-5}) {
                double[] moved = controls.clone();
                moved[i] += shift;
                path.simulate(moved);
                slope += (path.welfare() - fossil.penalty() - warming.penalty()) / (2 * shift);
            }
            assertEquals(slope, slopes.gradient()[i], 1e-4 + 1e-6 * Math.abs(slope), "control " + i);
        }
    }
}
