package org.isotherm.regional.calibration;

import static org.isotherm.regional.Fixtures.BENCHMARK;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.InputException;
import org.isotherm.values.DamageFunction;
import org.junit.jupiter.api.Test;

class CalibrationTest {
    private static String refusal(Runnable action) {
        return assertThrows(InputException.class, action::run).getMessage();
    }

    @Test
    void oneErrorNamesEveryBadValue() {
        Region bad = BENCHMARK
                .regions()
                .getFirst()
                .with(RegionParameter.DISCOUNT_RATE, -1)
                .with(RegionParameter.CARBON_COST_EXPONENT, 1)
                .with(RegionParameter.CAPITAL_2005, Double.NaN);
        String message = refusal(() -> new Calibration(
                0, ProductivityLaw.DIVIDE, BENCHMARK.world().with(WorldParameter.CARBON_DECAY, 2), List.of(bad)));
        for (String part : List.of(
                "periods", "carbonDecay", "West: discountRate", "West: carbonCostExponent", "West: capital2005")) {
            assertTrue(message.contains(part), message);
        }
    }

    @Test
    void concentrationCountsTheCrowdedCells() {
        assertEquals(1.0 / 60, Concentration.of(new double[] {0, 10, 50, 200, 40, 0, 300, 0}, 240), 1e-15);
        double[] uniform = new double[1000];
        Arrays.fill(uniform, 0.1);
        assertEquals(0.5, Concentration.of(uniform, 2));
        assertTrue(refusal(() -> Concentration.of(new double[] {1, -1}, 1)).contains("negative"));
        assertTrue(refusal(() -> Concentration.of(new double[2], 1)).contains("Nobody"));
        assertTrue(refusal(() -> Concentration.of(uniform, 0)).contains("area"));
    }

    @Test
    void aTableOfRegionsReadsBackAndCanReplaceSomeValues() {
        assertEquals(BENCHMARK.regions(), RegionTable.merge(List.of(), RegionTable.of(BENCHMARK.regions())));
        Table byParameter = new TableBuilder("name", "India", "unit")
                .row("rho", 0.2, "per decade")
                .build();
        assertEquals(
                BENCHMARK
                        .changed(RegionParameter.DISCOUNT_RATE, _ -> 0.2, List.of("India"))
                        .regions(),
                RegionTable.merge(BENCHMARK.regions(), byParameter));
    }

    @Test
    void aBadTableIsRefusedByName() {
        assertTrue(refusal(() -> RegionTable.merge(
                        List.of(),
                        new TableBuilder("region", "discountRat").row("A", 1).build()))
                .contains("Did you mean 'discountRate'"));
        assertTrue(refusal(() -> RegionTable.merge(
                        List.of(),
                        new TableBuilder("region", "psi_2005").row("A", "high").build()))
                .contains("'high'"));
        assertTrue(refusal(() -> RegionTable.merge(
                        List.of(),
                        new TableBuilder("region", "rho")
                                .row("A", 1)
                                .row("A", 2)
                                .build()))
                .contains("twice"));
        assertTrue(refusal(() -> BENCHMARK.withRegions(RegionTable.merge(
                        List.of(), new TableBuilder("region", "rho").row("A", 1).build())))
                .contains("A: population2005 (N_2005) must be positive, but is missing"));
    }

    @Test
    void blankValuesCannotBeScaledAndGainsCannotBeLinked() {
        assertTrue(refusal(() -> BENCHMARK.changed(RegionParameter.PRODUCTIVITY_2005, value -> 2 * value))
                .contains("is empty"));
        assertTrue(refusal(() -> new DamageLink(new DamageFunction(new double[] {0.1, -0.1}), 3))
                .contains("lower productivity"));
    }
}
