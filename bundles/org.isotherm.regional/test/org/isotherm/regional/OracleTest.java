package org.isotherm.regional;

import static org.isotherm.regional.Fixtures.BENCHMARK;
import static org.isotherm.regional.Fixtures.assertOracle;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.regional.analysis.AbatementResponse;
import org.isotherm.regional.analysis.CoalitionAnalysis;
import org.isotherm.regional.analysis.Stability;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.Calibrations;
import org.isotherm.regional.calibration.GameParameter;
import org.isotherm.regional.calibration.RegionTable;
import org.isotherm.regional.game.GameSolver;
import org.isotherm.regional.game.Solution;
import org.isotherm.regional.game.Variable;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every number of an independent solver, and the paper's Tables 2 and 3. */
class OracleTest {
    private static final Set<String> NOT_REPRODUCED = Set.of("p1 Africa mu_a", "u1 India mu_c", "u2 Africa mu_a");

    @ParameterizedTest
    @ValueSource(strings = {"nash", "cooperative_equal", "cooperative_negishi", "no_abatement"})
    void pathsAndWelfareMatch(String name) {
        Table paths = Fixtures.reference("oracle_paths_" + name);
        Solution solution = Fixtures.benchmark(name);
        assertEquals(160, paths.rowCount());
        for (String column : paths.names().subList(2, paths.names().size())) {
            for (int row = 0; row < paths.rowCount(); row++) {
                assertOracle(
                        paths.numbers(column)[row], value(solution, column, paths, row), column + " in row " + row);
            }
        }
        Table welfare = Fixtures.reference("oracle_welfare");
        for (int j = 0; j < 4; j++) {
            int row = j
                    + IntStream.range(0, welfare.rowCount())
                            .filter(i -> welfare.get("solution").text(i).equals(name))
                            .findFirst()
                            .orElseThrow();
            assertOracle(welfare.numbers("weight")[row], solution.game().weights()[j], "weight");
            assertOracle(welfare.numbers("welfare")[row], solution.welfare(j), "welfare");
            assertOracle(
                    welfare.numbers("gain_over_nash")[row], solution.gainOver(Fixtures.nash(BENCHMARK), j), "gain");
        }
    }

    private static double value(Solution solution, String column, Table table, int row) {
        String region = table.get("region").text(row);
        int period = BENCHMARK.period((int) table.numbers("year")[row]);
        return region.equals(Calibration.WORLD)
                ? solution.world(Fixtures.variable(column), period)
                : solution.value(Fixtures.variable(column), BENCHMARK.indexOf(region), period);
    }

    @ParameterizedTest
    @ValueSource(strings = {"equal", "negishi"})
    void coalitionsMatch(String weighting) {
        Solution nash = Fixtures.nash(BENCHMARK);
        CoalitionAnalysis analysis = new CoalitionAnalysis(
                nash,
                Fixtures.benchmark("cooperative_" + weighting).game().weights(),
                GameSolver.DEFAULT,
                Workers.allCores());
        Table structures = Fixtures.reference("oracle_coalitions");
        List<CoalitionAnalysis.Outcome> outcomes = analysis.allStructures(Progress.NONE);
        assertEquals(15, outcomes.size());
        for (CoalitionAnalysis.Outcome outcome : outcomes) {
            int row = row(structures, weighting, "structure", outcome.game().structure());
            for (int j = 0; j < 4; j++) {
                assertOracle(
                        structures.numbers("gain_" + BENCHMARK.names().get(j))[row],
                        outcome.gainsOverNash()[j],
                        "gain in row " + row);
            }
            assertOracle(structures.numbers("carbon_stock_2105")[row], outcome.carbonStock(), "stock in row " + row);
        }
        Table margins = Fixtures.reference("oracle_stability");
        List<Stability> tested = analysis.stability(analysis.allCoalitions(), Progress.NONE);
        assertEquals(11, tested.size());
        for (Stability each : tested) {
            int row = row(margins, weighting, "coalition", nash.game().nameOf(each.members()));
            assertEquals(margins.numbers("internal")[row] == 1, each.internal());
            assertEquals(margins.numbers("external")[row] == 1, each.external());
            assertEquals(margins.numbers("internal_with_transfers")[row] == 1, each.internalWithTransfers());
            assertEquals(margins.numbers("least_gain_from_staying")[row], each.leastGainFromStaying(), 1e-9);
            assertEquals(
                    margins.numbers("greatest_gain_from_joining")[row],
                    each.greatestGainFromJoining().orElse(Double.NaN),
                    1e-9);
            assertEquals(margins.numbers("surplus")[row], each.surplus(), 1e-9);
        }
    }

