package org.isotherm.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CommandLineTest {
    private static final Product PRODUCT = Product.built();

    @TempDir
    Path folder;

    @Test
    void runsTheQuickstart() throws Exception {
        Product.Exit exit = PRODUCT.run(folder, "run", "example:quickstart", "--figures", "pdf", "--tables", "xlsx");
        assertTrue(exit.out().contains("$960 per tonne of CO2 (95 %: 20 to 1,910)"), exit.out());
        assertEquals(0, exit.status(), exit.err());
        assertEquals("", exit.err());
        Path results = folder.resolve("quickstart-results");
        assertEquals(963.2, Product.summary(results, "cost", "scc"), 0.5);
        for (String file : List.of(
                "report.html",
                "run.json",
                "response/response.csv",
                "cost/paths.svg",
                "cost/paths.pdf",
                "summary.xlsx")) {
            assertTrue(Files.size(results.resolve(file)) > 0, file);
        }
    }

    @Test
    void runsACopyOnOtherData() throws Exception {
        assertEquals(0, PRODUCT.run(folder, "new", "quickstart", "my study").status());
        // Doubling every temperature halves the response for each degree.
        Files.write(
                folder.resolve("other.csv"),
                Files.readAllLines(folder.resolve("my study/world.csv")).stream()
                        .map(line -> {
                            String[] cells = line.split(",", -1);
                            cells[2] = cells[0].equals("year")
                                    ? cells[2]
                                    : Double.toString(2 * Double.parseDouble(cells[2]));
                            return String.join(",", cells);
                        })
                        .toList());
        Product.Exit exit = PRODUCT.run(
                folder,
                "run",
                "my study/quickstart.study",
                "--set",
                "world.file=other.csv",
                "--step",
                "response",
                "--out",
                "out",
                "--threads",
                "1");
        assertEquals(0, exit.status(), exit.err());
        assertEquals(
                -2.128854 / 2,
                Double.parseDouble(Files.readAllLines(folder.resolve("out/response/response.csv"))
                        .get(1)
                        .split(",")[1]),
                1e-5);
        assertFalse(Files.exists(folder.resolve("out/cost")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "--version|0|Isotherm 1.",
                "examples|0|example:scc",
                "describe|0|GrowthScenario",
                "describe growth-scenario|0|scc: Social cost of carbon",
                "new|0|--temperature FILE",
                "new carbon-cost mine --gdp absent.csv --temperature absent.csv|2|absent.csv",
                "new carbon-cost mine --gdp absent.csv|2|Choose a file for Temperature",
                "run example:dice|2|extras install dice",
                "validate example:quickstart --set response.temperature=|2|response.temperature=temperature",
                "describe example:scc|0|global.discountRate",
                "validate example:quickstart|0|no problems",
                "validate example:quickstart --set shock.variable=temperatur|2|Did you mean 'temperature'?",
                "run example:scc -debug|2|Unknown option",
                "run example:scc --set global.discountRate=-1|2|must be above 0",
                "run example:quickstart --set world.file=absent.csv|2|absent.csv",
                "run example:scc --step global --set global.pulseSize=2 --set global.capitalShare=0.05|1|smaller pulse"
            })
    void endsWithTheRightStatusAndMessage(String command, int status, String expected) throws Exception {
        Product.Exit exit = PRODUCT.run(folder, command.split(" "));
        assertEquals(status, exit.status(), exit.err());
        assertTrue((status == 0 ? exit.out() : exit.err()).contains(expected), exit.toString());
        assertFalse(exit.err().contains("\tat "));
    }
}
