package org.isotherm.results;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Objects;
import org.isotherm.numerics.Confidence;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DigitsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "963.201|18.78|1907.6|$ per tonne|$960 per tonne (95 %: 20 to 1,910)",
                "-147.25|-336.3|41.76|$|−$150 (95 %: −340 to 40)",
                "-0.30123|-0.3105|-0.2919|%|−0.3012 % (95 %: −0.3105 to −0.2919)",
                "-0.004|-1.2|1.2|%|0.0 % (95 %: −1.2 to 1.2)",
                "2.55681|||°C|2.56 °C",
                "2395||||2395",
                "13960.2|||GtC|13,960 GtC",
                "1.2345e-9||||1.23e−09"
            })
    void aQuantityShowsTheDigitsThatItsIntervalSupports(
            double value, Double lower, Double upper, String unit, String shown) {
        Quantity quantity = Quantity.of("x", "X", value, Objects.toString(unit, ""));
        assertEquals(
                shown,
                Digits.of(lower == null ? quantity : quantity.within(lower, upper, new Confidence(95)))
                        .text());
    }

    @Test
    void roundsAdjacentQuantitiesAlike() {
        Money unit = Money.ofDollars(2020, "");
        assertEquals(
                List.of("$190", "$190", "$3.21", "187 %"),
                Digits.formatAll(List.of(
                                Quantity.of("scc", "", 187.4, unit).within(40, 410, new Confidence(90)),
                                Quantity.of("median", "", 186.8, unit),
                                Quantity.of("error", "", 3.214, unit),
                                Quantity.of("share", "", 187.4, "%")))
                        .stream()
                        .map(digits -> (digits.value() + " " + digits.unit()).strip())
                        .toList());
    }
}
