package org.isotherm.valuation.climate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.numerics.Vectors;
import org.isotherm.valuation.Cases;
import org.isotherm.valuation.builtin.BuiltIn;
import org.junit.jupiter.api.Test;

/** Recomputes, from the shipped members, the 5th, 50th and 95th percentiles that the manual says they reach. */
class CalibrationTest {
    private static final Members MEMBERS = Members.builtIn(Calibration.V1);
    private static final List<MemberParameter> CAPACITIES =
            List.of(MemberParameter.CAPACITY1, MemberParameter.CAPACITY2, MemberParameter.CAPACITY3);

    /** The zettajoules in one W/m² over the Earth for a year. */
    private static final double ZETTAJOULES = 16.1;

    /** To the last digit that is given. */
    private static void assertReaches(double[] values, double digit, double... wanted) {
        assertArrayEquals(
                wanted,
                DoubleStream.of(5, 50, 95)
                        .map(percent -> Cases.percentile(values, percent))
                        .toArray(),
                digit / 2);
    }

    @Test
    void sensitivity() {
        assertReaches(MEMBERS.get(MemberParameter.CLIMATE_SENSITIVITY), 0.01, 2.02, 3.00, 4.99);
    }

    @Test
    void transientResponse() {
        // With capacities this many times as large, a step is that fraction of a year, and the forcing rises smoothly.
        int steps = 50;
        Table slower = BuiltIn.MEMBERS.table();
        for (MemberParameter capacity : CAPACITIES) {
            slower = slower.with(new NumberColumn(capacity.column(), Vectors.scaled(MEMBERS.get(capacity), steps)));
        }
        EnergyBalance heat = new EnergyBalance(Members.of(slower));
        for (int step = 0; step < 70 * steps; step++) {
            heat.advance(Vectors.scaled(
                    MEMBERS.get(MemberParameter.CO2_SCALE), EnergyBalance.DOUBLING * (step + 0.5) / (70 * steps)));
        }
        assertReaches(heat.layer(0), 0.01, 1.20, 1.80, 2.40);
    }

    @Test
    void recentWarming() {
        assertReaches(Cases.RUN.warmingIn(2001, 2020), 0.01, 0.84, 0.99, 1.10);
    }

    @Test
    void aerosols() {
        assertReaches(
                Vectors.scaled(
                        MEMBERS.get(MemberParameter.AEROSOL_SCALE),
                        StatUtils.mean(Cases.SCENARIO.aerosol(), 2005 - 1750, 10)),
                0.01,
                -2.01,
                -1.29,
                -0.57);
    }

    @Test
    void heatGain() {
        EnergyBalance heat = new EnergyBalance(MEMBERS);
        double[] gain = new double[MEMBERS.count()];

        for (int date = 1751; date <= 2019; date++) {
            heat.advance(Cases.RUN.onJanuaryFirst(ClimateVariable.FORCING, date));
            double weight = date >= 2018 ? 0.5 : date == 1971 || date == 1972 ? -0.5 : 0;
            for (int layer = 0; layer < CAPACITIES.size(); layer++) {
                for (int member = 0; member < gain.length; member++) {
                    gain[member] += ZETTAJOULES
                            * weight
                            * MEMBERS.get(CAPACITIES.get(layer))[member]
                            * heat.layer(layer)[member];
                }
            }
        }
        assertReaches(gain, 1, 326, 433, 547);
    }

    @Test
    void carbonDioxide() {
        assertReaches(Cases.RUN.mean(ClimateVariable.CO2, 2019, 2019), 0.1, 409.5, 409.9, 410.3);
    }
}
