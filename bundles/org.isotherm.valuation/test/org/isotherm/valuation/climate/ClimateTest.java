package org.isotherm.valuation.climate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.data.Table;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Vectors;
import org.isotherm.numerics.Workers;
import org.isotherm.valuation.Cases;
import org.isotherm.valuation.builtin.BuiltIn;
import org.isotherm.valuation.cost.Pulse;
import org.isotherm.valuation.cost.PulseResponse;
import org.isotherm.valuation.emissions.EmissionScenario;
import org.isotherm.valuation.emissions.Gas;
import org.isotherm.valuation.emissions.OwnEmissions;
import org.isotherm.valuation.emissions.Ssp;
import org.isotherm.valuation.tables.Rows;
import org.isotherm.values.EmissionPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The references are the real fair 2.2.4 on the built-in inputs. */
class ClimateTest {
    private static final double DEGREES = 2e-6;

    @Test
    void theHeadlinesAreThoseOfFair() {
        double[] warming = Cases.RUN.warmingIn(2100, 2100);
        assertEquals(2.547231, StatUtils.mean(warming), DEGREES);
        assertEquals(2.498083, Cases.percentile(warming, 50), DEGREES);
        assertEquals(
                2.411128,
                Cases.run(Cases.SCENARIO, Members.builtIn(Calibration.V1).central())
                        .warmingIn(2100, 2100)[0],
                DEGREES);
        assertEquals(
                3.125675,
                Cases.run(Cases.SCENARIO, Members.builtIn(Calibration.V1).central(4.5))
                        .warmingIn(2100, 2100)[0],
                DEGREES);
    }

    @ParameterizedTest
    @EnumSource(Ssp.class)
    void everyScenarioWarmsAsInFair(Ssp ssp) {
        Table wanted =
                Rows.where(Cases.reference("reference_warming", "years"), "scenario", ssp.name()::equalsIgnoreCase);
        ClimateRun run = Cases.run(ssp.scenario(), Members.builtIn(Calibration.V1));
        assertTrue(wanted.rowCount() > 30);
        for (int row = 0; row < wanted.rowCount(); row++) {
            String[] years = wanted.get("years").text(row).split("-");
            double[] warming = run.warmingIn(Integer.parseInt(years[0]), Integer.parseInt(years[years.length - 1]));
            assertEquals(wanted.numbers("mean")[row], StatUtils.mean(warming), DEGREES);
            for (int percent : new int[] {5, 17, 50, 83, 95}) {
                assertEquals(wanted.numbers("p" + percent)[row], Cases.percentile(warming, percent), DEGREES);
            }
        }
    }

    @Test
    void theCentralMemberFollowsItsSensitivity() {
        Table wanted = Cases.reference("reference_central");
        for (int row = 0; row < wanted.rowCount(); row++) {
            double sensitivity = wanted.numbers("climate_sensitivity")[row];
            int year = (int) wanted.numbers("year")[row];
            Members member = Double.isNaN(sensitivity)
                    ? Members.builtIn(Calibration.V1).central()
                    : Members.builtIn(Calibration.V1).central(sensitivity);
            assertEquals(
                    wanted.numbers("warming")[row],
                    Cases.run(Cases.SCENARIO, member).warmingIn(year, year)[0],
                    DEGREES);
        }
    }

