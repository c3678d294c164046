package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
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
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;
import org.isotherm.solver.recipe.Corrections;
import org.isotherm.solver.recipe.Proposal;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Growth rates, temperature units and wide files must give the result of the equivalent long file of levels. */
class RecipeInputsTest {
    private static final List<String> COUNTRIES = List.of("USA", "FRA", "BRA", "IND", "KEN", "NOR");
    private static final int FIRST_YEAR = 1960;
    private static final int YEAR_COUNT = 55;

    @TempDir
    Path directory;

    private final double[][] gdp = new double[COUNTRIES.size()][YEAR_COUNT];
    private final double[][] temperature = new double[COUNTRIES.size()][YEAR_COUNT];

    private interface CellFunction {
        double computeValue(int country, int period);
    }

    @BeforeEach
    void simulatePanel() {
        Examples.CATALOG.example("quickstart").copyTo(directory);
        Random random = new Random(1);
        for (int country = 0; country < gdp.length; country++) {
            for (int t = 0; t < YEAR_COUNT; t++) {
                temperature[country][t] = 5 + 4 * country + random.nextGaussian(0, 0.5);
                gdp[country][t] = t == 0 ? 5000 : gdp[country][t - 1] * Math.exp(random.nextGaussian(0.02, 0.03));
            }
        }
    }

    private double computeGrowthFactor(int country, int period) {
        return period == 0 ? Double.NaN : gdp[country][period] / gdp[country][period - 1];
    }

    /** Rows are sorted by year, so neighbours belong to different countries. */
    private Path writeLong(String column, CellFunction values) throws IOException {
        List<String> lines = new ArrayList<>(List.of("country,year," + column));
        for (int t = 0; t < YEAR_COUNT; t++) {
            for (int country = 0; country < COUNTRIES.size(); country++) {
                double value = values.computeValue(country, t);
                lines.add(COUNTRIES.get(country) + "," + (FIRST_YEAR + t) + "," + (Double.isNaN(value) ? "" : value));
            }
        }
        return Files.write(Files.createTempFile(directory, "long", ".csv"), lines);
    }

    private Path writeWide(String header, double[][] values) throws IOException {
        List<String> lines = new ArrayList<>(List.of(header));
        for (int t = 0; t < YEAR_COUNT; t++) {
            int period = t;
            lines.add(FIRST_YEAR
                    + t
                    + Arrays.stream(values).map(row -> "," + row[period]).collect(Collectors.joining()));
        }
        return Files.write(Files.createTempFile(directory, "wide", ".csv"), lines);
    }

    private Path writeLevels() throws IOException {
        return writeLong("gdp_per_head", (country, t) -> gdp[country][t]);
    }

    private Path writeCelsius() throws IOException {
        return writeLong("temp", (country, t) -> temperature[country][t]);
    }

    private static Proposal propose(String recipe, Path gdpFile, Path temperatureFile, Corrections corrections) {
        return Examples.CATALOG.recipes().stream()
                .filter(each -> each.name().equals(recipe))
                .findFirst()
                .orElseThrow()
                .propose(Map.of("gdp", gdpFile, "temperature", temperatureFile), corrections, Progress.NONE);
    }

    private Result runStep(String recipe, Path gdpFile, Path temperatureFile, String step) throws IOException {
        Path file = propose(recipe, gdpFile, temperatureFile, Corrections.NONE)
                .save(Files.createTempDirectory(directory, "study").resolve("recipe.study"));
        try (OpenedStudy study = new OpenedStudy(Examples.CATALOG, file.toString())) {
            Outcome outcome = new Solver(Workers.ONE)
                    .start(study.plan(), List.of(step), new RunListener() {})
                    .await()
                    .outcome(step);
            return outcome.result().orElseThrow(() -> new AssertionError(outcome.message()));
        }
    }

    private Table estimateResponse(Path gdpFile) throws IOException {
        return runStep("carbon-cost", gdpFile, directory.resolve("world.csv"), "response")
                .table("response");
    }

    private double[] estimateCoefficients(Path gdpFile, Path temperatureFile) throws IOException {
        return runStep("local-temperature", gdpFile, temperatureFile, "growth")
                .table("coefficients")
                .numbers("estimate");
    }

    private void assertEquivalentToLevels(Path gdpFile) throws IOException {
        assertArrayEquals(
                estimateResponse(writeLevels()).numbers("estimate"),
                estimateResponse(gdpFile).numbers("estimate"),
                1e-7);
        assertArrayEquals(
                estimateCoefficients(writeLevels(), writeCelsius()),
                estimateCoefficients(gdpFile, writeCelsius()),
                1e-7);
    }

    @ParameterizedTest
    @CsvSource({"NY.GDP.PCAP.KD.ZG,100,1", "gdp_growth,100,1", "gdp,100,1", "value,1,1", "gdp_growth,1,0"})
    void growthRatesGiveResultOfLevels(String column, double factor, double offset) throws IOException {
        assertEquivalentToLevels(
                writeLong(column, (country, t) -> factor * (computeGrowthFactor(country, t) - offset)));
    }

    @ParameterizedTest
    @CsvSource({"dlngdp,1", "d_log_gdp,100"})
    void logDifferencesGiveResultOfLevels(String column, double factor) throws IOException {
        assertEquivalentToLevels(writeLong(column, (country, t) -> factor * Math.log(computeGrowthFactor(country, t))));
    }

