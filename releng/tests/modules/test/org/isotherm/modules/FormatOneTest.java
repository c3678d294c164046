package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.isotherm.model.Problem;
import org.isotherm.model.StudyFormat;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.Workers;
import org.isotherm.solver.Location;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.output.Verification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The files in {@code format-1} are frozen: a later version migrates them when it reads them, and never edits them. */
class FormatOneTest {
    private static final Path FROZEN = Path.of("test/format-1");

    /** {@code StudyMigration} and the changelog cover each of these. */
    private static final Set<String> CHANGED_DEFAULTS = Set.of(
            "valuation:SocialCost.draws",
            "valuation:LaggedDamage.estimatedError",
            "health:HealthScenario.temperatureScale",
            "damage:ImportedEstimation.preset",
            "macro:FeedbackCorrection.consistentCarbon",
            "macro:TemperatureShock.lead",
            "macro:TemperatureShock.lags",
            "macro:TemperatureShock.smoothing");

    static List<Path> studies() throws IOException {
        try (Stream<Path> files = Files.list(FROZEN)) {
            return files.filter(file -> file.toString().endsWith(".study"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("studies")
    void opensWithEveryValueAndComment(Path file) throws IOException {
        Study study = Examples.CATALOG.format().load(file);
        assertEquals(List.of(), Examples.findProblems(study));
        assertEquals(normalise(Files.readString(file)), normalise(StudyFormat.write(study)));
    }

    @ParameterizedTest
    @MethodSource("studies")
    void runsWithNoNewSetting(Path file) {
        Run run = new Solver(Workers.allCores())
                .runAll(Examples.plan(file.getFileName().toString().replace(".study", ""), Optional.of(file)));
        assertEquals(
                List.of(),
                run.steps().stream()
                        .filter(step -> run.outcome(step).status() == Outcome.Status.FAILED)
                        .map(step -> step + ": " + run.outcome(step).message())
                        .toList());
    }

    /** Removes what the migration adds, the values that are now defaults, and the line breaks that depend on both. */
    private static String normalise(String xml) {
        return xml.replaceAll(
                        "\\s+(format=\"\\d\"|draws=\"0\"|calibration=\"v1\"|estimatedError=\"true\"|consistentCarbon=\"true\")",
                        "")
                .replaceAll("\\s+", " ");
    }

    @Test
    void retainsClimateAndDrawsAndOffersCurrentDefaults() {
        Study study = Examples.CATALOG.format().load(FROZEN.resolve("valuation.study"));
        assertEquals(
                List.of("v1", "0"),
                List.of(readSetting(study, "climate.calibration"), readSetting(study, "burke.draws")));
        Study saved = Examples.CATALOG.format().read(StudyFormat.write(study), "saved");
        assertEquals(
                List.of("v1", "0"),
                List.of(readSetting(saved, "climate.calibration"), readSetting(saved, "burke.draws")));
        assertEquals(List.of(), findWarnings(saved));

        findWarnings(study).forEach(warning -> warning.fix().ifPresent(fix -> fix.applyTo(study)));
        assertEquals(
                List.of("ar6", ""),
                List.of(readSetting(study, "climate.calibration"), readSetting(study, "burke.draws")));
    }

    @Test
    void namesStepsThatCorrectedDefaultsAffect() {
        assertEquals(
                List.of("historical", "optimistic", "intermediate", "pessimistic"),
                findWarnings(Examples.CATALOG.format().load(FROZEN.resolve("health.study"))).stream()
                        .map(Problem::step)
                        .toList());
        assertEquals(List.of(), findWarnings(Examples.CATALOG.format().load(FROZEN.resolve("quickstart.study"))));
    }

    private static String readSetting(Study study, String path) {
        return StudyPaths.resolve(study, path).getFirst().text();
    }

    private static List<Problem> findWarnings(Study study) {
        return new Plan(Examples.CATALOG, study, Location.of(FROZEN.resolve("any.study"))).warnings();
    }

    /** Files leave defaults out, so a changed default would silently change a stored study. */
    @Test
    void everyParameterKeepsItsNameAndDefault() throws IOException {
        List<String> declared = Declared.parameters()
                .map(parameter -> Declared.path(parameter) + "=" + parameter.defaultText())
                .toList();
        Files.write(Path.of("target/defaults.txt"), declared);
        for (String frozen : List.of("defaults.txt", "defaults-1.1.txt")) {
            assertEquals(
                    List.of(),
                    Files.readAllLines(FROZEN.resolve(frozen)).stream()
                            .filter(Predicate.not(declared::contains))
                            .filter(line -> !isChangedInFormatTwo(line, declared))
                            .toList());
        }
    }

    /**
     * Version 1.0 wrote {@code results} and {@code magnified}, and version 1.1 wrote {@code results-1.1}. They include
     * what magnifies rounding, such as fits, bands and draws, and the text tables of comparisons and variants. The last
     * two omit their figures.
     */
    @ParameterizedTest
    @CsvSource({"results, 8", "magnified, 26", "results-1.1, 32"})
    void verifiesFrozenOutputDirectory(String directory, int expectedTableCount) {
        Verification verification =
                Verification.of(FROZEN.resolve(directory), Examples.CATALOG, Optional.empty(), Workers.allCores());
        assertEquals(List.of(), verification.differences());
        assertEquals(expectedTableCount, verification.tableCount());
    }

    private static boolean isChangedInFormatTwo(String frozenLine, List<String> declared) {
        String parameter = frozenLine.substring(0, frozenLine.indexOf('='));
        return CHANGED_DEFAULTS.contains(parameter)
                && declared.stream().anyMatch(line -> line.startsWith(parameter + "="));
    }
}
