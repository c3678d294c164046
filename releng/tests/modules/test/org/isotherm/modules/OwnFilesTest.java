package org.isotherm.modules;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.isotherm.data.Table;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.solver.Digests;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Outcome;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Solver;
import org.isotherm.solver.output.Formats;
import org.isotherm.solver.output.OutputFolder;
import org.isotherm.solver.output.RunRecord;
import org.isotherm.solver.output.Verification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What users' folders and column names hold that the examples' do not. */
class OwnFilesTest {
    @TempDir
    Path folder;

    private OpenedStudy study() throws IOException {
        Files.writeString(
                Files.createDirectories(folder.resolve("parts")).resolve("a.csv"),
                "year,\"GDP, current\",pop\n2000,1,7\n2001,3,8\n");
        Files.writeString(folder.resolve("parts/README.md"), "Notes");
        return new OpenedStudy(
                        Examples.CATALOG,
                        Files.writeString(folder.resolve("own.study"), """
                <study format='1' xmlns:data='urn:isotherm:data' xmlns:macro='urn:isotherm:macro'>
                <data:DataTable name='parts' file='parts'/><macro:SeriesSummary name='summary' data='parts'/></study>
                """).toString())
                .set("summary.variables=\"GDP, current\", pop");
    }

    private List<String> differences() {
        return Verification.of(folder.resolve("out"), Examples.CATALOG, Optional.empty(), Workers.ONE)
                .differences();
    }

    @Test
    void aListHoldsANameWithAComma() throws IOException {
        Outcome outcome = new Solver(Workers.ONE).runAll(study().plan()).outcome("summary");
        assertEquals("", outcome.message());
        Table statistics = outcome.result().orElseThrow().table("statistics");
        assertEquals("GDP, current", statistics.get("variable").text(0));
        assertEquals(2, statistics.numbers("mean")[0]);
    }

    @Test
    void onlyTheFilesThatAreReadCount() throws IOException {
        OpenedStudy study = study();
        Plan plan = study.plan();
        OutputFolder.save(
                new Solver(Workers.ONE).runAll(plan), "own.study", folder.resolve("out"), Formats.USUAL, Progress.NONE);
        Files.writeString(folder.resolve("parts/.DS_Store"), "litter");
        Files.writeString(folder.resolve("parts/README.md"), "More notes");
        assertEquals(plan.fingerprint("summary"), study.plan().fingerprint("summary"));
        assertEquals(List.of(), differences());
        Files.writeString(folder.resolve("parts/b.csv"), "year,\"GDP, current\",pop\n2002,5,9\n");
        assertTrue(differences().getFirst().endsWith("has changed since the run."));
    }

    @Test
    void aRecordWithTheDigestOfTheWholeFolderStillVerifies() throws IOException {
        OutputFolder.save(
                new Solver(Workers.ONE).runAll(study().plan()),
                "own.study",
                folder.resolve("out"),
                Formats.USUAL,
                Progress.NONE);
        Path record = folder.resolve("out/run.json");
        Files.writeString(
                record,
                Files.readString(record)
                        .replace(
                                RunRecord.read(folder.resolve("out"))
                                        .inputs()
                                        .getFirst()
                                        .sha256(),
                                Digests.ofFile(folder.resolve("parts"))));
        Files.writeString(folder.resolve("parts/.DS_Store"), "litter");
        assertEquals(List.of(), differences());
    }
}
