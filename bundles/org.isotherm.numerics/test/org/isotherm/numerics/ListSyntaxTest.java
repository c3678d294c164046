package org.isotherm.numerics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ListSyntaxTest {
    @Test
    void aQuotedValueMayHoldAComma() {
        assertEquals(List.of("GDP, current", "pop", "5\" rain"), ListSyntax.split("\"GDP, current\" , pop,,5\" rain"));
        assertEquals(List.of("GDP, current", "2,5"), ListSyntax.split("GDP, current\t2,5\r\n"));
        assertEquals(List.of(), ListSyntax.split(" "));
    }

    @Test
    void anyValuesReadBack() {
        Random random = new Random(1);
        for (int trial = 0; trial < 5000; trial++) {
            List<String> values = Stream.generate(() -> random.ints(random.nextInt(5), 0, 6)
                            .mapToObj(i -> "a,\" \t\n".substring(i, i + 1))
                            .collect(Collectors.joining()))
                    .limit(random.nextInt(4))
                    .toList();
            assertEquals(values, ListSyntax.split(ListSyntax.join(values)));
        }
    }

    @Test
    void anOpenQuoteIsRefusedAndAMissingOneIsAdvised() {
        assertThrows(InputException.class, () -> ListSyntax.split("pop, \"GDP, cur"));
        assertTrue(Names.suggest("GDP", List.of("pop", "GDP, current")).endsWith("write it as \"GDP, current\"."));
    }

    @Test
    void twoLettersThatChangePlacesAreOneSlip() {
        assertEquals(Optional.of("gdp"), Names.nearest("gpd", List.of("Year", "gdp", "pop")));
        assertEquals(Optional.of("Year"), Names.nearest("Yaer", List.of("Year", "gdp", "pop")));
        assertEquals(Optional.empty(), Names.nearest("pdg", List.of("Year", "gdp")));
    }
}
