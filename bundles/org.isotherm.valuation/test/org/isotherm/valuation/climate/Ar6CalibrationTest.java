package org.isotherm.valuation.climate;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.stream.DoubleStream;
import org.isotherm.numerics.Vectors;
import org.isotherm.valuation.Cases;
import org.isotherm.valuation.emissions.Ssp;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares the 5th, 50th and 95th percentiles of the ensemble ar6 with the report of its calibration. */
class Ar6CalibrationTest {
    private static final Members MEMBERS = Members.builtIn(Calibration.AR6);
    private static final double TOLERANCE_CELSIUS = 0.001;

    private static void assertPercentiles(double[] expected, double[] values) {
        assertArrayEquals(
                expected,
                DoubleStream.of(5, 50, 95)
                        .map(percent -> Cases.percentile(values, percent))
                        .toArray(),
                TOLERANCE_CELSIUS);
    }

    @ParameterizedTest
    @CsvSource({
        "SSP119, 2081, 2100, 1995, 2014, 0.23186, 0.59214, 1.0378",
        "SSP126, 2081, 2100, 1995, 2014, 0.49921, 0.92614, 1.4808",
        "SSP245, 2081, 2100, 1995, 2014, 1.2042, 1.741, 2.4905",
        "SSP370, 2081, 2100, 1995, 2014, 2.0275, 2.6598, 3.5501",
        "SSP585, 2081, 2100, 1995, 2014, 2.6086, 3.555, 4.8213",
        "SSP119, 2081, 2100, 1850, 1900, 1.0755, 1.4262, 1.8957",
        "SSP126, 2081, 2100, 1850, 1900, 1.3331, 1.7717, 2.3318",
        "SSP245, 2081, 2100, 1850, 1900, 2.0035, 2.5946, 3.379",
        "SSP370, 2081, 2100, 1850, 1900, 2.7734, 3.5119, 4.4911",
        "SSP585, 2081, 2100, 1850, 1900, 3.4263, 4.4013, 5.6913",
        "SSP119, 2041, 2060, 1995, 2014, 0.41302, 0.75528, 1.1937",
        "SSP126, 2041, 2060, 1995, 2014, 0.58288, 0.95713, 1.4354",
        "SSP245, 2041, 2060, 1995, 2014, 0.79123, 1.1421, 1.6055",
        "SSP370, 2041, 2060, 1995, 2014, 0.9532, 1.2739, 1.7183",
        "SSP585, 2041, 2060, 1995, 2014, 1.0957, 1.5612, 2.1439",
        "SSP245, 2021, 2040, 1850, 1900, 1.2472, 1.5395, 1.8803",
        "SSP245, 1995, 2014, 1850, 1900, 0.66979, 0.84428, 0.99359",
        "SSP245, 2011, 2020, 1850, 1900, 0.94736, 1.1609, 1.3638",
        "SSP245, 2001, 2020, 1850, 1900, 0.83522, 1.0293, 1.1958"
    })
    void reproducesReportedWarming(
            Ssp ssp, int from, int to, int baselineFrom, int baselineTo, double p5, double p50, double p95) {
        ClimateRun run = Cases.run(ssp.scenario(), MEMBERS);
        double[] warming = run.mean(ClimateVariable.TEMPERATURE, from, to);
        Vectors.addScaled(warming, -1, run.mean(ClimateVariable.TEMPERATURE, baselineFrom, baselineTo));
        assertPercentiles(new double[] {p5, p50, p95}, warming);
    }

    @Test
    void reproducesReportedSensitivity() {
        assertEquals(1000, MEMBERS.count());
        assertPercentiles(new double[] {2.0237, 2.9665, 4.9917}, MEMBERS.get(MemberParameter.CLIMATE_SENSITIVITY));
    }

    @Test
    void fillsAbsentColumnsWithMediansOfChosenCalibration() {
        for (Calibration calibration : Calibration.values()) {
            assertArrayEquals(
                    Members.builtIn(calibration).central().get(MemberParameter.IIRF_UPTAKE),
                    Members.of(Cases.table("climate_sensitivity;3"), calibration)
                            .get(MemberParameter.IIRF_UPTAKE));
        }
    }
}
