package org.isotherm.macro.growth;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.isotherm.data.Table;
import org.isotherm.macro.Reference;
import org.isotherm.macro.projection.ShockResponse;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.values.WarmingPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Against the authors' tables of the model, whose losses are positive. */
class PublishedModelTest {
    private static final WarmingPath WARMING = GrowthModel.formulaWarming(2);

    private static GrowthModel model(DamageCurve curve) {
        return new GrowthModel(Economy.PRESET, curve.function(), 1, new GridSolver(1000));
    }

    /** Region 0 is the world. The row that the file calls C holds B + C. */
    private static DamageCurve published(int region) {
        double[] values = Reference.column(Reference.table("published/model_damage_parameters.csv"), region + 1);
        return new DamageCurve(values[0], values[1], values[2] - values[1]);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7, 8, 9})
    void damageFunctionsAndOutputPaths(int region) {
        ShockResponse responses = region == 0
                ? Reference.responses(Reference.table("published/gshock_plS.csv"), 3)
                : Reference.responses(Reference.table("published/gshock_plS_regions.csv"), 2 * region + 1);
        DamageCurve own = new DamageTarget(
                        responses, false, region == 0 ? OptionalDouble.empty() : OptionalDouble.of(0.25))
                .fit(Economy.PRESET)
                .curve();
        double[] effects = Reference.column(Reference.table("published/model_damage_functions.csv"), region + 1);
        assertArrayEquals(effects, Arrays.copyOf(own.function().effects(), effects.length), 2e-5);
        assertEquals(1, own.initialSlope() / published(region).initialSlope(), 0.002);
        assertEquals(published(region).effectiveDecay(), own.effectiveDecay(), 5e-4);
        assertEquals(List.of(1, 6, 8).contains(region), own.tailShare() > 0.25 - 1e-6);
        double[] path = Reference.column(Reference.table("published/model_output_paths.csv"), region + 1);
        assertArrayEquals(
                path,
                Arrays.copyOf(
                        Vectors.scaled(
                                model(published(region))
                                        .effects(WARMING, Progress.NONE)
                                        .output(),
                                0.01),
                        path.length),
                1e-8);
        assertArrayEquals(
                path,
                Arrays.copyOf(
                        Vectors.scaled(
                                model(own).effects(WARMING, Progress.NONE).output(), 0.01),
                        path.length),
                1e-4);
    }

    private static void assertBaseline(
            GrowthModel model, int firstRow, double pulseSize, double tolerance, double costTolerance) {
        Table baseline = Reference.table("published/model_baseline.csv");
        WarmingEffects effects = model.effects(WARMING, Progress.NONE);
        for (int row = firstRow; row < firstRow + 5; row++) {
            int t = (int) baseline.numbers("Year")[row] - Economy.FIRST_YEAR;
            assertEquals(baseline.numbers("Yp")[row], -effects.output()[t], tolerance);
            assertEquals(baseline.numbers("welfare")[row], -effects.welfare()[t], tolerance);
            assertEquals(baseline.numbers("Kp")[row], -effects.capital()[t], tolerance);
            assertEquals(baseline.numbers("Ep")[row], -effects.consumption()[t], tolerance);
        }
        assertEquals(
                Numbers.parse(baseline.get("SCC").text(firstRow)),
                model.socialCost(new CarbonPulse(pulseSize, CarbonPulse.PRESET.worldConsumption()), Progress.NONE),
                costTolerance);
    }

    @Test
    void theGridSolverGivesTheBaselineFromThePublishedDamages() {
        assertBaseline(model(published(0)), 0, 0.1, 1e-4, 0.02);
    }

    @ParameterizedTest
    @CsvSource({"gshock_plS,0,0.1,0.005,0.1", "gshock_plL,5,0.1,0.005,0.1", "lcshock_plS,10,0.8,0.03,0.4"})
    void ourOwnFitGivesTheBaseline(String file, int row, double pulseSize, double tolerance, double costTolerance) {
        ShockResponse responses = Reference.responses(Reference.table("published/" + file + ".csv"), 3);
        GrowthModel model = model(new DamageTarget(responses, false, OptionalDouble.empty())
                .fit(Economy.PRESET)
                .curve());
        assertBaseline(model, row, pulseSize, tolerance, costTolerance);
        Table baseline = Reference.table("published/model_baseline.csv");
        ToDoubleFunction<String> published =
                column -> Numbers.parse(baseline.get(column).text(row));
        WarmingEffects effects = model.effects(WARMING, Progress.NONE);
        assertEquals(published.applyAsDouble("Peak_dmg"), model.damages().peakDamage(), 0.002);
        assertEquals(published.applyAsDouble("LR_RF_1C_gdp"), -responses.longRunEffect(), 0.02);
        assertEquals(published.applyAsDouble("LR_model_1C_gdp"), -effects.output()[299] / effects.warming()[299], 0.02);

        GrowthModel path = new GrowthModel(Economy.PRESET, model.damages(), 1, new PathSolver(12));
        effects = path.effects(WARMING, Progress.NONE);
        assertEquals(published.applyAsDouble("welfare"), -effects.welfare()[0], 0.15);
        assertEquals(baseline.numbers("Yp")[row + 2], -effects.output()[76], 0.15);
        assertEquals(
                1,
                path.socialCost(new CarbonPulse(pulseSize, CarbonPulse.PRESET.worldConsumption()), Progress.NONE)
                        / published.applyAsDouble("SCC"),
                0.003);
    }

    @Test
    void nearbyLogarithmsLoseNoPrecision() {
        NearbyLogarithms logarithms = new NearbyLogarithms(1);
        for (double x = 1e-4; x < 100; x *= 1.007) {
            double[] value = {x};
            logarithms.replace(value);
            assertEquals(Math.log(x), value[0], 4e-15);
        }
    }
}
