package org.isotherm.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.IntStream;
import org.isotherm.model.study.Study;
import org.isotherm.numerics.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Paths, typed values and what a file holds of them. */
class ParametersTest {
    private final Study study = Farms.read("""
            <f:Farm name='north'><f:Field name='St. Ann' area='2'/><f:Field name='low'/>
              <f:Fence/><f:Fence posts='4'/></f:Farm>
            <f:Farm name='south'/>
            """);

    private Setting setting(String path) {
        return StudyPaths.resolve(study, path).getFirst();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "north.organic|north.organic",
                "north.St. Ann.area|north.St. Ann.area",
                "north.fence2.posts|north.fence2.posts",
                "north.*.area|north.St. Ann.area,north.low.area",
                "*.organic|north.organic,south.organic"
            })
    void aPathNamesItsSettings(String path, String settings) {
        assertEquals(
                List.of(settings.split(",")),
                StudyPaths.resolve(study, path).stream().map(Setting::path).toList());
    }

    @ParameterizedTest
    @CsvSource({"nort.organic,north", "north.organik,north.organic"})
    void aMistypedPathGetsTheNearestName(String path, String nearest) {
        assertTrue(assertThrows(InputException.class, () -> setting(path))
                .getMessage()
                .endsWith("Did you mean '" + nearest + "'?"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "interestRate|5e-2|0.05",
                "growth|−0.1|-0.1",
                "growth|' '|''",
                "organic|TRUE|true",
                "fence1.posts|3.0|3",
                "yields|1,2.5|1, 2.5",
                "crops|\"rye, winter\",oats|\"rye, winter\", oats"
            })
    void typedTextIsShownInOneFormAndSurvivesTheFile(String parameter, String typed, String shown) {
        setting("north." + parameter).set(typed);
        Study saved = Farms.FORMAT.read(StudyFormat.write(study), "saved");
        assertEquals(
                shown,
                StudyPaths.resolve(saved, "north." + parameter).getFirst().text());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "interestRate|0,05|a number with a decimal point",
                "interestRate|NaN|a number",
                "interestRate|1d|a number",
                "interestRate|''|a number",
                "fence1.posts|2.5|a whole number",
                "organic|yes|true or false",
                "yields|1,x|a number"
            })
    void otherTextIsRefusedAndChangesNothing(String parameter, String typed, String expected) {
        String before = StudyFormat.write(study);
        String message = assertThrows(
                        InputException.class,
                        () -> setting("north." + parameter).set(typed))
                .getMessage();
        assertTrue(message.startsWith("north." + parameter + ": ") && message.contains("is not " + expected), message);
        assertEquals(before, StudyFormat.write(study));
    }

    @Test
    void aFileLeavesDefaultsOutAndNamesListValuesInTheSingular() {
        setting("south.crops").set("rye");
        String text = StudyFormat.write(study);
        assertFalse(text.contains("organic"));
        assertTrue(text.contains("<crop>rye</crop>"));
    }

    @Test
    void everyFaultOfAFileIsNamedWithItsLine() {
        List<String> faults = assertThrows(
                        InputException.class,
                        () -> Farms.read("<f:Farm name='a' organik='true'/>\n<f:Farm name='b' growth='x'/>\n<f:Barn/>"))
                .getMessage()
                .lines()
                .toList();
        assertEquals(3, faults.size());
        IntStream.range(0, 3)
                .forEach(i -> assertTrue(faults.get(i).startsWith("farm.study, line " + (i + 2)), faults.get(i)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "(0, 1]|false|true|above 0 and at most 1",
                "[0, 1]|true|true|from 0 to 1",
                "[0, inf)|true|true|at least 0",
                "(-inf, 1)|true|false|below 1"
            })
    void aRangeKnowsItsEnds(String interval, boolean hasZero, boolean hasOne, String words) {
        Range range = Range.parse(interval);
        assertEquals(
                List.of(hasZero, hasOne, false, words),
                List.of(range.contains(0), range.contains(1), range.contains(Double.NaN), range.inWords()));
    }

    @ParameterizedTest
    @CsvSource({"0.02,false", "2,true", "-3,true", "500,false"})
    void detectsScaleErrorOnlyWhenRescaledValueIsTypical(double value, boolean isScaleError) {
        assertEquals(
                isScaleError,
                PercentScaleCheck.findIntendedValue(setting("north.growth").parameter(), value)
                        .isPresent());
    }
}
