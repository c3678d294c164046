package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.model.Fix;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.recipe.Corrections;
import org.isotherm.solver.recipe.Proposal;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecipesTest {
    @TempDir
    Path folder;

    private static Proposal propose(String recipe, Map<String, Path> files, Corrections corrections) {
        return Examples.CATALOG.recipes().stream()
                .filter(each -> each.name().equals(recipe))
                .findFirst()
                .orElseThrow()
                .propose(files, corrections, Progress.NONE);
    }

    private Run run(Proposal proposal) throws IOException {
        proposal.sample(Examples.CATALOG, Workers.ONE, Progress.NONE);
        Path study = proposal.save(Files.createTempDirectory(folder, "study").resolve("own.study"));
        Run run = new Solver(Workers.allCores()).runAll(new OpenedStudy(Examples.CATALOG, study.toString()).plan());
        run.steps().forEach(step -> assertEquals("", run.outcome(step).message(), step));
        return run;
    }

    private double cost(Path gdp, Path temperature) throws IOException {
        return quantity(
                run(propose("carbon-cost", Map.of("gdp", gdp, "temperature", temperature), Corrections.NONE)),
                "cost",
                "scc");
    }

    private static Table rows(Run run, String dataset) {
        return run.outcome(dataset)
                .result()
                .orElseThrow()
                .value(TableSource.class)
                .orElseThrow()
                .loadAll(Progress.NONE);
    }

    private static double quantity(Run run, String step, String name) {
        return run.outcome(step).result().orElseThrow().quantity(name).value();
    }

    @ParameterizedTest
    @CsvSource({
        "GLB.Ts+dSST.csv,1.02",
        "HadCRUT.5.0.1.0.analysis.summary_series.global.annual.csv,0.9227938",
        "Land_and_Ocean_complete.txt,1.04783"
    })
    void theWorldBanksWorldMeetsEachTemperatureRecord(String temperature, double in2020) throws IOException {
        Table rows = rows(
                run(propose(
                        "carbon-cost",
                        Map.of(
                                "gdp",
                                SharedData.path("formats/wdi/API_NY.GDP.PCAP.PP.KD_DS2_en_csv_v2_1588678.csv"),
                                "temperature",
                                SharedData.path("formats/temperature/" + temperature)),
                        Corrections.NONE.with("gdp.place", "World"))),
                "gdp");
        assertEquals(100 * Math.log(11270.7601607328), rows.numbers("gdp")[30], 1e-9);
        assertEquals(2020, rows.numbers("year")[60]);
        assertEquals(in2020, rows.numbers("temperature")[60], 1e-5);
    }

    @Test
    void anyLayoutOfOnePanelGivesOneCost() throws IOException {
        Examples.CATALOG.example("quickstart").copyTo(folder);
        Path temperature = folder.resolve("world.csv");
        List<String[]> rows = Files.readAllLines(folder.resolve("countries.csv")).stream()
                .skip(1)
                .map(line -> line.split(","))
                .toList();
        Path logs = Files.write(
                folder.resolve("logs.csv"),
                Stream.concat(
                                Stream.of("Code;Jahr;Variable;ln_value"),
                                rows.stream()
                                        .flatMap(row -> Stream.of(
                                                row[0] + ";" + row[1] + ";Population;3",
                                                row[0] + ";" + row[1] + ";GDP per capita;"
                                                        + Math.log(Double.parseDouble(row[2])))))
                        .toList());
        double plain = cost(folder.resolve("countries.csv"), temperature);
        assertEquals(plain, cost(logs, temperature), 1e-4 * plain);
        assertTrue(plain > 100);
    }

    @Test
    void theOtherRecipesRepeatTheirExamples() throws IOException {
        List.of("damage", "health-panel")
                .forEach(example -> Examples.CATALOG.example(example).copyTo(folder));
        assertEquals(
                quantity(Examples.run("damage"), "emulator", "gamma"),
                quantity(
                        run(propose("emulator", Map.of("impacts", folder.resolve("impacts.csv")), Corrections.NONE)),
                        "emulator",
                        "gamma"));
        assertEquals(
                quantity(Examples.run("health-panel"), "estimates", "temperature_effect"),
                quantity(
                        run(propose(
                                "health-survey",
                                Map.of(
                                        "survey",
                                        folder.resolve("synthetic-survey.csv"),
                                        "temperature",
                                        folder.resolve("years.csv")),
                                Corrections.NONE)),
                        "estimates",
                        "temperature_effect"));
        assertEquals(
                quantity(Examples.run("regional"), "nash", "scc_2005"),
                quantity(run(propose("game", Map.of(), Corrections.NONE)), "nash", "scc_2005"));
    }

    @Test
    void aFileThatCannotAnswerSaysWhatItLacks() throws IOException {
        Path file = Files.writeString(folder.resolve("prices.csv"), "item,price\ntea,3\n");
        String message = assertThrows(
                        InputException.class,
                        () -> propose("carbon-cost", Map.of("gdp", file, "temperature", file), Corrections.NONE))
                .getMessage();
        assertTrue(message.startsWith("The file for GDP has no column of years"), message);
    }

    @Test
    void theSampleLeadsWithTheColumnsInUseAndBandsAreFeasible() throws IOException {
        Proposal proposal = propose(
                "carbon-cost",
                Map.of(
                        "gdp",
                        SharedData.path("formats/wdi/API_NY.GDP.PCAP.KN_DS2_en_csv_v2_2788412.csv"),
                        "temperature",
                        SharedData.path("formats/temperature/GLB.Ts+dSST.csv")),
                Corrections.NONE);
        assertEquals(
                Set.of("Country Code", "year", "gdp", "temperature", "shock"),
                Set.copyOf(proposal.sample(Examples.CATALOG, Workers.ONE, Progress.NONE)
                        .rows()
                        .orElseThrow()
                        .names()
                        .subList(0, 5)));
        Table bands = run(proposal).outcome("cost").result().orElseThrow().table("bands");
        assertTrue(Arrays.stream(bands.numbers("output_lower")).allMatch(limit -> limit > -100));
    }

    @Test
    void totalOutputIsDividedByThePopulationBesideIt() throws IOException {
        Examples.CATALOG.example("quickstart").copyTo(folder);
        Path temperature = folder.resolve("world.csv");
        Path totals = Files.write(
                folder.resolve("pwt.csv"),
                Stream.concat(
                                Stream.of("countrycode,year,rgdpna,pop"),
                                Files.readAllLines(folder.resolve("countries.csv")).stream()
                                        .skip(1)
                                        .map(line -> line.split(","))
                                        .map(row -> {
                                            int population = 2 + Integer.parseInt(row[1]) % 7;
                                            return row[0] + "," + row[1] + "," + population * Double.parseDouble(row[2])
                                                    + "," + population;
                                        }))
                        .toList());
        Map<String, Path> files = Map.of("gdp", totals, "temperature", temperature);
        double plain = cost(folder.resolve("countries.csv"), temperature);
        assertEquals(plain, cost(totals, temperature), 1e-4 * plain);
        assertTrue(propose("carbon-cost", files, Corrections.NONE.with("gdp.population", "nothing"))
                .preparation()
                .getFirst()
                .contains("assume that the values are per head"));
    }

    @Test
    void aTableOfRegionsTakesWordsAndNamesWhatANewRegionLacks() throws IOException {
        Path known = Files.writeString(folder.resolve("known.csv"), "region,discount rate\nWest,0.02\n");
        assertTrue(quantity(run(propose("game", Map.of("regions", known), Corrections.NONE)), "nash", "scc_2005") > 0);
        Path unknown = Files.writeString(folder.resolve("new.csv"), "region,discount_rate\nUSA,0.02\n");
        String message = assertThrows(
                        InputException.class, () -> run(propose("game", Map.of("regions", unknown), Corrections.NONE)))
                .getMessage();
        assertTrue(message.contains("'USA' is new") && message.contains("a listed region: West"), message);
    }

    @Test
    void aPanelsRecipeJoinsNamesToCodesAndPrefersTheChosenTemperature() throws IOException {
        Examples.CATALOG.example("panel").copyTo(folder);
        Path all = folder.resolve("population-weighted-years.csv");
        List<String> lines = Files.readAllLines(all);
        Path gdp = Files.write(
                folder.resolve("gdp.csv"),
                Stream.concat(
                                Stream.of(lines.getFirst() + ",temperature"),
                                lines.stream().skip(1).map(line -> line.replace("DEU", "Germany") + ",0"))
                        .toList());
        Proposal proposal = propose(
                "local-temperature", Map.of("gdp", gdp, "temperature", all, "precipitation", all), Corrections.NONE);
        new Fix("", "growth.sample", "year >= 1961").applyTo(proposal.study());
        new Fix("", "bootstrap.draws", "10").applyTo(proposal.study());
        assertEquals(
                quantity(Examples.run("panel"), "curve", "optimum"), quantity(run(proposal), "curve", "optimum"), 1e-6);

        assertTrue(propose("local-temperature", Map.of("gdp", all, "temperature", all), Corrections.NONE)
                .sample(Examples.CATALOG, Workers.ONE, Progress.NONE)
                .notes()
                .getFirst()
                .text()
                .startsWith("D.gdp on temperature"));
        Path world = Files.writeString(folder.resolve("world.csv"), "year,temp\n2000,14\n2001,15\n");
        assertTrue(assertThrows(
                        InputException.class,
                        () -> propose("local-temperature", Map.of("gdp", all, "temperature", world), Corrections.NONE))
                .getMessage()
                .contains("no column that names several countries"));
    }

    @Test
    void aGridAndATableOfGdpGiveTheCurveThatMadeThem() throws IOException {
        Examples.CATALOG.example("grid").copyTo(folder);
        Table climate = rows(Examples.run("grid"), "temperatures");
        // The grid has three years, which is too few for trends. Growth peaks at 12 °C, with a trace of noise.
        List<String> lines = new ArrayList<>(List.of("country,year,gdp_per_head"));
        double output = 0;
        for (int row = 0; row < climate.rowCount(); row++) {
            String country = climate.get("region").text(row);
            double temperature = climate.numbers("temp")[row];
            if (climate.numbers("year")[row] == 2000) {
                output = 7;
                lines.add(country + ",1999," + Math.exp(output));
            }
            output += Double.isNaN(temperature)
                    ? 0
                    : 0.024 * temperature - 0.001 * temperature * temperature + 1e-8 * (row % 7);
            lines.add(country + "," + climate.get("year").text(row) + "," + Math.exp(output));
        }
        Proposal proposal = propose(
                "grid-temperature",
                Map.of(
                        "grid",
                        folder.resolve("made-up-temperature.nc"),
                        "gdp",
                        Files.write(folder.resolve("gdp.csv"), lines)),
                Corrections.NONE);
        new Fix("", "growth.trend", "0").applyTo(proposal.study());
        new Fix("", "bootstrap.draws", "10").applyTo(proposal.study());
        assertEquals(12, quantity(run(proposal), "curve", "optimum"), 1e-3);
    }
}
