package org.isotherm.panel;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.isotherm.numerics.SolveException;
import org.isotherm.numerics.Workers;
import org.isotherm.panel.projection.Country;
import org.isotherm.panel.projection.Curve;
import org.isotherm.panel.projection.ProjectionSettings;
import org.isotherm.panel.projection.Projector;
import org.isotherm.panel.regression.Errors;
import org.isotherm.panel.regression.PanelFit;
import org.isotherm.panel.regression.Sample;
import org.isotherm.panel.regression.Specification;
import org.isotherm.values.WarmingPath;
import org.isotherm.values.response.ResponseRule;
import org.isotherm.values.response.Timing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
    private static PanelFit fit(String term, String weight, String cluster) {
        TableBuilder rows = new TableBuilder("country", "year", "y", "x", "size", "world");
        RandomStream random = RandomStream.of(1);
        for (int row = 0; row < 60; row++) {
            rows.row("c" + row / 10, 2000 + row % 10, random.normal(), random.normal(), row / 10 + 1, "earth");
        }
        return PanelFit.of(
                new Sample(
                        rows.build(),
                        new Specification(
                                "country",
                                "year",
                                "y",
                                List.of(term),
                                List.of("country", "year"),
                                new Specification.Trend(0, "country"),
                                Optional.ofNullable(weight),
                                Optional.empty(),
                                new Errors.Clustered(List.of(cluster.split(" ")), false),
                                false),
                        Workers.ONE,
                        Progress.NONE),
                Workers.ONE,
                Progress.NONE);
    }

    private static void assertRefused(String cause, Executable attempt) {
        String message = assertThrows(InputException.class, attempt).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "x:szie||country|position 3. There is no column 'szie'. Did you mean 'size'?",
                "poly(x,2||country|position 9. It needs ')'",
                "x + size||country|position 3",
                "x^0||country|a power from 1",
                "bins(x,1,0)||country|must rise",
                "x:world||country|world",
                "x[0..50]:x[0..50]||country|more than 2000",
                "size||country|No regressor is left",
                "x[10]||country|60 lack a value or a lag",
                "x|x|country|is negative",
                "x||world|only one cluster",
                "x||country year size|cluster columns",
                "x[0..8]:each(country)||y|too few"
            })
    void aRegressionNamesItsFault(String term, String weight, String cluster, String cause) {
        assertRefused(cause, () -> fit(term, weight, cluster));
    }

    @Test
    void aCurveNeedsItsVariableAndItsLevel() {
        assertRefused("'size' is in no term", () -> new Curve(fit("x", null, "country"), "size", List.of()));
        PanelFit fit = fit("x:each(country)", null, "year");
        assertRefused("hold it at one of c0, c1", () -> new Curve(fit, "x", List.of()));
        assertEquals(
                fit.coefficient("x:country=c4"),
                new Curve(fit, "x", List.of(new Curve.Held("country", "c4")))
                        .slope(3)
                        .orElseThrow());
    }

    private static Projector project(String term, Country... countries) {
        return new Projector(
                new ResponseRule(Cases.buildResponse(fit(term, null, "country"), "x", Map.of()), Timing.BY_YEAR, 1),
                List.of(countries),
                new WarmingPath(new double[] {2020, 2030}, new double[] {0, 2}, ""),
                new ProjectionSettings(2020, 2030, OptionalDouble.empty()));
    }

    @Test
    void aProjectionNamesItsFault() {
        Country sound = new Country("A", 10, 100, 1, _ -> 0.02, _ -> 5, Map.of());
        assertRefused("A occurs twice", () -> project("x", sound, sound));
        assertRefused("leads", () -> project("x[-1]", sound));
        assertRefused("in percent", () -> project("x", new Country("A", 10, 100, 1, _ -> 2, _ -> 5, Map.of())));
        assertRefused("GDP per head of A", () -> project("x", new Country("A", 10, 0, 1, _ -> 0, _ -> 5, Map.of())));
        assertRefused("population of A", () -> project("x", new Country("A", 10, 100, 1, _ -> 0, _ -> -5, Map.of())));
    }

    @Test
    void keepsOutputAtZeroOnceGrowthReachesMinusOne() {
        Projector projector = project("x", new Country("A", 10, 100, 1, _ -> 0.02, _ -> 5, Map.of()));
        double[] incomes = projector.computeIncomes(
                0,
                new Projector.Draw(new double[] {-1}, projector.getCentralDraw().warming()));
        assertTrue(incomes[5] > 0);
        assertArrayEquals(new double[5], Arrays.copyOfRange(incomes, 6, 11));
    }

    @Test
    void rejectsCentralPathThatLosesAllOutput() {
        double ratio = -1 / fit("x", null, "country").coefficients()[0];
        Projector projector = project("x", new Country("A", 10, 100, ratio, _ -> 0.02, _ -> 5, Map.of()));
        assertTrue(assertThrows(SolveException.class, projector::computeCentralChanges)
                .getMessage()
                .contains("in 2026"));
    }
}