    @Test
    void singleMembersHaveFairsStates() {
        Table wanted = Cases.reference("reference_members");
        for (ClimateVariable variable : ClimateVariable.values()) {
            double[] values = wanted.numbers(variable == ClimateVariable.TEMPERATURE ? "T1" : variable.name());
            for (int row = 0; row < values.length; row++) {
                assertEquals(
                        values[row],
                        Cases.RUN
                                .onJanuaryFirst(variable, (int) wanted.numbers("year")[row])[
                                (int) wanted.numbers("member")[row] - 1],
                        1e-6 * (1 + Math.abs(values[row])));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"CO2,1e9,3.720287e-4", "CH4,1e6,3.027641e-6", "N2O,1e6,1.057727e-4"})
    void aPulseWarmsAsInFair(Gas gas, double tonnes, double in2100) {
        List<PulseResponse.Member> members =
                Cases.response(Cases.RUN, new Pulse(gas, 2020, tonnes)).members();
        IntToDoubleFunction extra = year -> members.stream()
                .mapToDouble(member -> member.with().at(year) - member.without().at(year))
                .average()
                .orElseThrow();
        double tolerance = 1e-5
                * IntStream.rangeClosed(2020, 2300).mapToDouble(extra).max().orElseThrow();
        assertEquals(in2100, extra.applyAsDouble(2100), tolerance);
        Table wanted = Cases.reference("reference_pulse");
        for (int row = 0; row < wanted.rowCount(); row++) {
            assertEquals(
                    wanted.numbers(gas.name())[row], extra.applyAsDouble((int) wanted.numbers("year")[row]), tolerance);
        }
    }

    @Test
    void threadsChangeNoDigit() {
        Members many = Members.of(BuiltIn.MEMBERS
                .table()
                .take(IntStream.range(0, 1300).map(row -> row % 500).toArray()));
        double[] one = Cases.run(Cases.SCENARIO, many).warmingIn(2300, 2300);
        assertArrayEquals(
                one,
                ClimateRun.of(Cases.SCENARIO, many, new Workers(3), Progress.NONE)
                        .warmingIn(2300, 2300));
        assertArrayEquals(Cases.RUN.warmingIn(2300, 2300), Arrays.copyOfRange(one, 500, 1000), 1e-11);
    }

    @Test
    void theFastFunctionsAgreeWithTheLibraryFarBeyondTheUsualArguments() {
        for (double fastest : new double[] {9e-5, 0.59, 5, 1e7}) {
            double[] x = IntStream.rangeClosed(1, 200)
                    .mapToDouble(i -> fastest * Math.pow(i / 200.0, 6))
                    .toArray();
            double[] means = new double[x.length];
            Elementwise.meanDecay(x, 1, fastest, means);
            IntStream.range(0, x.length).forEach(i -> assertEquals(1, means[i] * x[i] / -Math.expm1(-x[i]), 1e-13));
        }
        double[] x = IntStream.rangeClosed(-96, 96).mapToDouble(i -> i / 10.0).toArray();
        double[] values = new double[x.length];
        Elementwise.decay(x, values);
        IntStream.range(0, x.length).forEach(i -> assertEquals(1, values[i] * Math.exp(x[i]), 1e-13));
        double[] logs = new double[x.length];
        Elementwise.updateLogs(
                Arrays.stream(x).map(_ -> 1).toArray(),
                Arrays.stream(x).map(each -> Math.exp(each / 50)).toArray(),
                values,
                logs);
        assertArrayEquals(Vectors.scaled(x, 0.02), logs, 1e-15);
    }

    @Test
    void aStiffMemberStillSettlesAtItsSensitivity() {
        EnergyBalance heat = new EnergyBalance(
                Members.of(Cases.table("capacity1,capacity2,capacity3,climate_sensitivity,co2_scale;1e-9,1e-3,2,4,1")));
        IntStream.range(0, 500).forEach(_ -> heat.advance(new double[] {EnergyBalance.DOUBLING}));
        assertEquals(4, heat.layer(0)[0], 1e-9);
    }

    @Test
    void anAbsentParameterTakesItsMedian() {
        assertArrayEquals(
                Cases.run(Cases.SCENARIO, Members.builtIn(Calibration.V1).central(4.5))
                        .warmingIn(2100, 2100),
                Cases.run(Cases.SCENARIO, Members.of(Cases.table("member,Climate_Sensitivity;hot,4.5")))
                        .warmingIn(2100, 2100));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "member,sensitivity;1,3|unknown column 'sensitivity'",
                "member,efficacy;1,1;2,0|row 2 of the members, 'efficacy' must be above 0",
                "member,iirf_0;1,30;2,|row 2 of the members, 'iirf_0' has no number",
                "member,iirf_0;cold,-500|lifetime of CO2 falls to 0 in 1750 in member cold",
                "member,other_scale;a,1;b,900|lifetime of CH4 falls to 0"
            })
    void badMembersAreNamed(String table, String reason) {
        Cases.assertRefused(reason, () -> Cases.run(Cases.SCENARIO, Members.of(Cases.table(table))));
    }

    @Test
    void anEmptyEnsembleAndAnEmptiedAtmosphereAreRefused() {
        Cases.assertRefused("no rows", () -> Members.of(BuiltIn.MEMBERS.table().take(new int[0])));
        EmissionScenario removal = OwnEmissions.of(
                        new EmissionPath(new double[] {2030, 2100}, new double[] {-3000, -3000}))
                .replaceIn(Cases.SCENARIO, true);
        Cases.assertRefused("of CO2 falls to 0 in 202", () -> Cases.run(removal, Members.builtIn(Calibration.V1)));
    }
}
