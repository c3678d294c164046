package org.isotherm.damage.steps;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.results.Result;
import org.isotherm.results.figure.ShapeMap;
import org.isotherm.results.figure.WorldMap;
import org.junit.jupiter.api.Test;

class WorldMapTest {
    private static Result map(String... regions) {
        Result.Builder result = Result.builder();
        WorldMap.add(
                result,
                "map",
                "A map",
                "Value",
                List.of(regions),
                IntStream.range(0, regions.length).asDoubleStream().toArray());
        return result.build();
    }

    @Test
    void countriesAreFoundByAnyNameButNeverGuessed() {
        Result result = map("Korea, Rep.", "NOR", "Côte d'Ivoire", "Congo");
        assertEquals(
                Map.of("KOR", 0.0, "NOR", 1.0, "CIV", 2.0),
                ((ShapeMap) result.figure("map").chart())
                        .areas().stream()
                                .filter(area -> !Double.isNaN(area.value()))
                                .collect(Collectors.toMap(ShapeMap.Area::name, ShapeMap.Area::value)));
        assertTrue(result.notes().getFirst().text().contains("Congo"));
    }

    @Test
    void americanStatesAreNoCountries() {
        assertEquals(List.of(), map("CA", "DE", "GA", "IN", "NY", "TX").figures());
    }
}
