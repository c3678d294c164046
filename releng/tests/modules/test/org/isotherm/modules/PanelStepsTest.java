package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.model.Fix;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PanelStepsTest {
    private static Result result(Run run, String step) {
        return run.outcome(step)
                .result()
                .orElseThrow(() -> new AssertionError(run.outcome(step).message()));
    }

    private static Run run(String... assignments) {
        Plan plan = Examples.plan("panel");
        Study study = EcoreUtil.copy(plan.study());
        Stream.of(assignments)
                .map(text -> text.split("=", 2))
                .forEach(sides -> new Fix("", sides[0], sides[1]).applyTo(study));
        return new Solver(Workers.allCores()).runAll(new Plan(Examples.CATALOG, study, plan.location()));
    }

    @Test
    void theExampleGivesItsReferenceValues() {
        Run run = run("bootstrap.draws=1000");
        assertEquals(10.78042273, result(run, "curve").quantity("optimum").value(), 1e-5);
        assertEquals("°C", result(run, "curve").quantity("optimum").unit());
        Result projection = result(run, "projection");
        assertEquals(-65.73175747, projection.quantity("median_change").value(), 1e-4);
        assertEquals(160, projection.quantity("losers").value());
        Quantity world = projection.quantity("world_change");
        assertEquals(-44.29415403, world.value(), 1e-4);
        assertEquals(-63.21476592, world.interval().orElseThrow().lower(), 1e-4);
        assertEquals(-14.03161554, world.interval().orElseThrow().upper(), 1e-4);
        Quantity.Interval median =
                projection.quantity("median_change").interval().orElseThrow();
        assertEquals(-79.58019139, median.lower(), 1e-4);
        assertEquals(-44.45896334, median.upper(), 1e-4);
        assertEquals(180, projection.table("countries").rowCount());
        assertEquals("map", projection.figures().getFirst().name());
    }

    @Test
    void termsMayBeTypedAsOneList() {
        assertEquals(
                result(Examples.run("panel"), "growth").quantities(),
                result(run("growth.terms=poly(temp, 2), precip, precip^2"), "growth")
                        .quantities());
    }

    @Test
    void aBootstrapOfAnotherRegressionIsRefused() {
        assertTrue(run("bootstrap.regression=without-trends")
                .outcome("curve")
                .message()
                .contains("draws another regression"));
    }

    @Test
    void burkeHsiangAndMiguelsProjectionRunsAsAStudy(@TempDir Path folder) throws IOException {
        Path study = Files.writeString(folder.resolve("bhm.study"), """
    <study xmlns:d="urn:isotherm:data" xmlns:p="urn:isotherm:panel" xmlns:l="urn:isotherm:links" format="1">
      <d:DataTable name="data" file="bhm.csv"/>
      <d:DataTable name="start" file="bhm_countries.csv"/>
      <d:DataTable name="ssp" file="ssp.csv"><d:Filter condition="ssp == 'SSP5'"/></d:DataTable>
      <p:PanelRegression name="growth" data="data" outcome="growth" trend="2">
        <term>poly(temp,2):each(poor)</term><term>poly(precip,2):each(poor)</term>
        <effect>country</effect><effect>year</effect>
      </p:PanelRegression>
      <p:ResponseCurve name="rich" regression="growth">
        <p:HeldValue variable="poor" value="0"/>
      </p:ResponseCurve>
      <p:ResponseCurve name="poor" regression="growth">
        <p:HeldValue variable="poor" value="1"/>
      </p:ResponseCurve>
      <l:TypedWarming name="warming" baseline="2010">
        <l:WarmingPoint year="2010" warming="0"/><l:WarmingPoint year="2100" warming="3.660644"/>
      </l:TypedWarming>
      <p:CountryProjection warmingRatio="warming_ratio"
                       name="projection" curve="rich" poorCurve="poor" warming="warming" cap="30"
        countries="start" paths="ssp" outcomeScale="1" firstYear="2010" lastYear="2099" timing="at-once"/>
    </study>""");
        OpenedStudy opened = new OpenedStudy(Examples.CATALOG, study.toString());
        opened.withData(SharedData.path("panel"));
        assertEquals(
                -15.33956,
                result(new Solver(Workers.allCores()).runAll(opened.plan()), "projection")
                        .quantity("world_change")
                        .value(),
                0.01);
    }

    @Test
    void aProjectionCanStartFromThePanelItself() {
        Run run = run(
                "bootstrap.draws=10",
                "projection.countries=countries",
                "projection.year=year",
                "projection.baselineYears=2",
                "projection.warmingRatio=",
                "projection.patterns=uniform",
                "projection.population=precip",
                "projection.cap=");
        Table panel =
                result(run, "countries").value(TableSource.class).orElseThrow().loadAll(Progress.NONE);
        Table ends = result(run, "projection").table("countries");
        double start = IntStream.range(0, panel.rowCount())
                .filter(row -> panel.get("country")
                                .text(row)
                                .equals(ends.get("country").text(0))
                        && panel.numbers("year")[row] >= 2016
                        && panel.numbers("year")[row] <= 2017)
                .mapToDouble(row -> panel.numbers("temp")[row])
                .average()
                .orElseThrow();
        assertEquals(start + 2, ends.numbers("temperature")[0], 1e-9);
    }

    @Test
    void rejectsDrawsBesideBootstrap() {
        assertTrue(run("bootstrap.draws=10", "projection.draws=10")
                .outcome("projection")
                .message()
                .startsWith("draws has no effect"));
    }

    @Test
    void omitsIntervalOfTurningPointWhenCurvatureIsUndetermined() {
        Result curve = result(run("bootstrap.draws=100", "growth.sample=temp < 15"), "curve");
        assertTrue(curve.quantity("optimum").interval().isEmpty());
        assertTrue(curve.notes().stream().anyMatch(note -> note.text().contains("no bounded 90 % interval")));
    }
}
