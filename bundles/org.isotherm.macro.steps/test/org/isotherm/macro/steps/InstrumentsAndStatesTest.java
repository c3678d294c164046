package org.isotherm.macro.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.results.Note;
import org.isotherm.results.Result;
import org.isotherm.solver.Run;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Quarterly projections against fixest 0.14.2. The folder fixest has its numbers, each with its call. */
class InstrumentsAndStatesTest {
    private static final String STEPS = """
            <data:DataTable name='data' file='panel.csv'/>
            <data:DataTable name='first' file='panel.csv'><data:Filter condition='unit == 1'/></data:DataTable>
            <macro:LocalProjection name='lp' data='data' unit='unit' time='quarter' frequency='quarterly'
                outcome='y' shock='s' horizon='3' smallSample='fixest' outcomeUnit='points'/>
            """;

    @TempDir
    Path folder;

    private static final Path FIXEST =
            SharedData.checkout().resolve("bundles/org.isotherm.macro.steps/test/org/isotherm/macro/steps/fixest");

    private Run run(String further, String changes) throws IOException {
        Files.copy(FIXEST.resolve("panel.csv"), folder.resolve("panel.csv"), StandardCopyOption.REPLACE_EXISTING);
        return Studies.runSteps(
                folder,
                STEPS + further,
                Stream.of(changes.split(" ")).map(change -> "lp." + change).toArray(String[]::new));
    }

    private String notes(String changes) throws IOException {
        return Studies.result(run("", changes), "lp").notes().stream()
                .map(Note::text)
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource({
        "kernel,errors=driscoll-kraay",
        "by-unit,errors=by-unit",
        "two-way,errors=two-way",
        "effects-kernel,yearEffects=true",
        "effects-by-unit,yearEffects=true errors=by-unit",
        "effects-two-way,yearEffects=true trend=none errors=two-way",
        "iv-series,instrument=z data=first unit=",
        "iv-kernel,instrument=z",
        "iv-weighted,instrument=z yearEffects=true weight=w errors=by-unit",
        "iv-two-way,instrument=z errors=two-way",
        "iv-weak,instrument=noise",
        "state-series,state=slack stateThreshold=0.2 data=first unit=",
        "state-kernel,state=slack stateThreshold=0.2",
        "state-common,state=slack stateThreshold=0.2 controlsByState=false errors=by-unit",
        "state-two-way,state=slack stateThreshold=0.2 errors=two-way",
        "smooth,state=slack transition=smooth",
        "iv-state,instrument=z state=slack stateThreshold=0.2",
        "iv-smooth,instrument=z state=slack transition=smooth errors=by-unit"
    })
    void everyNumberAgrees(String name, String changes) throws IOException {
        Result result = Studies.result(run("", changes), "lp");
        Table theirs = Studies.rows(
                CsvTable.open(FIXEST.resolve("references.csv"), Progress.NONE).loadAll(Progress.NONE), name);
        for (int row = 0; row < theirs.rowCount(); row++) {
            Table ours = result.table(theirs.get("table").text(row));
            int horizon = (int) theirs.numbers("horizon")[row];
            for (String column : List.of("estimate", "standard_error", "n", "first_stage_f")) {
                double expected = theirs.numbers(column)[row];
                assertEquals(
                        expected,
                        ours.find(column).isEmpty() ? Double.NaN : ours.numbers(column)[horizon],
                        Double.isNaN(expected) ? 0 : 1e-7 * Math.abs(expected),
                        column + " in row " + row);
            }
        }
        Table coefficients = result.table("coefficients");
        assertEquals(
                result.table("response").numbers("standard_error")[0],
                coefficients.numbers("standard_error")[0],
                1e-10);
    }

    @Test
    void onlyAWeakInstrumentIsWarnedOf() throws IOException {
        assertTrue(notes("instrument=noise").contains("The instrument is weak"));
        assertFalse(notes("instrument=z").contains("weak"));
    }

    @Test
    void variantsMayDifferInTheirInstrument() throws IOException {
        Table both = Studies.result(
                        run(
                                "<macro:ProjectionVariants name='both' projection='lp'><macro:Variant name='iv' changes='instrument=z'/></macro:ProjectionVariants>",
                                "horizon=0"),
                        "both")
                .table("response");
        assertTrue(both.get("first_stage_f").isMissing(0) && both.numbers("first_stage_f")[1] > 10);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "|state=slack|Give a stateThreshold",
                "|state=slack stateThreshold=99|is the same in every row",
                "|instrument=unit|The instrument 'unit' is collinear",
                "|frequency=yearly|set frequency to quarterly",
                "|frequency=monthly|set frequency to quarterly",
                "|data=first errors=by-unit|need a panel of several countries",
                "<macro:Bootstrap name='next' projection='lp'/>|instrument=z data=first|takes no projection with an instrument",
                "<macro:ProjectionDiagnostics name='next' projection='lp' horizon='1'/>|instrument=z|takes no projection with an instrument",
                "<macro:DamageEstimation name='next' response='lp'/>|temperature=s|'lp' is quarterly, but a yearly response",
                "<macro:PathResponse name='next' response='lp'/>|temperature=s|'lp' is quarterly, but a yearly response",
                "<macro:FeedbackCorrection name='next' projection='lp'/>|temperature=s|'lp' is quarterly, but a yearly response",
                "<macro:BottomUp name='next' projection='lp' temperature='z'/>|temperature=s|'lp' is quarterly, but a yearly response"
            })
    void whatCannotBeDoneIsRefusedByName(String further, String changes, String reason) throws IOException {
        String message;
        try {
            message = String.join(" ", Studies.failures(run(Objects.toString(further, ""), changes)));
        } catch (InputException beforeTheRun) {
            message = beforeTheRun.getMessage();
        }
        assertTrue(message.contains(reason), message);
    }
}
