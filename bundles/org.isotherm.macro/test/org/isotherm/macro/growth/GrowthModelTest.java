package org.isotherm.macro.growth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import org.isotherm.data.Table;
import org.isotherm.macro.Reference;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.values.DamageFunction;
import org.isotherm.values.WarmingPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class GrowthModelTest {
    /** The world's damage function as Bilal and Känzig (2026) publish it. */
    private static final DamageFunction PUBLISHED =
            new DamageCurve(-4.65689547485198, 0.434769808978, 0.011194980534098).function();

    @ParameterizedTest
    @CsvSource({"PWT,gshock_plS", "BU,gshock_plL", "local,lcshock_plS", "transitory,gshock_plS"})
    void bothSolversMatchTheReference(String damages, String file) {
        Table response = Reference.table("published/" + file + ".csv");
        DamageFit fit = new DamageTarget(
                        Reference.responses(response, 3), damages.equals("transitory"), OptionalDouble.empty())
                .fit(Economy.PRESET);
        Table cases = Reference.table("derived/model_cases.csv");
        Map<String, Double> expected = new HashMap<>();
        for (int row = 0; row < cases.rowCount(); row++) {
            if (cases.get("damages").text(row).equals(damages)) {
                expected.put(cases.get("quantity").text(row), cases.numbers("value")[row]);
            }
        }
        assertEquals(1, fit.squaredError() / expected.get("ssr"), 5e-4);
        assertEquals(expected.get("A_times_C"), fit.curve().initialSlope(), 1e-4);
        assertEquals(expected.get("B_plus_half_C"), fit.curve().effectiveDecay(), 5e-4);
        for (int h : new int[] {2, 6, 10}) {
            assertEquals(expected.get("fit_output_h" + h), fit.output()[h], 0.01);
            assertEquals(expected.get("fit_capital_h" + h), fit.capital()[h], 0.01);
        }
        CarbonPulse pulse = new CarbonPulse(damages.equals("local") ? 0.8 : 0.1, CarbonPulse.PRESET.worldConsumption());
        Map.of("grid", new GridSolver(1000), "path1", new PathSolver(1), "path12", new PathSolver(12))
                .forEach((name, solver) -> {
                    GrowthModel model =
                            new GrowthModel(Economy.PRESET, fit.curve().function(), 1, solver);
                    WarmingEffects effects = model.effects(GrowthModel.formulaWarming(2), Progress.NONE);
                    assertEquals(expected.get(name + "_welfare_2024"), effects.welfare()[0], 0.01);
                    assertEquals(expected.get(name + "_consumption_2024"), effects.consumption()[0], 0.01);
                    assertEquals(expected.get(name + "_capital_2050"), effects.capital()[26], 0.01);
                    assertEquals(expected.get(name + "_output_2100"), effects.output()[76], 0.01);
                    assertEquals(1, model.socialCost(pulse, Progress.NONE) / expected.get(name + "_scc"), 5e-4);
                    assertEquals(1, model.marginalSocialCost(pulse) / expected.get("scc_marginal"), 5e-4);
                });
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.5, 1, 2})
    void theSolversAgreeAtAnyRiskAversion(double riskAversion) {
        Economy economy = new Economy(0.03, riskAversion, 0.33, 0.08);
        GrowthModel grid = new GrowthModel(economy, PUBLISHED, 1, new GridSolver(2000));
        GrowthModel path = new GrowthModel(economy, PUBLISHED, 1, new PathSolver(12));
        WarmingPath warming = GrowthModel.formulaWarming(2);
        assertEquals(
                grid.effects(warming, Progress.NONE).welfare()[0],
                path.effects(warming, Progress.NONE).welfare()[0],
                0.3);
        assertEquals(
                1,
                grid.socialCost(CarbonPulse.PRESET, Progress.NONE) / path.socialCost(CarbonPulse.PRESET, Progress.NONE),
                0.005);
    }

    @Test
    void aSmallPulseCostsTheMarginalAmount() {
        GrowthModel model = new GrowthModel(Economy.PRESET, PUBLISHED, 1, new PathSolver(1));
        CarbonPulse pulse = new CarbonPulse(1e-4, CarbonPulse.PRESET.worldConsumption());
        assertEquals(1, model.socialCost(pulse, Progress.NONE) / model.marginalSocialCost(pulse), 1e-4);
    }

    @Test
    void namesEveryBadParameterAtOnce() {
        String message = assertThrows(InputException.class, () -> new Economy(0, 1, 1.5, Double.NaN))
                .getMessage();
        assertTrue(
                message.contains("discountRate")
                        && message.contains("capital share")
                        && message.contains("depreciation"),
                message);
    }
}
