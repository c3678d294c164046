package org.isotherm.damage.projection;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.damage.Curve;
import org.isotherm.damage.Description;
import org.isotherm.damage.DrawRules;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Interval;
import org.isotherm.damage.Panels;
import org.isotherm.damage.Reference;
import org.isotherm.damage.RegionCurves;
import org.isotherm.damage.files.LabFiles;
import org.isotherm.damage.fit.Method;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProjectorTest {
    @Test
    void givenNormalsGiveTheReferenceDamages() throws IOException {
        for (String[] line : Reference.expected("projection_vectors.csv")) {
            double[] v =
                    Stream.of(line).skip(1).mapToDouble(Double::parseDouble).toArray();
            Curve curve = new Curve(v[0], v[1], v[2], v[3], v[4], v[5], v[6], v[7], v[8], 0, 0);
            DrawnCurve.Normals normals = new DrawnCurve.Normals(v[11], v[12], v[13], v[14]);
            double factor = Math.pow(v[10], curve.gamma());
            DrawnCurve free = DrawnCurve.of(curve, normals, Interval.ALL);
            assertEquals(v[17], free.at(v[9], factor, v[15], false), 1e-10);
            assertEquals(v[18], free.at(v[9], factor, v[15], true), 1e-10);
            assertEquals(
                    v[19],
                    DrawnCurve.of(curve, normals, Interval.ALL.with(null, v[16]))
                            .at(v[9], factor, v[15], true),
                    1e-10);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void drawsHaveTheReferenceMoments(boolean scaled) throws IOException {
        Emulator emulator = LabFiles.read(
                Reference.path("expected/synthetic__documented__regional_parameters.csv"),
                Optional.empty(),
                Progress.NONE);
        Projection projection = project(
                emulator,
                new ProjectionSettings(
                        new double[] {2100}, new double[] {3}, 200_000, 1, new DrawRules(scaled, false), false),
                Workers.allCores());
        for (String[] line : Reference.expected("projection_moments.csv")) {
            Fan fan = line[0].equals("SUM")
                    ? projection.total()
                    : projection.regions().get(emulator.names().indexOf(line[0]));
            double deviation = Double.parseDouble(line[scaled ? 3 : 2]);
            assertEquals(Double.parseDouble(line[1]), fan.mean()[0], 0.02 * deviation, line[0]);
            assertEquals(deviation, fan.deviation()[0], 0.02 * deviation, line[0]);
        }
    }

    private static Projection project(Emulator emulator, ProjectionSettings settings, Workers workers) {
        return Projector.project(
                emulator,
                _ -> Optional.of(Exposure.growing(20_000, 0, settings.years())),
                settings,
                true,
                workers,
                Progress.NONE);
    }

    @Test
    void drawsDependOnNeitherThreadsNorOtherRegionsNorOtherYears() {
        DrawRules rules = new DrawRules(true, true);
        Emulator all = Panels.fit(Panels.noisy(40, 0.1), Panels.supplied(Method.Preset.RECOMMENDED, -0.3, 0.02))
                .emulator(Description.NONE, rules);
        ProjectionSettings settings =
                new ProjectionSettings(new double[] {2050, 2100}, new double[] {1, 5}, 500, 9, rules, true);
        Projection one = project(all, settings, Workers.ONE);
        assertArrayEquals(
                one.total().quantiles(),
                project(all, settings, new Workers(3)).total().quantiles());
        assertTrue(one.warnings().getFirst().message().contains("outside the fitted range of 0.2 to 3.1"));
        Emulator single =
                new Emulator(List.of(all.regions().get(20)), Description.NONE, Interval.ALL, rules, Interval.ALL);
        assertEquals(
                one.regions().get(20).quantile(95)[1],
                project(
                                single,
                                new ProjectionSettings(new double[] {2100}, new double[] {5}, 500, 9, rules, true),
                                Workers.ONE)
                        .total()
                        .quantile(95)[0]);
    }

    @Test
    void totalsAreWeightedAlongInterpolatedIncomes() {
        double none = Double.NaN;
        List<RegionCurves> regions = Stream.of("A", "B", "C")
                .map(name -> new RegionCurves(name, List.of(new Curve(1, 1, 0, 0, 0, 0, none, none, none, 0, none)), 0))
                .toList();
        IncomeTable incomes = new IncomeTable(
                new TableBuilder("r", "t", "y", "w")
                        .row("A", 2100, 400, 3)
                        .row("A", 2000, 100, 1)
                        .row("B", 2000, 40, 6)
                        .row("B", 2000, 60, 6)
                        .row("C", 2000, 0, 1)
                        .build(),
                new IncomeTable.Columns("r", "t", "y", "w", false),
                Progress.NONE);
        double[] years = {2050, 2150};
        DrawRules rules = new DrawRules(false, false);
        Projection projection = Projector.project(
                new Emulator(regions, Description.NONE, Interval.ALL, rules, Interval.ALL),
                region -> incomes.exposure(region, years),
                new ProjectionSettings(years, new double[] {1, 2}, 10, 1, rules, true),
                false,
                Workers.ONE,
                Progress.NONE);
        assertArrayEquals(
                new double[] {(2 * 200 + 6 * 50) / 8.0, 2 * (3 * 400 + 6 * 50) / 9.0},
                projection.total().quantile(5),
                1e-9);
        assertEquals(
                List.of(
                        "Left out for lack of an income: C.",
                        "Empty error fields count as 0, which narrows the fans of: A, B."),
                projection.warnings().stream().map(Diagnostic::message).toList());
    }
}