    @Test
    void worldBankGrowthFileMatchesResultOfLevels() throws IOException {
        List<String> lines = new ArrayList<>(List.of("Country Code,Indicator Name,Indicator Code"
                + IntStream.range(0, YEAR_COUNT)
                        .mapToObj(t -> "," + (FIRST_YEAR + t))
                        .collect(Collectors.joining())));
        IntStream.range(0, COUNTRIES.size())
                .forEach(country ->
                        lines.add(COUNTRIES.get(country) + ",GDP per capita growth (annual %),NY.GDP.PCAP.KD.ZG,"
                                + IntStream.range(1, YEAR_COUNT)
                                        .mapToObj(t -> "," + 100 * (computeGrowthFactor(country, t) - 1))
                                        .collect(Collectors.joining())));
        assertEquivalentToLevels(Files.write(directory.resolve("wdi.csv"), lines));
    }

    @Test
    void noDifferenceSpansMissingGrowthRate() throws IOException {
        double[] complete = estimateResponse(writeLevels()).numbers("n");
        double[] actual = estimateResponse(writeLong(
                        "gdp_growth",
                        (country, t) ->
                                country == 0 && t == 25 ? Double.NaN : 100 * (computeGrowthFactor(country, t) - 1)))
                .numbers("n");
        // The missing rate is one of 2 lags, or one of the h + 1 rates on the left-hand side.
        assertArrayEquals(
                IntStream.range(0, complete.length)
                        .mapToDouble(h -> complete[h] - h - 3)
                        .toArray(),
                actual);
    }

    @Test
    void sumsQuarterlyGrowthRates() throws IOException {
        Path file = Files.writeString(
                directory.resolve("fred.csv"),
                "DATE,GDPC1_PCH\n2000-01-01,1\n2000-04-01,-2\n2000-07-01,3\n2000-10-01,1\n2001-01-01,2\n");
        Table rows = runStep("carbon-cost", file, directory.resolve("world.csv"), "gdp")
                .value(TableSource.class)
                .orElseThrow()
                .loadAll(Progress.NONE);
        assertEquals(100 * Math.log(1.01 * 0.98 * 1.03 * 1.01), rows.numbers("gdp")[0], 1e-10);
    }

    @Test
    void reportsLevelsWithoutLogarithm() throws IOException {
        Path file = writeLong("gdp_per_head", (country, t) -> country == 0 && t < 2 ? 0 : gdp[country][t]);
        assertTrue(propose("local-temperature", file, writeCelsius(), Corrections.NONE)
                .preparation()
                .getFirst()
                .contains("drop 2 of 330 values"));
    }

    @Test
    void rejectsGrowthRatesChosenAsLevels() throws IOException {
        Path file = writeLong("gdp", (country, t) -> 100 * (computeGrowthFactor(country, t) - 1));
        assertTrue(assertThrows(
                        InputException.class,
                        () -> propose(
                                "local-temperature",
                                file,
                                writeCelsius(),
                                Corrections.NONE.with("gdp.scale", "a level")))
                .getMessage()
                .contains("so they are not a level"));
    }

    @ParameterizedTest
    @CsvSource({"temp,1.8,32,°F", "temp,1,273.15,K", "temp_anomaly_f,0.1,0,°F", "temp,1,0,''"})
    void declaresTemperatureUnit(String column, double factor, double offset, String unit) throws IOException {
        Path file = writeLong(column, (country, t) -> factor * temperature[country][t] + offset);
        assertEquals(
                unit,
                runStep("local-temperature", writeLevels(), file, "gdp")
                        .value(TableSource.class)
                        .orElseThrow()
                        .column("temperature")
                        .unit());
    }

    private Path convertToFips(Path file) throws IOException {
        List<String> fipsCodes = List.of("US", "UK", "GB", "JA", "GM", "NO");
        String text = Files.readString(file);
        for (int index = 0; index < COUNTRIES.size(); index++) {
            text = text.replace(COUNTRIES.get(index), fipsCodes.get(index));
        }
        return Files.writeString(file, text);
    }

    @Test
    void retainsEveryCountryWithFipsCode() throws IOException {
        assertArrayEquals(
                estimateCoefficients(writeLevels(), writeCelsius()),
                estimateCoefficients(convertToFips(writeLevels()), convertToFips(writeCelsius())),
                1e-9);
    }

    @Test
    void labelsFahrenheitFileWithItsUnit() throws IOException {
        Path file = writeLong("temp", (country, t) -> 1.8 * temperature[country][t] + 32);
        assertEquals(
                "Temperature, °F",
                runStep("local-temperature", writeLevels(), file, "growth")
                        .tables()
                        .getFirst()
                        .getColumnSpec("term")
                        .labels()
                        .byCell()
                        .get("temperature"));
    }

    @Test
    void fahrenheitFileYieldsResponsePerDegreeCelsius() throws IOException {
        Path file = Files.write(
                directory.resolve("fahrenheit.csv"),
                Stream.concat(
                                Stream.of("year,temp"),
                                Files.readAllLines(directory.resolve("world.csv")).stream()
                                        .skip(1)
                                        .map(line -> line.split(","))
                                        .map(cells -> cells[0] + "," + (57.2 + 1.8 * Double.parseDouble(cells[2]))))
                        .toList());
        assertArrayEquals(
                estimateResponse(writeLevels()).numbers("estimate"),
                runStep("carbon-cost", writeLevels(), file, "response")
                        .table("response")
                        .numbers("estimate"),
                1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"year,USA,FRA,BRA,IND,KEN,NOR", "Year,United States,France,Brazil,India,Kenya,Norway"})
    void columnForEachCountryMatchesResultOfLongFile(String header) throws IOException {
        assertEquivalentToLevels(writeWide(header, gdp));
        assertArrayEquals(
                estimateCoefficients(writeLevels(), writeCelsius()),
                estimateCoefficients(writeLevels(), writeWide(header, temperature)),
                1e-7);
    }
}
