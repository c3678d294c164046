package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.Solver;
import org.isotherm.solver.output.Formats;
import org.isotherm.solver.output.OutputFolder;
import org.isotherm.solver.output.Verification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * How a run treats its input files: it notices their changes, never replaces them, and does not reveal their location.
 */
class InputFilesTest {
    @TempDir
    Path directory;

    private OpenedStudy openStudy(Path studyDirectory, String steps) throws IOException {
        Path file = Files.writeString(
                studyDirectory.resolve("s.study"),
                "<study format='2' xmlns:d='urn:isotherm:data'>" + steps + "</study>");
        return new OpenedStudy(Examples.CATALOG, file.toString());
    }

    private static double computeMean(Run run, String step) {
        return run.outcome(step).result().orElseThrow().table("columns").numbers("mean")[0];
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 1000})
    void detectsEditThatKeepsSizeAndModificationTime(int rowCount) throws IOException {
        Path data = Files.writeString(directory.resolve("d.csv"), "x,y\n" + "2,1\n".repeat(rowCount));
        FileTime modified = Files.getLastModifiedTime(data);
        Solver solver = new Solver(Workers.ONE);
        try (OpenedStudy study = openStudy(directory, "<d:DataTable name='d' file='d.csv'/>")) {
            Plan plan = study.plan();
            assertEquals(2, computeMean(solver.runAll(plan), "d"));
            Files.setLastModifiedTime(Files.writeString(data, "x,y\n" + "8,1\n".repeat(rowCount)), modified);
            assertTrue(plan.hasChangedFiles());
            assertEquals(8, computeMean(solver.runAll(study.plan()), "d"));
        }
    }

    @Test
    void writesRelativePathsAsSpecified() throws IOException {
        Path project = Files.createTempDirectory(Path.of("target"), "private");
        Files.writeString(project.resolve("assigned.csv"), "x,y\n1,2\n");
        Files.writeString(project.resolve("ambiguous.csv"), "year;gdp\n2000;1.234\n");
        Path output = directory.resolve("out");
        try (OpenedStudy study = openStudy(project, """
                <d:DataTable name='assigned' file='other.csv'/>
                <d:DataTable name='ambiguous' file='ambiguous.csv'/>
                <d:DataTable name='absent' file='data/absent.csv'/>""")) {
            study.set("assigned.file=" + project.resolve("assigned.csv"));
            OutputFolder.save(
                    new Solver(Workers.ONE).runAll(study.plan()), "s.study", output, Formats.USUAL, Progress.NONE);
        }
        try (Stream<Path> files = Files.walk(output)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                assertFalse(
                        Files.readString(file)
                                .contains(Path.of("").toAbsolutePath().toString()),
                        file.toString());
            }
        }
        assertTrue(Files.readString(output.resolve("report.html")).contains("Cannot read data/absent.csv"));
        assertEquals(
                List.of(),
                Verification.of(output, Examples.CATALOG, Optional.empty(), Workers.ONE)
                        .differences());
    }

    @Test
    void distinguishesAssignedFileFromStudyFileWithSamePath() throws IOException {
        Path relative = Files.createTempDirectory(Path.of("target"), "data").resolve("d.csv");
        Files.writeString(relative, "x,y\n1,2\n");
        Files.createDirectories(directory.resolve(relative).getParent());
        Files.writeString(directory.resolve(relative), "x,y\n5,2\n");
        try (OpenedStudy study = openStudy(
                        directory,
                        "<d:DataTable name='a' file='a.csv'/><d:DataTable name='b' file='" + relative + "'/>")
                .set("a.file=" + relative)) {
            Run run = new Solver(Workers.ONE).runAll(study.plan());
            assertEquals(List.of(1.0, 5.0), List.of(computeMean(run, "a"), computeMean(run, "b")));
        }
    }

    @Test
    void rejectsOutputThatWouldReplaceAnInput() throws IOException {
        Files.writeString(directory.resolve("summary.csv"), "x,y\n1,2\n");
        try (OpenedStudy study = openStudy(directory, "<d:DataTable name='d' file='summary.csv'/>")) {
            Run run = new Solver(Workers.ONE).runAll(study.plan());
            assertThrows(
                    InputException.class,
                    () -> OutputFolder.save(run, "s.study", directory, Formats.USUAL, Progress.NONE));
        }
        assertEquals("x,y\n1,2\n", Files.readString(directory.resolve("summary.csv")));
    }
}
