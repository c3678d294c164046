package org.isotherm.health.lifecycle;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.health.Reference;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.demography.ThesisDemography;
import org.isotherm.health.demography.ThesisScenario;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class GridSearchTest {
    private static final SearchGrids SMALL = new SearchGrids(new Grid(21, 2), new Grid(31, 3), new Grid(21, 2), 1);
    private static final Preferences PREFERENCES = Calibration.BASELINE.preferences();
    private static final double RATE = Calibration.BASELINE.interestRate();

    @ParameterizedTest
    @CsvSource({
        "CONSUMPTION_AND_LABOUR,1,,0.0178583,-86.4648791109,-85.5784318905,-84.7635908591,-13.522641695,-12.731133027,-12.1187700964",
        "CONSUMPTION,1,,0.040964438224,-86.4648791109,-85.6827994893,-84.845770925,-13.522641695,-12.7740396099,-12.1498517149",
        "CONSUMPTION,1,0.96,0.041963877033,-52.9523105265,-52.1790894239,-51.4162823949,-12.5136096205,-11.7731008908,-11.1699986272",
        "LABOUR,1,,0.142432306432,-86.4648791109,-85.798723646,-85.1607524114,-13.522641695,-12.8803887276,-12.2899150057",
        "NOTHING,1,,0.0,-86.4648791109,-85.4835302228,-84.5185090184,-13.522641695,-12.7082396937,-12.0694069977",
        "CONSUMPTION_AND_LABOUR,10,,0.0046583,-86.4648791109,-85.5518560573,-84.6348263942,-13.522641695,-12.7239965573,-12.0853206533",
        "CONSUMPTION,10,,0.020144205305,-86.4648791109,-85.5902925747,-84.6614187105,-13.522641695,-12.7547622151,-12.1079392033",
        // This slack is NumPy's with ties going to the lowest savings. The reference file has 0.01 less in one state.
        "LABOUR,10,,0.032034142012,-86.4648791109,-85.6632446605,-84.7476076183,-13.522641695,-12.8163917449,-12.1562300444",
        "NOTHING,10,,0.0,-86.4648791109,-85.4665591953,-84.4962500377,-13.522641695,-12.7080319551,-12.0688906768"
    })
    void givesTheReferenceValues(
            GridSearch.Searched searched,
            int refinement,
            Double discountFactor,
            double slack,
            double young0,
            double young1,
            double young2,
            double old0,
            double old1,
            double old2) {
        LifeCycle model = Models.oneState(
                discountFactor == null ? PREFERENCES : new Preferences(1.5, 2, discountFactor, 5),
                RATE,
                0,
                ThesisDemography.of(HealthProcess.BUILT_IN, ThesisScenario.INTERMEDIATE.exposure())
                        .meanSurvival());
        for (boolean howard : new boolean[] {false, true}) {
            GridPolicy policy = new GridSearch(searched, SMALL.refinedBy(refinement), howard)
                    .solve(model, Workers.ONE, Progress.NONE);
            Policy.ValueFunction values = policy.values(Progress.NONE);
            assertArrayEquals(
                    new double[] {young0, young1, young2, old0, old1, old2},
                    IntStream.range(0, 6)
                            .mapToDouble(i -> values.at(i / 3 * 59, 0, i % 3))
                            .toArray(),
                    1e-7);
            assertEquals(howard, policy.rounds() > 1);
            Diagnostics diagnostics = Models.diagnose(policy);
            assertEquals(slack, diagnostics.slack().getAverage(), 1e-6);
            assertTrue(diagnostics.bellman().getMax() > 1e-5, "A grid cannot match a continuous choice.");
        }
    }

    @ParameterizedTest
    @EnumSource(GridSearch.Searched.class)
    void keepsTheAccountsWithRetirementAndHealth(GridSearch.Searched searched) {
        Cohort cohort = Cohort.of(
                Models.solve(
                        new GridSearch(
                                searched,
                                new SearchGrids(new Grid(41, 12), new Grid(61, 3), new Grid(41, 2), 10),
                                false),
                        Models.model(Calibration.EXTENDED, ThesisScenario.INTERMEDIATE)),
                Progress.NONE);
        assertEquals(0, cohort.accountsGap(), 1e-9);
        assertTrue(
                cohort.welfare() < 154.1482 && cohort.welfare() > 152.5,
                "No search beats the optimum: " + cohort.welfare());
    }

    @Test
    void reportsStatesWithNoChoice() {
        Policy policy = Models.solve(
                new GridSearch(
                        GridSearch.Searched.CONSUMPTION_AND_LABOUR,
                        new SearchGrids(new Grid(21, 20), new Grid(7, 3), new Grid(11, 2), 2),
                        true),
                Models.model(Calibration.EXTENDED, ThesisScenario.HISTORICAL));
        assertTrue(Models.diagnose(policy).infeasibleStates() > 0);
        assertTrue(assertThrows(SolveException.class, () -> policy.choose(80, 0, 0))
                .getMessage()
                .contains("At age 100"));
    }

    private static ThesisReplication thesis() {
        return ThesisReplication.of(
                HealthProcess.BUILT_IN,
                ThesisScenario::exposure,
                PREFERENCES,
                RATE,
                1_450_000,
                ThesisReplication.GRIDS,
                Progress.NONE);
    }

    @Test
    void replicatesTheThesis() {
        ThesisReplication thesis = thesis();
        assertEquals(113_482.54, thesis.incomeLoss(), 1);
        assertArrayEquals(
                new double[] {1_505_486, 1_461_420, 1_399_566, 1_347_938},
                thesis.outcomes().values().stream()
                        .mapToDouble(ThesisReplication.Outcome::income)
                        .toArray(),
                1);
        assertArrayEquals(
                new double[] {69.328954, 64.549357, 60.327728, 57.043318},
                thesis.outcomes().values().stream()
                        .mapToDouble(outcome -> outcome.demography().meanAgeAtDeath())
                        .toArray(),
                1e-6);
    }

    @ParameterizedTest
    @CsvSource({"mean_survival,0.004", "survivors,0.01", "cumulative_income,2000"})
    void matchesTheAuthorsFigures(String figure, double tolerance) {
        Table points = Reference.table("thesis_figure_points.csv", "figure", figure);
        ThesisReplication thesis = thesis();
        for (int row = 0; row < points.rowCount(); row++) {
            ThesisReplication.Outcome outcome = thesis.outcomes()
                    .get(ThesisScenario.valueOf(points.get("scenario").text(row).toUpperCase(Locale.ROOT)));
            double[] curve = Map.of(
                            "mean_survival",
                            outcome.demography().meanSurvival(),
                            "survivors",
                            outcome.demography().survivors(),
                            "cumulative_income",
                            outcome.cumulativeIncome())
                    .get(figure);
            assertEquals(points.numbers("value")[row], curve[(int) points.numbers("age")[row] - 1], tolerance);
        }
    }
}
