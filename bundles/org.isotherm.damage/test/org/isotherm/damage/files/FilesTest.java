package org.isotherm.damage.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.isotherm.damage.DrawRules;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.Interval;
import org.isotherm.damage.Panels;
import org.isotherm.damage.Reference;
import org.isotherm.damage.fit.Fit;
import org.isotherm.damage.fit.Method;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.RandomStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FilesTest {
    private static final String HEADER = "region,gamma,alpha,beta,sigma11,sigma12,sigma22,rho,zeta,eta,rsqr1,rsqr2\n";
    private static final String YAML = """
            run: {name: maize, description: Yields}
            sector: {name: agriculture, subsector: corn, units: log yield}
            data:
              source: impacts.parquet
              columns: {region: region, year: year, y: y, temperature: T, income: income, weight: w,
                scenario_columns: [run]}
            estimation:
              gamma: {n_quantiles: 3, method: fixed_effects}
              regional: {ridge_lambda: 1e-6}
              constraints:
                - {parameter: beta, type: bounds, min: -1, max: 0}
            execution: {workers: 8}
            """;

    @TempDir
    Path folder;

    private static String format(double value) {
        StringBuilder text = new StringBuilder();
        LabNumbers.append(text, value);
        return text.toString();
    }

    private Path file(String text) throws IOException {
        return Files.writeString(folder.resolve("file"), text);
    }

    private static String resaved(Path file) throws IOException {
        return Reference.text(out -> ParameterCsv.write(LabFiles.read(file, Optional.empty(), Progress.NONE), out));
    }

    @Test
    void printsNumbersAsCDoes() throws IOException {
        Reference.expected("number_format.csv")
                .forEach(line -> assertEquals(line[1], format(Double.parseDouble(line[0]))));
    }

    @Test
    void roundsTheExactValueEvenNearTies() {
        RandomStream random = RandomStream.of(5);
        for (int i = 0; i < 40_000; i++) {
            double value = Double.parseDouble((1_000_000_000L + (long) (9e9 * random.uniform()))
                    + (i % 2 == 0 ? ".5" : "." + i) + "e" + (random.index(60) - 40));
            assertEquals(
                    0,
                    new BigDecimal(value)
                            .round(new MathContext(10, RoundingMode.HALF_EVEN))
                            .compareTo(new BigDecimal(format(value))));
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "synthetic__lab",
                "synthetic__documented",
                "synthetic__recommended",
                "synthetic__collapsed",
                "real__sample"
            })
    void loadAndSaveGiveTheSameBytes(String name) throws IOException {
        Path file = Reference.path("expected/" + name + "__regional_parameters.csv");
        assertEquals(Files.readString(file), resaved(file));
    }

    @Test
    void readsLooseFilesAndKeepsNamesAsText() throws IOException {
        String saved = resaved(
                file(
                        "\uFEFFnote,gamma,region,alpha,beta,sigma11,sigma12,sigma22,rho,zeta,eta,rsqr1,rsqr2\r\n"
                                + "x,0.1,\"a,b\",1,-0,0,0,0,NA,,1,1,1\r\nx,0.1,=1+1,1,0,0,0,0,0,0,1,1,1\r\nx,0.1,-99,1,0,0,0,0,0,0,1,1,1\r\n"));
        assertEquals(
                HEADER + "-99,0.1,1,0,0,0,0,0,0,1,1,1\n'=1+1,0.1,1,0,0,0,0,0,0,1,1,1\n\"a,b\",0.1,1,-0,0,0,0,,,1,1,1\n",
                saved);
        assertEquals(saved, resaved(file(saved)));
    }

    @Test
    void readsParametersAsASpreadsheetResavesThem() throws IOException {
        String rows = "007,0.25,1.5e-07,0,0,0,0,0,0,1,1,1\n1.10,0.25,-2.5,0,0,0,0,0,0,1,1,1\n";
        String resaved = (HEADER + rows).replace(',', ';').replace(".25", ",25").replace(".5", ",5");
        assertEquals(HEADER + rows, resaved(file(resaved + ";;;;;;;;;;;\n")));
    }

    @Test
    void namesAnEmptyFileAndAWrongEncoding() throws IOException {
        Path empty = file("");
        assertTrue(assertThrows(InputException.class, () -> LabFiles.readGlobalResults(empty))
                .getMessage()
                .contains("is empty"));
        Path latin = Files.writeString(folder.resolve("latin"), "run: {name: café}", StandardCharsets.ISO_8859_1);
        assertTrue(assertThrows(InputException.class, () -> LabYaml.read(latin, Method.Preset.LAB))
                .getMessage()
                .contains("Save it as UTF-8"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "A,0,x,0,0,0,0,0,0,0,0,0|'alpha' must hold numbers",
                "A,0,0,0,-1,0,0,0,0,0,0,0|variances",
                "A,0,0|only 3 of 12",
                "A,0,0,0,0,0,0,0,0,0,0,0;A,1,0,0,0,0,0,0,0,0,0,0;B,0,0,0,0,0,0,0,0,0,0,0|'B' has 1"
            })
    void refusesBadParameters(String lines, String cause) throws IOException {
        Path file = file(HEADER + lines.replace(';', '\n'));
        String message = assertThrows(InputException.class, () -> resaved(file)).getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void importsTheLabsConfigurationAndReadsBackAllThatItWrites() throws IOException {
        LabYaml.Imported imported = LabYaml.read(file(YAML), Method.Preset.RECOMMENDED);
        Configuration configuration = imported.configuration();
        assertEquals(Panels.COLUMNS, configuration.columns());
        assertEquals(new Interval(-1, 0), configuration.fit().betaBounds());
        assertEquals(1e-6, configuration.fit().ridge());
        assertEquals(
                List.of("These keys of the configuration are ignored: estimation.gamma.method, execution."),
                imported.notices());

        Fit fit = Panels.fit(Panels.noisy(4, 0.1), configuration.fit());
        LabFiles.of(fit, configuration, Instant.EPOCH)
                .forEach((name, content) ->
                        AtomicFile.write(folder.resolve(name.replace("agriculture__corn__", "")), content));
        assertEquals(
                new LabYaml.Imported(configuration, "impacts.parquet", "", List.of()),
                LabYaml.read(folder.resolve("config.yaml"), Method.Preset.LAB));
        Emulator loaded = LabFiles.read(
                folder.resolve(LabFiles.PARAMETERS), Optional.of(folder.resolve(LabFiles.METADATA)), Progress.NONE);
        assertEquals(
                new Emulator(
                        loaded.regions(),
                        configuration.description(),
                        new Interval(-1, 0),
                        new DrawRules(true, true),
                        fit.warming()),
                loaded);
        assertEquals(
                fit.elasticity().gamma(),
                LabFiles.readGlobalResults(folder.resolve(LabFiles.GLOBAL_RESULTS))
                        .gamma());
        assertTrue(Files.readString(folder.resolve(LabFiles.METADATA))
                .contains("\n  \"generated_at\": \"1970-01-01T00:00:00Z\""));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "parameter: beta|parameter: alpha|clamps alpha",
                "n_quantiles: 3|n_quantiles: many|estimation.gamma.n_quantiles",
                "y: y,|z: y,|data.columns.y",
                "{workers: 8}|!!java.io.File x|tag",
                "min: -1|min: 1|lies above"
            })
    void refusesBadConfigurations(String good, String bad, String cause) throws IOException {
        Path file = file(YAML.replace(good, bad));
        String message = assertThrows(InputException.class, () -> LabYaml.read(file, Method.Preset.LAB))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }
}
