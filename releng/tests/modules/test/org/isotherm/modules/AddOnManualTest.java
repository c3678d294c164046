package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.dice.steps.DiceModule;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Solver;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.solver.module.StudyModule;
import org.isotherm.testing.SharedData;
import org.isotherm.valuation.steps.ValuationModule;
import org.isotherm.values.DamageModel;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles and runs the Java code in {@code docs/add-ons.md}, which defines the public API. */
class AddOnManualTest {
    private static final Pattern JAVA_BLOCK = Pattern.compile("(?s)```java\\R(.*?)```");

    @TempDir
    static Path directory;

    private static URLClassLoader loader;
    private static StudyModule addOn;

    @BeforeAll
    static void compileManual() throws IOException, ReflectiveOperationException {
        List<String> blocks = JAVA_BLOCK
                .matcher(Files.readString(SharedData.checkout().resolve("docs/add-ons.md")))
                .results()
                .map(match -> match.group(1))
                .toList();
        String source = Files.readString(Path.of("test/add-on-manual/ManualAddOn.template"));
        for (int index = 0; index < blocks.size(); index++) {
            String placeholder = "${" + index + "}";
            assertTrue(source.contains(placeholder), "The template has no placeholder for Java block " + index);
            source = source.replace(placeholder, blocks.get(index));
        }
        // The manual's step calls this package-private class of the DICE add-on.
        String settings = Files.readString(SharedData.checkout()
                        .resolve("bundles/org.isotherm.dice/src/org/isotherm/dice/steps/DiceSettings.java"))
                .replace("package org.isotherm.dice.steps;", "package manual;");
        ByteArrayOutputStream diagnostics = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler()
                .run(
                        null,
                        diagnostics,
                        diagnostics,
                        "-proc:none",
                        "-sourcepath",
                        "",
                        "-cp",
                        System.getProperty("java.class.path"),
                        "-d",
                        directory.toString(),
                        Files.writeString(directory.resolve("ManualAddOn.java"), source)
                                .toString(),
                        Files.writeString(directory.resolve("DiceSettings.java"), settings)
                                .toString());
        assertEquals(0, status, diagnostics.toString());
        loader = new URLClassLoader(new URL[] {directory.toUri().toURL()}, AddOnManualTest.class.getClassLoader());
        addOn = (StudyModule)
                loader.loadClass("manual.ManualAddOn").getConstructor().newInstance();
    }

    @AfterAll
    static void closeLoader() throws IOException {
        loader.close();
    }

    private static double computeQuantity(Catalog catalog, String steps, String step, String quantity)
            throws IOException {
        Path file = Files.writeString(
                directory.resolve("manual.study"),
                "<study format='2' xmlns:d='urn:isotherm:dice' xmlns:v='urn:isotherm:valuation'>" + steps + "</study>");
        try (OpenedStudy study = new OpenedStudy(catalog, file.toString())) {
            Outcome outcome = new Solver(Workers.ONE).runAll(study.plan()).outcome(step);
            assertEquals(Outcome.Status.DONE, outcome.status(), outcome.message());
            return outcome.result().orElseThrow().quantity(quantity).value();
        }
    }

    @Test
    void stepKindComputesDiceBaselineCost() throws IOException {
        assertEquals(31.2, computeQuantity(new Catalog(addOn), "<d:DiceScenario name='s'/>", "s", "scc_2015"), 0.05);
    }

    @Test
    void moduleDeclaresRecipe() {
        assertEquals("crops", new Catalog(addOn).recipes().getFirst().name());
    }

    @Test
    void documentedTestPasses() {
        assertDoesNotThrow(((Runnable) addOn)::run);
    }

    @Test
    void damageModelYieldsCostProportionalToItsCoefficient() throws IOException {
        double cost = computeSpeedDamageCost(0.01);
        assertTrue(cost > 0, "cost " + cost);
        assertEquals(2 * cost, computeSpeedDamageCost(0.02), 0.005 * cost);
    }

    private static double computeSpeedDamageCost(double coefficient) throws IOException {
        StepKind<Step> kind = new DamageKind(((DoubleFunction<?>) addOn).apply(coefficient));
        return computeQuantity(new Catalog(new ValuationModule(), () -> List.of(kind)), """
                <v:Emissions name='emissions'/><v:ClimateEnsemble name='climate' emissions='emissions' central='true'/>
                <v:Economy name='economy'/><d:DiceScenario name='speed'/>
                <v:SocialCost name='cost' climate='climate' economy='economy'><damage>speed</damage></v:SocialCost>
                """, "cost", "scc");
    }

    /** Provides a damage model under DICE's Ecore class, so that the test needs no generated class of its own. */
    private record DamageKind(Object damage) implements StepKind<Step> {
        @Override
        public EClass type() {
            return new DiceModule().stepKinds().getFirst().type();
        }

        @Override
        public List<Class<?>> provides() {
            return List.of(DamageModel.class);
        }

        @Override
        public Result run(Step step, StepContext context) {
            return Result.builder().value(damage).build();
        }
    }
}
