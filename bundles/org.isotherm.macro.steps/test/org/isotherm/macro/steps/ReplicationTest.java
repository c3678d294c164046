package org.isotherm.macro.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.isotherm.data.Table;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Run;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The replication example against the authors' results, and against values that were derived apart from this code. */
class ReplicationTest {
    private static final String[] BOOTSTRAPS = {
        "bootstrap-pwt", "bootstrap-bu", "bootstrap-pwt-shock", "bootstrap-bu-shock", "var-pwt", "var-bu"
    };
    private static Run run;

    @BeforeAll
    static void runOnce() {
        run = Studies.run(
                "example:replication", Optional.of(SharedData.path("macro/inputs")), "scc-distribution.marginal=true");
    }

    private static Table table(String step, String name) {
        return Studies.result(run, step).table(name);
    }

    @Test
    void skipsOnlyWhatNeedsThePwtPanel() {
        assertEquals(List.of(), Studies.failures(run));
        for (String step : run.steps()) {
            boolean needsPanel = run.plan().graph().withUpstream(List.of(step)).contains("pwt-panel");
            assertEquals(
                    needsPanel ? Outcome.Status.SKIPPED : Outcome.Status.DONE,
                    run.outcome(step).status(),
                    step);
        }
    }

    @Test
    void theComparisonNeedsOnlyTheAuthorsOwnFiles() {
        assertFalse(run.plan().graph().needs("comparison", "world-output"));
        Table comparison = table("comparison", "numbers");
        for (int row = 0; row < comparison.rowCount(); row++) {
            String name = comparison.get("result").text(row);
            double tolerance =
                    name.startsWith("Local") ? 0.4 : name.endsWith("SCC") ? 0.1 : name.contains("2100") ? 0.01 : 0.005;
            assertEquals(0, comparison.numbers("difference")[row], tolerance, name);
        }
    }

    @ParameterizedTest
    @CsvSource({"PWT,pwt", "BU,bu"})
    void predictability(String sample, String step) {
        assertArrayEquals(
                Studies.rows(Studies.reference("published/granger.csv"), sample).numbers("p_value"),
                table(step + "-predictability", "tests").numbers("p_value"),
                6e-4);
    }

    @ParameterizedTest
    @CsvSource({"ts-pwt,gshock_tsS", "ts-bu,gshock_tsL", "pl-bu,gshock_plL"})
    void baselines(String step, String file) {
        Table expected = Studies.reference("published/" + file + ".csv");
        Map.of("temperature", 1, "response", 3).forEach((name, column) -> {
            assertArrayEquals(
                    Studies.column(expected, column), table(step, name).numbers("estimate"), 1e-5);
            assertArrayEquals(
                    Studies.column(expected, column + 1), table(step, name).numbers("standard_error"), 1e-5);
        });
    }

    @ParameterizedTest
    @CsvSource({
        "PL-BU/onestep,pl-bu-shocks,one step",
        "PL-BU/firstdiff,pl-bu-shocks,first difference",
        "PL-BU/p2,pl-bu-lags,p = 2",
        "PL-BU/p8,pl-bu-lags,p = 8",
        "PL-BU/1860-1928,pl-bu-samples,1860-1928",
        "TS-BU/1940-2019,ts-bu-variants,1940-2019",
        "TS-PWT/1980-2019,ts-pwt-variants,1980-2019"
    })
    void publishedVariants(String name, String step, String variant) {
        Studies.assertCase(
                "published/lp_variants.csv", name, Studies.rows(table(step, "response"), variant), "estimate", 1e-5);
    }

    @ParameterizedTest
    @CsvSource({
        "TS-PWT/onestep,ts-pwt-variants,one step",
        "TS-BU/onestep,ts-bu-variants,one step",
        "PL-BU/weighted,pl-bu-samples,weighted",
        "PL-BU/pretrend,pl-bu-lags,before the shock",
        "PL-BU/hp,pl-bu-shocks,HP filter"
    })
    void derivedVariants(String name, String step, String variant) {
        Studies.assertCase(
                "derived/lp_cases.csv", name, Studies.rows(table(step, "response"), variant), "estimate", 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"PWT,pwt,bkly", "BU,bu,noaa"})
    void splitsFeedbackAndUncorrectedVar(String sample, String step, String source) {
        String derived = "derived/lp_cases.csv";
        Map.of("pos", "sign: positive", "neg", "sign: negative", "small", "size: small", "big", "size: big")
                .forEach((name, label) -> Studies.assertCase(
                        derived,
                        "TS-" + sample + "/" + name,
                        Studies.rows(
                                table("ts-" + step + "-splits", "response"), label + " gtmp_" + source + "_aw_dtfe2s"),
                        "estimate",
                        1e-4));
        Map.of("YY", "output", "TY", "temperature")
                .forEach((name, table) -> Studies.assertCase(
                        "published/lp_variants.csv",
                        "FEEDBACK-" + sample + "/" + name,
                        table(step + "-feedback", table),
                        "estimate",
                        1e-5));
        List.of("CO2", "CO2+CH4", "CO2+CH4+SO2")
                .forEach(gases -> Studies.assertCase(
                        derived,
                        "FEEDBACK-" + sample + "/" + gases,
                        table(step + "-feedback", "response"),
                        gases,
                        1e-4));
        Map.of("gdp", "response", "temperature", "temperature")
                .forEach((name, table) -> Studies.assertCase(
                        derived, "VAR-" + sample + "/" + name, table("var-" + step, table), "uncorrected", 1e-4));
    }

