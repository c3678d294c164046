package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import org.isotherm.damage.Emulator;
import org.isotherm.data.csv.CsvExport;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Workers;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.export.FigureExport;
import org.isotherm.results.figure.Figure;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;
import org.isotherm.solver.kept.Kept;
import org.isotherm.solver.kept.ResultStore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class KeptResultsTest {
    @TempDir
    Path folder;

    private long limit = Long.MAX_VALUE;

    private ResultStore store(String version) {
        return new ResultStore(folder.resolve("kept"), () -> limit, _ -> version);
    }

    private Run keep(Run run) {
        run.steps().forEach(step -> store("1").put(run.plan(), step, run.outcome(step)));
        return run;
    }

    private Plan planOf(String example) {
        Path study = folder.resolve(example + ".study");
        return new OpenedStudy(
                        Examples.CATALOG,
                        (Files.exists(study)
                                        ? study
                                        : Examples.CATALOG.example(example).copyTo(folder))
                                .toString())
                .plan();
    }

    /** All that a result shows, with every digit, and its first figure as it is drawn. */
    private static String shown(Result result) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        for (ResultTable table : result.tables()) {
            CsvExport.write(table.table(), out);
        }
        for (Figure figure : result.figures()) {
            CsvExport.write(figure.chart().table(), out);
        }
        if (!result.figures().isEmpty()) {
            FigureExport.SVG.write(result.figures().getFirst(), out);
        }
        return List.of(result.quantities(), result.notes(), result.citations()) + out.toString(StandardCharsets.UTF_8);
    }

    @ParameterizedTest
    @MethodSource("org.isotherm.modules.Examples#names")
    void everyKindOfResultComesBackAsItWas(String example) throws IOException {
        Run run = Examples.run(example);
        for (Step step : Examples.stepOfEachKind(example)) {
            store("1").put(run.plan(), step.getName(), run.outcome(step.getName()));
            assertEquals(
                    shown(run.outcome(step.getName()).result().orElseThrow()),
                    shown(store("1")
                            .recall(run.plan(), step.getName())
                            .orElseThrow()
                            .result()
                            .orElseThrow()),
                    step.getName());
        }
    }

    @Test
    void anotherVersionOrAChangedFileRecallsNothing() throws IOException {
        keep(new Solver(Workers.ONE).runAll(planOf("quickstart")));
        assertTrue(store("1").recall(planOf("quickstart"), "cost").isPresent());
        assertEquals(Optional.empty(), store("2").recall(planOf("quickstart"), "cost"));
        Path data = folder.resolve("world.csv");
        FileTime time = Files.getLastModifiedTime(data);
        Files.setLastModifiedTime(Files.writeString(data, Files.readString(data).replaceFirst("\\.1", ".2")), time);
        assertEquals(Optional.empty(), store("1").recall(planOf("quickstart"), "cost"));
        assertTrue(store("1").recall(planOf("quickstart"), "warming").isPresent());
    }

    @Test
    void aDamagedEntryIsNone() throws IOException {
        Run run = keep(new Solver(Workers.ONE).runAll(planOf("quickstart")));
        Random random = new Random(1);
        for (File file : folder.resolve("kept").toFile().listFiles()) {
            byte[] bytes = Files.readAllBytes(file.toPath());
            bytes[60 + random.nextInt(bytes.length / 3)] ^= 4;
            Files.write(file.toPath(), random.nextBoolean() ? bytes : Arrays.copyOf(bytes, bytes.length / 2));
        }
        run.steps().forEach(step -> assertEquals(Optional.empty(), store("1").recall(run.plan(), step), step));
    }

    @Test
    void theLimitKeepsWhatWasUsedLast() {
        Run run = keep(new Solver(Workers.ONE).runAll(planOf("quickstart")));
        Stream.of(folder.resolve("kept").toFile().listFiles()).forEach(file -> file.setLastModified(1000));
        store("1").recall(run.plan(), "cost");
        limit = store("1").bytes() - 1;
        store("1").trim();
        assertTrue(store("1").bytes() <= limit);
        assertTrue(store("1").recall(run.plan(), "cost").isPresent());
    }

    @Test
    void aFitIsNotRepeatedToProjectFromIt() throws IOException {
        Run first = keep(new Solver(Workers.ONE).runAll(planOf("damage")));
        Run second = new Solver(Workers.ONE)
                .start(planOf("damage"), first.steps(), store("1"), new RunListener() {})
                .await();
        int restored = 0;
        for (String step : first.steps()) {
            Result before = first.outcome(step).result().orElseThrow();
            Result after = second.outcome(step).result().orElseThrow();
            assertEquals(shown(before), shown(after), step);
            assertEquals(before.value(Emulator.class), after.value(Emulator.class));
            assertEquals(
                    before.value(Emulator.class).isPresent(),
                    after.value(Kept.class).isPresent(),
                    step);
            restored += after.value(Kept.class).isPresent() ? 1 : 0;
        }
        assertTrue(restored > 0);
    }

    @Test
    void aSkipNamesTheRootCause() throws IOException {
        planOf("quickstart");
        Files.delete(folder.resolve("world.csv"));
        String message = new Solver(Workers.ONE)
                .runAll(planOf("quickstart"))
                .outcome("cost")
                .message();
        assertTrue(message.startsWith("It needs 'world', which failed.") && message.contains("world.csv"), message);
    }
}
