package org.isotherm.data;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.isotherm.data.transform.Formula;
import org.isotherm.numerics.InputException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ComparisonTest {
    private static final Table VALUES = Table.of(new NumberColumn("x", new double[] {2, 3, 5}));

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "2 < x <= 4; 010", "5 > x > 2 > 1; 010", "abs(2 < x < 4); 010", "1 < x < 3 or x == 5; 101",
                        "!x == 3; 101",
                "!!x == 3; 010", "!2 < x < 4; 101", "!(x) > 2 and x < 3; 100", "(!x) == 0; 111",
                        "(x > 2) == (x > 4); 101",
                "(2 < x) < 4; 111", "!(x == 3); 101", "x + 1 > 3; 011"
            })
    void evaluatesChainsAndNegations(String formula, String expected) {
        Column actual = new Formula(formula).evaluate("", VALUES);
        assertEquals(expected, actual.text(0) + actual.text(1) + actual.text(2));
    }

    @ParameterizedTest
    @ValueSource(strings = {"x == 3 == 1", "x > 2 == x > 4", "!x + 1 == 3"})
    void rejectsAmbiguousComparisons(String formula) {
        assertTrue(assertThrows(InputException.class, () -> new Formula(formula))
                .getMessage()
                .contains("Add parentheses"));
    }
}
