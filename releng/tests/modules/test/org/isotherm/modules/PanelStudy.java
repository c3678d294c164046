package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.isotherm.model.Fix;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.testing.SharedData;

/** A study of panel steps that a test writes as XML, with the results of its latest run. */
final class PanelStudy {
    /** The example's panel as the dataset {@code data}, its countries as {@code countries}, and a warming path. */
    static final String EXAMPLE_INPUTS = """
        <d:DataTable name="data" file="population-weighted-years.csv">
          <d:Derive name="log_gdp" formula="ln(gdp_per_head)"/>%s
        </d:DataTable>
        <d:DataTable name="countries" file="population-weighted-baselines.csv"/>
        <l:TypedWarming name="warming" baseline="2017">
          <l:WarmingPoint year="2017" warming="0"/><l:WarmingPoint year="2100" warming="2"/>
        </l:TypedWarming>""";

    private static final Path EXAMPLE_DIRECTORY = SharedData.checkout()
            .resolve("bundles/org.isotherm.panel.steps/src/org/isotherm/panel/steps/examples/panel");

    private final Solver solver = new Solver(Workers.allCores());
    private final OpenedStudy opened;
    private Run run;

    PanelStudy(Path directory, Path dataDirectory, String steps) {
        try {
            Path file = Files.writeString(directory.resolve("test.study"), """
                <study xmlns:d="urn:isotherm:data" xmlns:p="urn:isotherm:panel" xmlns:l="urn:isotherm:links"
                    xmlns:v="urn:isotherm:valuation" format="2">%s</study>""".formatted(steps));
            opened = new OpenedStudy(Examples.CATALOG, file.toString());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        opened.withData(dataDirectory);
    }

    /**
     * Returns the steps {@code regression}, {@code curve} and {@code projection} on the example's data.
     *
     * @param operations further operations of the dataset {@code data}
     * @param curveParts the children of the curve
     */
    static PanelStudy ofExample(Path directory, String operations, String terms, String curveParts, String otherSteps) {
        return new PanelStudy(
                directory,
                EXAMPLE_DIRECTORY,
                EXAMPLE_INPUTS.formatted(operations) + """
            <p:PanelRegression name="regression" data="data" outcome="D.log_gdp">
              <term>%s</term><effect>country</effect><effect>year</effect>
            </p:PanelRegression>
            <p:ResponseCurve name="curve" regression="regression">%s</p:ResponseCurve>
            <p:CountryProjection name="projection" curve="curve" warming="warming" countries="countries"
                outcomeScale="1" firstYear="2017"/>%s""".formatted(terms, curveParts, otherSteps));
    }

    static PanelStudy ofExample(Path directory, String operations, String terms) {
        return ofExample(directory, operations, terms, "", "");
    }

    /** Applies assignments of the form {@code step.parameter=value}. */
    PanelStudy set(String... assignments) {
        for (String assignment : assignments) {
            String[] sides = assignment.split("=", 2);
            new Fix("", sides[0], sides[1]).applyTo(opened.study());
        }
        run = null;
        return this;
    }

    private Run getRun() {
        if (run == null) {
            run = solver.runAll(opened.plan());
        }
        return run;
    }

    Result getResult(String step) {
        return getRun().outcome(step)
                .result()
                .orElseThrow(() -> new AssertionError(run.steps().stream()
                        .map(name -> name + ": " + run.outcome(name).message())
                        .toList()));
    }

    double getValue(String step, String quantity) {
        return getResult(step).quantity(quantity).value();
    }

    void assertNote(String step, String expectedText) {
        assertTrue(
                getResult(step).notes().stream().anyMatch(note -> note.text().contains(expectedText)),
                () -> getResult(step).notes().toString());
    }

    PanelStudy assertRejected(String step, String expectedText) {
        assertTrue(getRun().outcome(step).result().isEmpty(), step + " gave a result");
        assertTrue(
                run.outcome(step).message().contains(expectedText),
                run.outcome(step).message());
        return this;
    }

    PanelStudy applyFix(String step) {
        getRun().outcome(step)
                .findFix(opened.plan().graph().step(step))
                .orElseThrow()
                .applyTo(opened.study());
        run = null;
        return this;
    }
}
