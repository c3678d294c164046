package org.isotherm.results;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.results.figure.HeatMap;
import org.isotherm.results.figure.Histogram;
import org.isotherm.results.figure.Series;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ResultTest {
    private static final Table ROW = new TableBuilder("x").row(1).build();

    @ParameterizedTest
    @ValueSource(strings = {"../up", "a/b", ".hidden", "", "PATHS"})
    void aTableCannotLeaveItsFolderOrTakeAnothersFile(String name) {
        assertThrows(
                IllegalArgumentException.class,
                () -> Result.builder()
                        .table("paths", "", ROW)
                        .table(name, "", ROW)
                        .build());
    }

    @Test
    void aMistypedNameGetsTheNearest() {
        Result result = Result.builder()
                .quantity(Quantity.of("welfare", "Welfare", 1, "%"))
                .build();
        assertEquals(
                "There is no quantity 'welfar'. Did you mean 'welfare'?",
                assertThrows(InputException.class, () -> result.quantity("welfar"))
                        .getMessage());
    }

    @Test
    void doubtsComeFirstAndCanBeFoundByLaterSteps() {
        Result result = Result.builder()
                .warning("test.other", "Other")
                .doubt("First")
                .doubt("Second")
                .build();
        assertEquals(
                List.of("First", "Second", "Other"),
                result.notes().stream().map(Note::text).toList());
        assertEquals(Optional.of(new Doubt(Diagnostic.ofMessage("First"))), result.value(Doubt.class));
    }

    @Test
    void anIntervalIsOrdered() {
        assertEquals(
                "95 %: -3.142 to 1.2",
                Quantity.of("x", "X", 0, "")
                        .within(1.2, -Math.PI, new Confidence(95))
                        .intervalText());
    }

    @Test
    void aHistogramHoldsEveryFiniteValueOnce() {
        Series bars = Histogram.of("", new double[] {0, 1, 1, 2, 3, 7, 8, 8, Double.NaN, Double.POSITIVE_INFINITY});
        assertArrayEquals(new double[] {1, 3, 5, 7}, bars.x());
        assertArrayEquals(new double[] {37.5, 25, 0, 37.5}, bars.y());
        assertArrayEquals(
                new double[] {100}, Histogram.of("", new double[] {5, 5}).y());
    }

    @Test
    void theTableBehindAHeatMapPairsEachValueWithItsCell() {
        Table table = new HeatMap("x", "y", "z", new double[] {1, 2}, new double[] {10, 20, 30}, new double[][] {
                    {11, 21, 31}, {12, 22, 32}
                })
                .table();
        assertEquals(6, table.rowCount());
        IntStream.range(0, 6)
                .forEach(row ->
                        assertEquals(table.numbers("x")[row] + table.numbers("y")[row], table.numbers("z")[row]));
    }
}
