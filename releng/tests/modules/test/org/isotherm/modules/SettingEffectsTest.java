package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.model.Parameter;
import org.isotherm.model.study.Step;
import org.isotherm.model.study.StudyPackage;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.results.Attachment;
import org.isotherm.solver.OpenedStudy;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Walks the declarations, and requires for each parameter a step in which another value of it changes a result. In that
 * step no other choice may make it ineffective, unless it is then rejected. The steps come from the studies in
 * {@code test/setting-effects}, and then from the examples. {@code -Disotherm.allChoices=true} varies the choices of
 * the slow kinds too, and {@code -Disotherm.modules=dice,health} selects modules.
 */
class SettingEffectsTest {
    private static final boolean TRIES_ALL_CHOICES = Boolean.getBoolean("isotherm.allChoices");
    private static final Path RESOURCES = Path.of("test/setting-effects");
    private static final String REPLICATION = "replication";
    private static final Set<String> SLOW_KINDS = Set.of("DiceScenario", "Sobol");

    private static final Map<String, LazyRun> RUNS = new LinkedHashMap<>();

    @BeforeAll
    static void openStudies(@TempDir Path directory) throws IOException {
        List<String> examples = Examples.names().stream()
                .filter(Predicate.not(REPLICATION::equals))
                .toList();
        // The test's studies also read the examples' data, each from a subdirectory with the example's name.
        for (String example : examples) {
            Examples.CATALOG.example(example).copyTo(Files.createDirectory(directory.resolve(example)));
        }
        try (Stream<Path> files = Files.list(RESOURCES)) {
            for (Path file : files.sorted().toList()) {
                Files.copy(file, directory.resolve(file.getFileName()));
            }
        }
        for (String name : List.of("stata-weeks.dta", "notes-sheet-first.xlsx")) {
            Files.copy(Path.of("test/field", name), directory.resolve(name));
        }
        // A published emulator reads the files that an estimation writes.
        for (Attachment file : openStudy(directory.resolve("damage.study"))
                .getResult("emulator")
                .attachments()) {
            AtomicFile.write(directory.resolve(file.fileName().replaceFirst(".*__", "")), file.content());
        }
        try (Stream<Path> files = Files.list(directory)) {
            files.filter(file -> file.toString().endsWith(".study"))
                    .sorted()
                    .forEach(file -> RUNS.put(file.getFileName().toString(), openStudy(file)));
        }
        examples.forEach(example -> RUNS.put(example, new LazyRun(Examples.plan(example))));
    }

    private static LazyRun openStudy(Path file) {
        return new LazyRun(new OpenedStudy(Examples.CATALOG, file.toString()).plan());
    }

    private static String getModule(EClass type) {
        return type.getEPackage().getNsPrefix();
    }

    private static boolean isSelected(String module) {
        return List.of(System.getProperty("isotherm.modules", module).split(","))
                .contains(module);
    }

    private static boolean triesChoices(String className) {
        return TRIES_ALL_CHOICES || !SLOW_KINDS.contains(className);
    }

    @Test
    void everyParameterHasAnEffect() throws IOException {
        List<EClass> classes = Declared.classes().stream()
                .filter(type -> isSelected(getModule(type)))
                .toList();
        List<String> exemptions = readExemptions();
        List<EffectSearch> searches = classes.parallelStream()
                .map(type -> searchKind(type, exemptions))
                .toList();

        Map<String, String> findings = new TreeMap<>();
        classes.forEach(type -> Parameter.of(type)
                .forEach(parameter -> findings.put(EffectSearch.formatKey(type, parameter), "no step has it")));
        searches.forEach(search -> findings.putAll(search.getFailures()));
        searches.forEach(search -> findings.keySet().removeAll(search.getProvenKeys()));
        searches.stream()
                .flatMap(search -> search.getIgnoredCombinations().stream())
                .forEach(combination -> findings.put(combination, "it is accepted and ignored"));
        classes.forEach(type -> findings.remove(formatConfirmedKey(type)));
        for (String exemption : exemptions) {
            boolean isTested =
                    !exemption.contains(" with ") || triesChoices(exemption.split("[:.]")[1]);
            if (findings.remove(exemption) == null && isTested) {
                findings.put(exemption, "the exemption is stale");
            }
        }
        assertEquals(Map.of(), findings, "Declare 'when', reject the setting, or add a step that shows its effect.");
    }

    /** The parameter {@code confirmed} only lifts plausibility errors, each of which has its own test. */
    private static String formatConfirmedKey(EClass type) {
        return EffectSearch.formatKey(type, new Parameter(StudyPackage.Literals.STEP__CONFIRMED));
    }

    private static EffectSearch searchKind(EClass kind, List<String> exemptions) {
        EffectSearch search = new EffectSearch(triesChoices(kind.getName()));
        Set<String> skippedKeys = new HashSet<>(Set.of(formatConfirmedKey(kind)));
        // The module's own study comes first.
        List<LazyRun> runs = Stream.concat(
                        Stream.ofNullable(RUNS.get(getModule(kind) + ".study")), RUNS.values().stream())
                .distinct()
                .toList();
        for (LazyRun run : runs) {
            for (Step step :
                    run.getGraph().names().stream().map(run.getGraph()::step).toList()) {
                if (step.eClass() == kind) {
                    search.visitStep(new StepVariant(run, step), skippedKeys);
                }
            }
            // An exemption is tested for staleness in the first study that has its parameter, and in no other.
            search.getFailures().keySet().stream().filter(exemptions::contains).forEach(skippedKeys::add);
        }
        return search;
    }

    /** Each line is a key or a combination, a colon and the reason why no value changes a result. */
    private static List<String> readExemptions() throws IOException {
        return Files.readAllLines(RESOURCES.resolve("exemptions.txt")).stream()
                .filter(line -> !line.startsWith("#") && isSelected(line.split(":")[0]))
                .map(line -> line.substring(0, line.indexOf(": ")))
                .toList();
    }
}
