package org.isotherm.solver.output;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.model.StudyPaths;
import org.isotherm.model.study.Study;
import org.isotherm.model.study.StudyFactory;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.solver.Location;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.SumSteps;
import org.isotherm.solver.module.StepContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputFolderTest {
    @TempDir
    Path parent;

    private Path folder() {
        return parent.resolve("out");
    }

    /** Steps that are written as NAME=NUMBER. */
    private static Run run(Consumer<StepContext> meanwhile, String... steps) {
        Study study = StudyFactory.eINSTANCE.createStudy();
        for (String step : steps) {
            study.getSteps().add(SumSteps.step(step.split("=")[0]));
            StudyPaths.resolve(study, step.split("=")[0] + ".number").getFirst().set(step.split("=")[1]);
        }
        return new Solver(Workers.ONE)
                .runAll(new Plan(SumSteps.catalog(meanwhile), study, Location.of(Path.of("test.study"))));
    }

    private OutputFolder.Written save(String... steps) {
        return OutputFolder.save(run(_ -> {}, steps), "test", folder(), Formats.USUAL, Progress.NONE);
    }

    private static Map<String, String> content(Path folder) throws IOException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                files.put(folder.relativize(file).toString().replace('\\', '/'), Files.readString(file));
            }
        }
        return files;
    }

    @Test
    void aFileInTheWayOfAResultIsKeptUnderAnotherName() throws IOException {
        Files.writeString(Files.createDirectory(folder()).resolve("report.html"), "mine");
        assertEquals(
                List.of(folder().resolve("report.kept-1.html")), save("a=1").setAside());
        Files.writeString(folder().resolve("report.html"), "annotated");
        assertEquals(
                List.of(folder().resolve("report.kept-2.html")), save("a=2").setAside());
        assertEquals("mine", Files.readString(folder().resolve("report.kept-1.html")));
        assertEquals("annotated", Files.readString(folder().resolve("report.kept-2.html")));
    }

    @Test
    void itDropsOnlyItsOwnOldFilesAndRenamesThoseThatWereChanged() throws IOException {
        save("a=1", "b=1", "c=1", "d=1");
        Files.writeString(folder().resolve("b/mine.txt"), "mine");
        Files.writeString(folder().resolve("c/sum.csv"), "changed");
        assertEquals(List.of(folder().resolve("c/sum.kept-1.csv")), save("a=1").setAside());
        assertEquals(
                Set.of("a/sum.csv", "b/mine.txt", "c/sum.kept-1.csv", "report.html", "run.json", "summary.csv"),
                content(folder()).keySet());
        assertFalse(Files.exists(folder().resolve("d")));
    }

    @Test
    void aFailedOrCancelledRunCostsNoEarlierResult() throws IOException {
        save("a=1", "b=1");
        Map<String, String> earlier = content(folder());
        Path beside = parent.resolve("out-incomplete");
        assertEquals(beside, save("a=2", "b=7").folder());
        assertEquals(beside, save("a=3", "b=7").folder());
        assertEquals(parent.resolve("out-incomplete-2"), save("a=7", "b=2").folder());
        Run cancelled = run(
                _ -> {
                    throw new CancellationException();
                },
                "a=1");
        assertEquals(
                parent.resolve("out-incomplete-3"),
                OutputFolder.save(cancelled, "test", folder(), Formats.USUAL, Progress.NONE)
                        .folder());
        assertEquals(earlier, content(folder()));
        assertEquals("sum\n3\n", content(beside).get("a/sum.csv"));
    }

    @Test
    void aFailedRunIsWrittenWhereNothingIsLost() {
        assertEquals(folder(), save("a=1", "b=7").folder());
        assertEquals(folder(), save("a=2", "b=7").folder());
    }

    @Test
    void aKillAtAnyMomentMixesNothingAndTheNextRunOwnsItsFiles() throws IOException {
        save("a=3", "d=3");
        Map<String, String> wanted = content(folder());
        int moment = 0;
        while (isKilledAt(++moment)) {
            Set<String> sums = content(folder()).entrySet().stream()
                    .filter(file -> file.getKey().matches("\\w/sum.csv"))
                    .map(Map.Entry::getValue)
                    .collect(Collectors.toSet());
            assertTrue(sums.size() <= 1, "Two runs are mixed: " + sums);
            assertEquals(List.of(), save("a=3", "d=3").setAside());
            assertEquals(wanted, content(folder()));
        }
        assertTrue(moment > 10);
    }

    @Test
    void aFailedRunAfterAKillLeavesTheKilledRunWhole() throws IOException {
        assertTrue(isKilledAt(4));
        assertTrue(assertThrows(InputException.class, () -> RunRecord.read(folder()))
                .getMessage()
                .contains("was stopped"));
        assertNotEquals(folder(), save("a=7").folder());
        assertEquals(
                "step,quantity,value,unit,lower,upper,level\nb,sum,2,,,,\nc,sum,2,,,,\n",
                content(folder()).get("summary.csv"));
    }

    private boolean isKilledAt(int moment) {
        save("a=1", "b=1");
        AtomicInteger changes = new AtomicInteger();
        try {
            OutputFolder.save(run(_ -> {}, "b=2", "c=2"), "test", folder(), Formats.USUAL, Progress.NONE, () -> {
                if (changes.incrementAndGet() == moment) {
                    throw new CancellationException();
                }
            });
            return false;
        } catch (CancellationException _) {
            return true;
        }
    }

    @Test
    void runsThatWriteAtOnceTakeTurns() throws IOException {
        new Workers(4)
                .forEach(
                        12,
                        i -> assertEquals(
                                List.of(), save("a=" + i % 6, "b=" + i % 6).setAside()));
        Map<String, String> files = content(folder());
        assertEquals(5, files.size());
        assertEquals(files.get("a/sum.csv"), files.get("b/sum.csv"));
    }

    @Test
    void anotherStudyOfTheSameNameKeepsItsResults() throws IOException {
        String first = Files.writeString(parent.resolve("first.study"), "").toString();
        String second = Files.writeString(parent.resolve("second.study"), "").toString();
        OutputFolder.save(run(_ -> {}, "a=1"), first, folder(), Formats.USUAL, Progress.NONE);
        Map<String, String> results = content(folder());
        assertEquals(Optional.empty(), OtherStudy.setAside(folder(), first));
        assertEquals(Optional.of(parent.resolve("out-earlier-1")), OtherStudy.setAside(folder(), second));
        assertEquals(results, content(parent.resolve("out-earlier-1")));
    }
}