    private static int row(Table table, String weighting, String column, String name) {
        return IntStream.range(0, table.rowCount())
                .filter(row -> table.get("weights").text(row).equals(weighting)
                        && Set.of(table.get(column).text(row).split("\\|")).equals(Set.of(name.split("\\|"))))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void table2MatchesTheOracleAndThePaper() {
        Table table = Fixtures.reference("oracle_table2");
        Solution benchmark = Fixtures.nash(BENCHMARK);
        Solution printed = Fixtures.nash(Calibrations.PRINTED);
        assertEquals(78, table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            String column = table.get("variable").text(row);
            double ours = value(benchmark, column, table, row);
            double paper = table.numbers("paper")[row];
            assertOracle(table.numbers("benchmark")[row], ours, "benchmark in row " + row);
            assertOracle(table.numbers("printed")[row], value(printed, column, table, row), "printed in row " + row);
            double tolerance = column.startsWith("carbon")
                    ? 0.003 * paper
                    : Set.of("output", "consumption_per_head").contains(column) ? 0.005 * paper : 0.002;
            assertEquals(paper, ours, tolerance, "paper in row " + row);
        }
    }

    @Test
    void table3MatchesTheOracleAndThePaper() throws IOException {
        // Read as text, since the paper writes "eps" among its numbers.
        List<String> lines = Files.readAllLines(SharedData.path("regional/oracle_table3.csv"));
        TableBuilder cells = new TableBuilder(lines.getFirst().split(","));
        lines.stream().skip(1).forEach(line -> cells.row((Object[]) line.split(",")));
        Table table = cells.build();
        Solution base = Fixtures.nash(BENCHMARK);
        assertEquals(96, table.rowCount());
        for (int row = 0; row < table.rowCount(); row++) {
            boolean scaled = table.get("change").text(row).equals("x1.5");
            Calibration changed = BENCHMARK.changed(
                    GameParameter.named(table.get("parameter_changed").text(row)),
                    value -> scaled ? 1.5 * value : value + 0.05);
            String region = table.get("region").text(row);
            Variable rate = Fixtures.variable(table.get("control").text(row));
            double ours = new AbatementResponse(base, Fixtures.nash(changed))
                    .relativeChange(rate, BENCHMARK.indexOf(region), 5);
            String cell = table.get("printed_heading").text(row) + " " + region + " " + rate.column();
            assertOracle(Double.parseDouble(table.get("benchmark").text(row)), ours, cell);
            String paper = table.get("paper").text(row);
            if (paper.endsWith("eps")) {
                assertEquals(0, ours, 0.001, cell);
            } else if (!NOT_REPRODUCED.contains(cell)) {
                assertEquals(Double.parseDouble(paper), ours, 0.004, cell);
            }
        }
    }

    @Test
    void theShippedCalibrationsAreThoseOfTheReference() {
        assertEquals(
                BENCHMARK.regions(), RegionTable.merge(List.of(), Fixtures.reference("parameters_regions_benchmark")));
        assertEquals(
                Calibrations.PRINTED.regions(),
                RegionTable.merge(List.of(), Fixtures.reference("parameters_regions_printed")));
    }
}
