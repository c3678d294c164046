package org.isotherm.data.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.Location;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The yearly series that the health module needs, from files as their publishers give them. */
class PublishedSeriesTest {
    private static final String STUDY = """
        <study xmlns:data="urn:isotherm:data" format="1">
          <data:DataTable name="reference" file="reference_temperature.csv"/>
          <data:DataTable name="berkeley" file="berkeley_Complete_TAVG_complete.txt">
            <data:Derive name="index" formula="(annual_anomaly + annual_uncertainty) / 2"/>
            <data:ToYears month="month"/>
          </data:DataTable>
          <data:DataTable name="gistemp" file="gistemp_GLB.Ts+dSST.csv"/>
          <data:DataTable name="yearly-rate" file="fred_FEDFUNDS_annual.csv"/>
          <data:DataTable name="monthly-rate" file="fred_FEDFUNDS_monthly.csv"><data:ToYears/></data:DataTable>
        </study>
        """;

    private static Table table(String step) {
        Catalog catalog = new Catalog(new DataModule());
        Plan plan = new Plan(
                catalog, catalog.format().read(STUDY, "test"), Location.of(SharedData.path("health/test.study")));
        Outcome outcome = new Solver(Workers.ONE)
                .start(plan, List.of(step), new RunListener() {})
                .await()
                .outcome(step);
        return outcome.result()
                .flatMap(result -> result.value(TableSource.class))
                .orElseThrow(() -> new AssertionError(outcome.message()))
                .loadAll(Progress.NONE);
    }

    private static double at(Table table, String column, double year) {
        int row = Arrays.binarySearch(table.numbers("year"), year);
        return row < 0 ? Double.NaN : table.numbers(column)[row];
    }

    @ParameterizedTest
    @CsvSource({"berkeley,monthly_anomaly,land_anomaly", "berkeley,index,thesis_index", "gistemp,J-D,gistemp"})
    void temperatures(String step, String column, String expected) {
        Table reference = table("reference");
        Table read = table(step);
        assertArrayEquals(
                reference.numbers(expected),
                Arrays.stream(reference.numbers("year"))
                        .map(year -> at(read, column, year))
                        .toArray(),
                1e-9);
    }

    @Test
    void theFederalFundsRate() {
        assertEquals(
                1.78583333333,
                Arrays.stream(table("yearly-rate").numbers("FEDFUNDS"))
                        .average()
                        .orElseThrow(),
                1e-9);
        Table years = table("monthly-rate");
        assertEquals(1.00166666667, at(years, "FEDFUNDS", 2017), 1e-9);
        assertEquals(Double.NaN, at(years, "FEDFUNDS", 2018), "An unfinished year has no mean.");
    }
}
