package org.isotherm.health.demography;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.health.Reference;
import org.isotherm.health.lifecycle.Calibration;
import org.isotherm.health.regression.Link;
import org.isotherm.numerics.SolveException;
import org.isotherm.values.WarmingPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DemographyTest {
    private static final HealthProcess PROCESS = HealthProcess.BUILT_IN;

    @Test
    void givesTheAuthorsTransitions() {
        Table points = Reference.table("thesis_transition_points.csv");
        for (int row = 0; row < points.rowCount(); row++) {
            double[] next = PROCESS.transitions(
                    (int) points.numbers("from")[row] - 1,
                    PROCESS.proxyAt(points.numbers("age")[row], points.numbers("temperature")[row]));
            for (int k = 0; k < next.length; k++) {
                assertEquals(points.numbers("p" + (k + 1))[row], next[k], 1e-9);
            }
        }
    }

    @Test
    void givesTheReferenceKernel() {
        double[][] expected = {
            {0.643335243164, 0.34913901069, 0.0, 0.00493621776646, 0.0},
            {0.0864626027989, 0.678928235753, 0.218415684779, 0.00772173035535, 0.00198125906524},
            {0.00559761042188, 0.149451034998, 0.654002749183, 0.166593186979, 0.00881891267949},
            {0.00114407865536, 0.0079035775955, 0.19058696524, 0.639967733019, 0.124092379041},
            {0.0, 0.00254269478815, 0.00574956471051, 0.230020808195, 0.675597871131}
        };
        YearlyKernel kernel = YearlyKernel.of(PROCESS, 70, 0.61);
        IntStream.range(0, expected.length)
                .forEach(h -> assertArrayEquals(expected[h], kernel.probabilities()[h], 1e-8));
        assertEquals(
                79.6423878768,
                Calibration.BASELINE.lifeTable(PROCESS, _ -> 0.61).lifeExpectancy(),
                1e-8);
        assertEquals(
                73.0031070741,
                Calibration.BASELINE
                        .lifeTable(PROCESS.takenAsYearly(), _ -> 0.61)
                        .lifeExpectancy(),
                1e-8);
    }

    @ParameterizedTest
    @EnumSource(ThesisScenario.class)
    void givesTheReferenceCurves(ThesisScenario scenario) {
        Table expected = Reference.table("reference_demography.csv", "scenario", scenario.label());
        LifeTable table = Calibration.BASELINE.lifeTable(PROCESS, scenario.exposure());
        ThesisDemography thesis = ThesisDemography.of(PROCESS, scenario.exposure());
        Map.of(
                        "temperature",
                        table.temperatures(),
                        "S",
                        table.survivors(),
                        "mean_health",
                        table.meanHealth(),
                        "thesis_mean_survival",
                        thesis.meanSurvival(),
                        "thesis_survivors",
                        thesis.survivors())
                .forEach((column, values) -> assertArrayEquals(expected.numbers(column), values, 1e-8, column));
    }

    @Test
    void probabilitiesWithNoSquareRootAreAnError() {
        HealthProcess flipping = new HealthProcess(
                PROCESS.proxy(),
                new double[] {-2, 0, 0},
                new double[] {-9, -7, -5, -3},
                PROCESS.survival(),
                Link.LOGIT,
                2,
                Optional.empty());
        assertTrue(assertThrows(SolveException.class, () -> YearlyKernel.of(flipping, 60, 1))
                .getMessage()
                .contains("At age 60"));
    }

    @Test
    void aCohortMeetsTheYearsOfAPath() {
        Exposure exposure = Exposure.of(
                        new WarmingPath(new double[] {2000, 2100}, new double[] {1, 3}, "1900"), 2000, -0.25)
                .rescaled(0.1, 0.5);
        assertArrayEquals(
                new double[] {0.475, 0.975, 1.475},
                IntStream.of(1, 51, 120).mapToDouble(exposure::at).toArray(),
                1e-12);
    }
}
