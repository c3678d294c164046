package org.isotherm.data;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.isotherm.data.missing.CodeDetector;
import org.isotherm.data.missing.MissingCode;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CodeDetectorTest {
    private static double[] drawValues(String distribution) {
        Random random = new Random(1);
        return DoubleStream.generate(() -> switch (distribution) {
                    case "temperature" -> random.nextGaussian(15, 3);
                    case "growth" -> random.nextGaussian(2, 4);
                    case "income" -> Math.rint(Math.exp(random.nextGaussian(8, 1)));
                    case "age" -> random.nextInt(18, 96);
                    case "score" -> random.nextInt(1, 6);
                    default -> throw new IllegalArgumentException(distribution);
                })
                .limit(500)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "temperature, -99, -99",
        "temperature, -99.9 9999, -99.9 9999",
        "temperature, -99.90000152587891, -99.9",
        "temperature, -9999 -999 -8888, -9999 -8888 -999",
        "temperature, 1234 1234 -5555 -5555, -5555 1234",
        "temperature, 999.9, 999.9",
        "growth, -99 -99 -64.2 120.5, -99",
        "income, -999, -999",
        "income, 9999999, 9999999",
        "age, 998 999, 998 999",
        "score, 98 98 99 99 -9 -9, -9 98 99",
        "growth, -64 -64 150, ''",
        "growth, -812.4, ''",
        "income, 185000 999 9999, ''",
        "income, 331002651 331002651, ''",
        "age, 0 0 99 99, ''",
        "score, 8 9 9, ''"
    })
    void detectsOnlyIsolatedCodes(String distribution, String addedValues, String expected) {
        CodeDetector detector = new CodeDetector();
        detector.addValues(drawValues(distribution));
        detector.addValues(Stream.of(addedValues.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray());
        assertEquals(
                expected,
                detector.findCodes().stream().map(MissingCode::formatValue).collect(Collectors.joining(" ")));
    }

    @Test
    void countsCellsAcrossBatches() {
        CodeDetector detector = new CodeDetector();
        detector.addValues(drawValues("temperature"));
        detector.addValues(new double[] {Double.NaN, -999, -999});
        detector.addValues(drawValues("growth"));
        detector.addValues(new double[] {-999});
        assertEquals(List.of(new MissingCode(-999, 3, 501, "")), detector.findCodes());
    }
}