    private static Run part(String assignment, String... steps) {
        return Studies.runPart(assignment, (_, step) -> List.of(steps).contains(step));
    }

    @Test
    void bootstrapBandsAtBothLevelsAndUnderAnotherKey() {
        Run narrow = part("*.confidence=90", BOOTSTRAPS);
        Run otherKey = part("*.key=2026", Arrays.copyOf(BOOTSTRAPS, 4));
        for (String line : List.of(
                "bootstrap-pwt transitory bootci_gshock_trans_tsS",
                "bootstrap-bu response bootci_gshock_tsL",
                "bootstrap-bu transitory bootci_gshock_trans_tsL",
                "bootstrap-pwt-shock response bootci_gshock_tsS_su",
                "bootstrap-pwt-shock transitory bootci_gshock_trans_tsS_su",
                "bootstrap-bu-shock response bootci_gshock_tsL_su",
                "bootstrap-bu-shock transitory bootci_gshock_trans_tsL_su",
                "var-pwt response varS_gshock_y",
                "var-pwt temperature varS_gshock_t",
                "var-bu response varL_gshock_y",
                "var-bu temperature varL_gshock_t")) {
            String[] words = line.split(" ");
            Table expected = Studies.reference("published/" + words[2] + ".csv");
            Table wide = table(words[0], words[1]);
            assertArrayEquals(expected.numbers("b"), wide.numbers("estimate"), 1e-4, line);
            Map.of("up", "upper", "lo", "lower").forEach((theirs, ours) -> {
                assertArrayEquals(expected.numbers(theirs + "1b"), wide.numbers(ours), 1e-4, line);
                assertArrayEquals(
                        expected.numbers(theirs + "2b"),
                        Studies.result(narrow, words[0]).table(words[1]).numbers(ours),
                        1e-4,
                        line);
                for (int h = 0; h <= 10 && otherKey.steps().contains(words[0]); h++) {
                    assertEquals(
                            expected.numbers(theirs + "1b")[h],
                            Studies.result(otherKey, words[0]).table(words[1]).numbers(ours)[h],
                            0.08 * (wide.numbers("upper")[h] - wide.numbers("lower")[h]),
                            line);
                }
            });
        }
    }

    private static double derived(String damages, String quantity) {
        Table cases = Studies.rows(Studies.reference("derived/model_cases.csv"), damages);
        return Studies.rows(cases.select(List.of("quantity", "value")), quantity)
                .numbers("value")[0];
    }

    @ParameterizedTest
    @CsvSource({"PWT,global", "local,local"})
    void standardErrorsOfTheModel(String damages, String step) {
        assertEquals(
                derived(damages, "grid_se_welfare_2024"), table(step, "bands").numbers("welfare_se")[0], 0.01);
        assertEquals(
                derived(damages, "grid_se_output_2100"), table(step, "bands").numbers("output_se")[76], 0.01);
        Quantity.Interval band =
                Studies.result(run, step).quantity("scc").interval().orElseThrow();
        assertEquals(1, (band.upper() - band.lower()) / 2 / 1.959964 / derived(damages, "grid_se_scc"), 5e-4);
    }

    @Test
    void retrospective() {
        for (int year : new int[] {2019, 2020, 2040}) {
            assertEquals(
                    derived("PWT", "retro_output_" + year),
                    table("retrospective", "output").numbers("output")[year - 1960],
                    0.01);
        }
        assertEquals(
                derived("PWT", "retro_mean_growth_share"),
                Studies.result(run, "retrospective").quantity("growth_share").value(),
                0.01);
    }

    @ParameterizedTest
    @CsvSource({"PWT,global", "BU,long-run", "local,local", "transitory,transitory"})
    void sensitivity(String damages, String scenario) {
        Table expected = Studies.rows(Studies.reference("derived/model_sensitivity.csv"), damages);
        String step = scenario + "-sensitivity";
        Result result = Studies.result(
                part(step + ".discountRates=0.01,0.015,0.02,0.025,0.03,0.035,0.039,0.04,0.041,0.045,0.05", step), step);
        for (int row = 0; row < expected.rowCount(); row++) {
            boolean byRate = expected.numbers("warming_2100")[row] == 3;
            Table ours = Studies.rows(
                    result.table(byRate ? "discount-rate" : "warming"),
                    expected.get(byRate ? "rho" : "warming_2100").text(row));
            assertEquals(expected.numbers("welfare_2024")[row], ours.numbers("welfare")[0], 0.01);
            assertEquals(expected.numbers("output_2100")[row], ours.numbers("output_2100")[0], 0.01);
            assertEquals(1, ours.numbers("scc")[0] / expected.numbers("scc")[row], 5e-4);
        }
    }
}
