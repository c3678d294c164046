package org.isotherm.macro.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.isotherm.data.Table;
import org.isotherm.solver.Run;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Projections whose robust standard errors are invalid. */
class InferenceCheckTest {
    private static final String SERIES =
            """
            <data:DataTable name='series' file='%s'>
              <data:Derive name='exact' formula='900 + 2 * year'/><data:Derive name='noise' formula='gdp ^ 2 / 1000'/>
              <data:Derive name='reform' formula='year >= 1991'/>
            </data:DataTable>
            <macro:LocalProjection name='response' data='series' outcome='gdp' shock='eruption' horizon='3'
                trend='none' shockLags='0' outcomeLags='0'/>
            """.formatted(SharedData.path("cases/estimation/single-event-errors/series.csv"));
    private static final String PANEL = """
            <data:DataTable name='panel' file='panel.csv'/>
            <macro:LocalProjection name='response' data='panel' unit='country' outcome='gdp' shock='event' horizon='1'/>
            """;

    @TempDir
    Path directory;

    /** Writes random walks with a common factor. The event does not affect them. */
    private void writePanel(List<String> countries, int eventCount, int eventUnitStep, long seed) throws IOException {
        Random random = new Random(seed);
        double[] common = random.doubles(50, -3, 3).toArray();
        List<String> lines = new ArrayList<>(List.of("country,year,gdp,event"));
        for (int unit = 0; unit < countries.size(); unit++) {
            double gdp = 900;
            for (int t = 0; t < common.length; t++) {
                gdp += common[t] + random.nextGaussian();
                boolean isEvent = t % 7 == 6 && t / 7 < eventCount && unit % eventUnitStep == 0;
                lines.add(countries.get(unit) + "," + (1960 + t) + "," + gdp + "," + (isEvent ? 1 : 0));
            }
        }
        Files.write(directory.resolve("panel.csv"), lines);
    }

    private void writePanel(int eventCount, long seed) throws IOException {
        writePanel(List.of("USA", "FRA", "DEU", "ITA", "JPN", "CAN"), eventCount, 1, seed);
    }

    private static Table getResponse(Run run) {
        return Studies.result(run, "response").table("response");
    }

    @Test
    void placeboErrorOfSingleEventIsCloseToClassicalError() throws IOException {
        Table response = getResponse(Studies.runWithQuickFix(directory, SERIES, "response"));
        assertEquals(1.46024, response.numbers("estimate")[0], 1e-5);
        assertEquals(1.35351, response.numbers("standard_error")[0], 0.005);
    }

    @ParameterizedTest
    @CsvSource({"1,false", "2,false", "3,false", "1,true", "3,true"})
    void rejectsFewEventsInPanel(int eventCount, boolean yearEffects) throws IOException {
        writePanel(List.of("USA", "FRA", "DEU", "ITA"), eventCount, 2, 1);
        String message = Studies.runSteps(directory, PANEL, "response.yearEffects=" + yearEffects)
                .outcome("response")
                .message();
        assertTrue(message.startsWith("'event' has an event in only " + eventCount + " of"), message);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void placeboBandsCoverTrueResponse(int eventCount) throws IOException {
        int rejectionCount = 0;
        for (int seed = 0; seed < 60; seed++) {
            writePanel(eventCount, 7919L * seed);
            Table response = getResponse(Studies.runSteps(directory, PANEL, "response.errors=placebo"));
            rejectionCount += response.numbers("lower")[1] > 0 || response.numbers("upper")[1] < 0 ? 1 : 0;
        }
        // The rate is 7.8 % in 500 panels, for which 10 of 60 is the 99th percentile.
        assertTrue(rejectionCount <= 10, rejectionCount + " of 60 bands exclude 0");
    }

    @Test
    void rejectsStepFunctionWithLags() throws IOException {
        String message = Studies.runSteps(directory, SERIES, "response.shock=reform", "response.shockLags=2")
                .outcome("response")
                .message();
        assertTrue(message.startsWith("'Δreform' has an event in only 1 of"), message);
    }

    @Test
    void rejectsWildBootstrapOfSingleEvent() throws IOException {
        Run run = Studies.runSteps(
                directory, SERIES + "<macro:Bootstrap name='draws' projection='response'/>", "response.errors=placebo");
        assertTrue(run.outcome("draws").message().contains("far too narrow"));
    }

    @Test
    void rejectsPerfectFit() throws IOException {
        String message = Studies.runSteps(directory, SERIES, "response.outcome=exact", "response.shock=noise")
                .outcome("response")
                .message();
        assertTrue(message.startsWith("The regressors fit 'exact' perfectly at horizon 0"), message);
    }

    @Test
    void quickFixClustersCommonShockByPeriodToo() throws IOException {
        writePanel(7, 1);
        assertArrayEquals(
                getResponse(Studies.runSteps(directory, PANEL, "response.errors=two-way"))
                        .numbers("standard_error"),
                getResponse(Studies.runWithQuickFix(directory, PANEL, "response", "response.errors=by-unit"))
                        .numbers("standard_error"));
    }

    @Test
    void quickFixDropsAggregates() throws IOException {
        writePanel(List.of("USA", "FRA", "DEU"), 7, 1, 1);
        double[] expected = getResponse(Studies.runSteps(directory, PANEL)).numbers("estimate");
        writePanel(List.of("USA", "FRA", "DEU", "WLD"), 7, 1, 1);
        assertArrayEquals(
                expected,
                getResponse(Studies.runWithQuickFix(directory, PANEL, "response"))
                        .numbers("estimate"));
    }

    @Test
    void rejectsUnitWithTwoSpellings() throws IOException {
        writePanel(List.of("USA", "FRA", "usa"), 7, 1, 1);
        Run run = Studies.runSteps(
                directory, PANEL + "<macro:TemperatureShock name='shock' data='panel' unit='country' variable='gdp'/>");
        for (String step : List.of("response", "shock")) {
            assertTrue(run.outcome(step).message().contains("'USA' and 'usa'"), step);
        }
    }

    @Test
    void quickFixShortensHorizon() throws IOException {
        Table response = getResponse(
                Studies.runWithQuickFix(directory, SERIES, "response", "response.shock=noise", "response.horizon=100"));
        assertEquals(3, response.numbers("n")[response.rowCount() - 1]);
    }
}
