package org.isotherm.valuation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.numerics.Vectors;
import org.isotherm.valuation.cost.Cost;
import org.isotherm.valuation.cost.CostSettings;
import org.isotherm.valuation.cost.Discounting;
import org.isotherm.valuation.cost.Pulse;
import org.isotherm.valuation.cost.PulseResponse;
import org.isotherm.valuation.economy.Economies;
import org.isotherm.valuation.emissions.Gas;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.Warming;
import org.junit.jupiter.api.Test;

/** The manual's path from the cost in Bilal and Känzig's own model to the one here, one assumption at a time. */
class BilalKanzigTest {
    /** Their pulse of 100 Gt of carbon, made small enough to be marginal. */
    private static final double SHRINK = 1e-7;

    private static final Pulse PULSE = new Pulse(Gas.CO2, 2020, SHRINK * 366.7e9);
    private static final double OUTPUT = 215.97826e12;
    private static final Discounting CONSTANT = Discounting.constant(0.02);
    private static final Warming NONE = new Warming(new double[Warming.YEARS]);

    private static double theirWarming(int t) {
        return t < 0
                ? 0
                : SHRINK
                        * (0.1724311 * (Math.exp(-0.0826397 * t) - Math.exp(-0.2368272 * t))
                                - 0.1712109 * Math.expm1(-0.2368272 * t));
    }

    private static PulseResponse theirClimate() {
        return new PulseResponse(
                PULSE,
                List.of(new PulseResponse.Member(
                        "theirs",
                        NONE,
                        new Warming(IntStream.rangeClosed(1750, 2300)
                                .mapToDouble(year -> theirWarming(year - 2020))
                                .toArray()))));
    }

    private static EconomicScenario still(double output) {
        return Economies.read(
                "still",
                Cases.table("region,year,population,income;World,2020,1,1;World,2300,1,1"),
                Economies.Layout.USUAL,
                output / 1e6,
                0);
    }

    private static Cost cost(PulseResponse response, EconomicScenario economy, Discounting rule) {
        return Cases.cost(response, economy, CostSettings.of(rule), Cases.LAGGED);
    }

    @Test
    void theirTimingAndTailGiveTheirMarginalCost() {
        Cost ours = cost(theirClimate(), still(OUTPUT), CONSTANT);
        assertEquals(1, ours.headline().certaintyEquivalent() / 1249.91, 1e-5);
        // They discount each year once more, and go on for ever. By 2300 the damage no longer changes.
        double tail = ours.marginalDamages()[280] * Math.pow(1.02, -281) / 0.02;
        double retimed = ours.headline().certaintyEquivalent() / 1.02 + tail;
        assertEquals(1, retimed / theirMarginalCost(), 1e-5);
        assertEquals(12_305, Math.round(10 * retimed));
    }

    @Test
    void eachAssumptionMovesTheCostAsTheManualSays() {
        PulseResponse alone = new PulseResponse(
                Cases.CO2_IN_2020.pulse(),
                Cases.CO2_IN_2020.members().stream()
                        .map(member -> new PulseResponse.Member(
                                member.name(),
                                NONE,
                                new Warming(IntStream.rangeClosed(1750, 2300)
                                        .mapToDouble(year -> member.with().at(year)
                                                - member.without().at(year))
                                        .toArray())))
                        .toList());
        assertArrayEquals(
                new double[] {996, 803, 535, 1411, 2791},
                Stream.of(
                                cost(alone, still(OUTPUT), CONSTANT),
                                cost(Cases.CO2_IN_2020, still(OUTPUT), CONSTANT),
                                cost(Cases.CO2_IN_2020, still(Cases.ECONOMY.worldOutput()[0]), CONSTANT),
                                cost(Cases.CO2_IN_2020, Cases.ECONOMY, CONSTANT),
                                cost(Cases.CO2_IN_2020, Cases.ECONOMY, Discounting.EPA_2))
                        .mapToDouble(cost -> cost.headline().certaintyEquivalent())
                        .toArray(),
                0.5);
    }

    /** The formula of their model, with no part of the valuation in it. */
    private static double theirMarginalCost() {
        double[] effects = Vectors.convolve(
                IntStream.range(0, 299)
                        .mapToDouble(BilalKanzigTest::theirWarming)
                        .toArray(),
                Cases.LAGGED_EFFECTS.effects());
        double discounted = IntStream.range(1, 300)
                        .mapToDouble(t -> Math.pow(1.02, -t - 1) * effects[t - 1])
                        .sum()
                + Math.pow(1.02, -300) * effects[298] / 0.02;
        return -discounted * OUTPUT / PULSE.tonnes();
    }
}
