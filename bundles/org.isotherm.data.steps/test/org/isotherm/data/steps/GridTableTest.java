package org.isotherm.data.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.eclipse.emf.ecore.EAttribute;
import org.isotherm.data.steps.model.DataPackage;
import org.isotherm.data.steps.model.GridTable;
import org.isotherm.model.Problem;
import org.isotherm.model.Setting;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Figure;
import org.isotherm.results.figure.HeatMap;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Solver;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class GridTableTest {
    private static final Catalog CATALOG = new Catalog(new DataModule());
    private static final String STUDY = """
<study xmlns:data="urn:isotherm:data" format="1">
  <data:GridTable name="grid" file="made-up-temperature.nc" variable="temperature" climatology="climatology"
      regions="file" regionFile="basins.geojson" regionKey="basin" period="month">
    <data:GridColumn name="days" transform="bins 0 10" over="days"/>
    <data:Filter condition="year == 2001"/>
    <data:Derive name="all_days" formula="days_under_0 + days_0_10 + days_from_10"/>
  </data:GridTable>
</study>
""";

    @TempDir
    Path folder;

    private OpenedStudy study() throws IOException {
        CATALOG.example("grid").copyTo(folder);
        Files.writeString(folder.resolve("basins.geojson"), """
{"type": "Feature", "id": 7, "properties": {"basin": "Rhine"},
 "geometry": {"type": "Polygon", "coordinates": [[[4, 46], [12, 47], [6, 53], [4, 46]]]}}
""");
        return new OpenedStudy(
                CATALOG, Files.writeString(folder.resolve("own.study"), STUDY).toString());
    }

    @Test
    void theBinsOfOwnRegionsHoldEveryDay() throws IOException {
        Outcome outcome = new Solver(Workers.ONE).runAll(study().plan()).outcome("grid");
        Result result = outcome.result().orElseThrow(() -> new AssertionError(outcome.message()));
        assertArrayEquals(
                new double[] {31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30, 31},
                result.table("values").numbers("all_days"),
                1e-12);
        assertEquals(
                List.of("series", "map"),
                result.figures().stream().map(Figure::name).toList());
    }

    @Test
    void theFormOffersWhatTheFilesHoldAndPreviewsAMap() throws IOException {
        Plan plan = study().plan();
        GridTable step = (GridTable) plan.graph().step("grid");
        Function<EAttribute, List<String>> offered = attribute -> new GridTableKind()
                .choicesInFiles(step, Setting.of(step, attribute), folder::resolve)
                .orElseThrow()
                .get();
        assertEquals(List.of("temperature", "climatology"), offered.apply(DataPackage.Literals.GRID_TABLE__VARIABLE));
        assertEquals(List.of("basin", "id"), offered.apply(DataPackage.Literals.GRID_TABLE__REGION_KEY));
        HeatMap map = (HeatMap) new Solver(Workers.ONE)
                .preview(plan, "grid", Progress.NONE)
                .orElseThrow()
                .figure("cells")
                .chart();
        assertArrayEquals(new double[] {2.5, 7.5, 12.5}, map.x(), 1e-9);
        assertEquals(1, map.outlines().size());
    }

    @Test
    void aMistypedTransformIsFoundBeforeTheRun() throws IOException {
        List<Problem> problems =
                study().set("grid.days.transform=over 30").plan().problems();
        assertEquals(1, problems.size());
        assertTrue(problems.getFirst().toString().contains("'over 30' is no transform"));
    }
}
