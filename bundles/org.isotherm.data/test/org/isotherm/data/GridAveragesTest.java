package org.isotherm.data;

import static org.isotherm.data.Tables.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.raster.Counts;
import org.isotherm.data.raster.GeoJson;
import org.isotherm.data.raster.GridAverages;
import org.isotherm.data.raster.GridSource;
import org.isotherm.data.raster.Measure;
import org.isotherm.data.raster.Region;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Grids whose averages can be worked out on paper. */
class GridAveragesTest {
    private static final double[] EQUATOR = {-5, 5};
    private static final List<Region> ALL = List.of(Region.ALL);

    @TempDir
    Path folder;

    private MadeGrid square(String name) {
        return MadeGrid.of(folder.resolve(name), EQUATOR, 5, 15);
    }

    private static GridAverages average(
            Path grid,
            List<Region> regions,
            Optional<Counts> counts,
            boolean monthly,
            String transform,
            Measure.Over over) {
        return GridAverages.of(
                new GridAverages.Settings(
                        new GridSource(grid, "t", Map.of(), Optional.empty(), Optional.empty()),
                        regions,
                        counts,
                        monthly,
                        0.5,
                        Measure.parse("x", transform, over)),
                new Workers(2),
                Progress.NONE);
    }

    private static GridAverages mean(Path grid, List<Region> regions) {
        return average(grid, regions, Optional.empty(), false, "value", Measure.Over.MEAN);
    }

    /** Each feature is a key and the rings of one polygon. */
    private List<Region> regions(String... features) throws IOException {
        String text = Stream.of(features)
                .map(feature -> "{'properties': {'name': '%s'}, 'geometry': {'type': 'Polygon', 'coordinates': [%s]}}"
                        .formatted((Object[]) feature.split(":")))
                .collect(Collectors.joining(",", "{'features': [", "]}"));
        return GeoJson.read(
                Files.writeString(folder.resolve("regions.json"), text.replace('\'', '"')), "name", Progress.NONE);
    }

    private static String box(int west, int south, int east, int north) {
        return "[[%1$d,%2$d],[%3$d,%2$d],[%3$d,%4$d],[%1$d,%4$d],[%1$d,%2$d]]".formatted(west, south, east, north);
    }

    private static DoubleStream days(int from, int to) {
        return IntStream.range(from, to).asDoubleStream();
    }

    @Test
    void outlinesShareTheirCellsByArea() throws IOException {
        Path grid =
                square("a").variable("t", "lat lon", "", cell -> cell % 2 * 10).store();
        GridAverages averages = mean(
                grid,
                regions(
                        "holed:" + box(0, 0, 20, 10) + "," + box(12, 0, 17, 10),
                        "off:" + box(40, 0, 50, 10),
                        "parts:" + box(0, 0, 1, 1),
                        "parts:" + box(11, 0, 14, 1),
                        "triangle:[[0,0],[0,10],[20,0],[0,0]]",
                        "verge:" + box(16, 0, 26, 5)));
        assertEquals(List.of("region", "coverage", "x"), averages.table().names());
        assertArrayEquals(
                new double[] {10.0 / 3, 7.5, 2.5, Double.NaN}, averages.table().numbers("x"), 1e-12);
        assertArrayEquals(new double[] {1, 1, 1, 0.4}, averages.table().numbers("coverage"), 1e-12);
        assertEquals(
                "These regions are off the grid, and are left out: off.",
                averages.notes().getFirst());
    }

    @Test
    void cellsShrinkTowardsThePoleAndWrapAtTheSeam() throws IOException {
        Path grid = MadeGrid.of(folder.resolve("a"), new double[] {90, 30, -30, -90}, 0, 90, 180, 270, 360)
                .variable("t", "lat lon", "", cell -> cell == 2 ? 1 : cell % 5 == 4 ? 99 : 0)
                .store();
        assertEquals((1 - Math.sqrt(0.75)) / 8, mean(grid, ALL).table().numbers("x")[0], 1e-14);
        assertArrayEquals(
                new double[] {0.5, 1},
                mean(grid, regions("east:" + box(90, 70, 180, 80), "west:" + box(-180, 70, -170, 80)))
                        .table()
                        .numbers("x"),
                1e-14);
    }

    @Test
    void peopleWeighWhereTheyLive() throws IOException {
        Path grid =
                square("a").variable("t", "lat lon", "", cell -> cell % 2 * 10).store();
        MadeGrid people = MadeGrid.of(folder.resolve("people"), EQUATOR, 4, 12)
                .variable("n", "lat lon", "", cell -> new double[] {Double.NaN, 0, 4, 8}[cell]);
        Optional<Counts> counts = Optional.of(new Counts(people.store(), "n", Map.of()));
        List<Region> regions = regions("north:" + box(0, 0, 20, 10), "south:" + box(0, -10, 15, 0));
        GridAverages averages = average(grid, regions, counts, false, "value", Measure.Over.MEAN);
        assertArrayEquals(new double[] {5, 10.0 / 3}, averages.table().numbers("x"), 1e-12);
        assertEquals(List.of("These regions have no counts, and are weighted by area: south."), averages.notes());
        people.variable("n", "lat lon", "", _ -> -9999);
        assertRefused(() -> average(grid, regions, counts, false, "value", Measure.Over.MEAN), "negative count");
    }

    @ParameterizedTest
    @CsvSource({
        "value,MEAN,5",
        "power 2,MEAN,50",
        "above 4,DAYS,1080",
        "below 4,SUM,1440",
        "bin 0 10,DAYS,180",
        "bin 10.5 inf,DAYS,0"
    })
    void cellsAreTransformedBeforeTheyAreAveraged(String transform, Measure.Over over, double expected) {
        Path grid = square("a")
                .times("hours since 2000-1-1", "360_day", days(0, 720).map(step -> 12 * step))
                .variable("t", "time lat lon", "degC", cell -> cell % 2 * 10)
                .store();
        assertEquals(
                expected,
                average(grid, ALL, Optional.empty(), false, transform, over)
                        .table()
                        .numbers("x")[0],
                1e-9);
    }

    @Test
    void aListOfEdgesGivesAllItsBins() {
        assertEquals(
                List.of("t_under_minus5", "t_minus5_0p5", "t_from_0p5"),
                Measure.parse("t", "bins -5 0.5", Measure.Over.DAYS).stream()
                        .map(Measure::name)
                        .toList());
        assertRefused(() -> Measure.parse("t", "bins 3 1", Measure.Over.DAYS), "must ascend");
        assertRefused(() -> Measure.parse("t", "above 1,5", Measure.Over.DAYS), "is no transform");
    }

    @ParameterizedTest
    @CsvSource({
        "standard,2000,366",
        "standard,1500,366",
        "standard,1582,355",
        "proleptic_gregorian,1500,365",
        "julian,1900,366",
        "noleap,2000,365",
        "all_leap,2001,366",
        "360_day,2000,360"
    })
    void aYearHasItsCalendarsDaysAndAPartOfOneIsLeftOut(String calendar, int year, int length) {
        Path grid = square("a")
                .times("days since " + year + "-01-01 00:00:0.0", calendar, days(-3, 400))
                .variable("t", "time lat lon", "", _ -> 1)
                .store();
        GridAverages averages = average(grid, ALL, Optional.empty(), false, "value", Measure.Over.DAYS);
        assertEquals(
                "region,year,coverage,x\nall," + year + ",1," + length + "\n",
                Tables.csv(averages.table()).replace("\r", ""));
        assertEquals(
                List.of("These periods lack some of their steps, and are left out: " + (year - 1) + ", " + (year + 1)
                        + "."),
                averages.notes());
    }

    @Test
    void aMonthStampedAtItsEndIsDatedByItsBounds() {
        MadeGrid grid = square("a")
                .axis("time", "'units': 'days since 2000-01-01', 'calendar': '360_day', 'bounds': 'ends'", 30, 60)
                .array("ends", List.of("time", "two"), new int[] {2, 2}, "'a': 0", 0, 30, 30, 60)
                .variable("t", "time lat lon", "", _ -> 1);
        GridAverages averages = average(grid.store(), ALL, Optional.empty(), true, "above 0", Measure.Over.DAYS);
        assertArrayEquals(new double[] {1, 2}, averages.table().numbers("month"));
        assertTrue(averages.warnings().getFirst().message().contains("monthly means understate extremes"));
    }

    @ParameterizedTest
    @CsvSource({"K,283.15,10", "K,3,3", "Pa,283.15,283.15"})
    void onlyTemperaturesInKelvinAreConverted(String units, double stored, double expected) {
        assertEquals(
                expected,
                mean(square("a").variable("t", "lat lon", units, _ -> stored).store(), ALL)
                        .table()
                        .numbers("x")[0],
                1e-12);
    }

    @Test
    void filesAreJoinedInTheOrderOfTheirTimes() {
        square("a").times("days since 2001-7-1", "noleap", days(0, 184)).variable("t", "time lat lon", "", _ -> 1);
        square("b").times("days since 2001-1-1", "noleap", days(0, 181)).variable("t", "time lat lon", "", _ -> 0);
        assertEquals(184.0 / 365, mean(folder, ALL).table().numbers("x")[0], 1e-14);
        square("c").times("days since 2001-12-31", "noleap", days(0, 2)).variable("t", "time lat lon", "", _ -> 1);
        assertRefused(() -> mean(folder, ALL), "overlap from 2001-12-31");
        square("c").axis("lon", "'units': 'degrees_east'", 6, 16);
        assertRefused(() -> mean(folder, ALL), "different grid");
    }

    @ParameterizedTest
    @CsvSource({
        "months since 2000-1-1,standard,1,months since",
        "days since 2000-1-1,lunar,1,'lunar'",
        "days since 2000-1-1,standard,7,7 days apart",
        "days since 2000-1-1,standard,-1,go back",
        "days since 2001-2-29,standard,1,calendar lacks"
    })
    void timesThatCannotBeUsedAreRefused(String units, String calendar, int spacing, String cause) {
        Path grid = square("a")
                .times(units, calendar, days(0, 9).map(step -> step * spacing))
                .variable("t", "time lat lon", "", _ -> 1)
                .store();
        assertRefused(() -> mean(grid, ALL), cause);
    }

    @Test
    void outlinesThatCannotBeUsedAreRefused() throws IOException {
        Map.of(
                        "a:" + box(170, 0, 190, 9),
                        "within ±180",
                        "a:" + box(-170, 0, 170, 9),
                        "wider than 180°",
                        "a:",
                        "no features with polygons",
                        ":" + box(0, 0, 1, 1),
                        "no value for the key",
                        "a:[[1]]",
                        "is damaged")
                .forEach((feature, cause) -> assertTrue(
                        assertThrows(InputException.class, () -> regions(feature + " "))
                                .getMessage()
                                .contains(cause),
                        cause));
        assertEquals(
                1,
                regions("polar:[[-180,-90],[180,-90],[180,-80],[0,-80],[-180,-80]]")
                        .size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiled.nc", "turned.nc", "across-zero.zarr"})
    void theLayoutOfTheFileDoesNotMatter(String name) throws IOException {
        SavedCubes.unpack(folder);
        Table table = average(
                        folder.resolve("grids/" + name),
                        regions("middle:" + box(-10, 20, 20, 30), "outside:" + box(60, 0, 170, 50)),
                        Optional.empty(),
                        true,
                        "value",
                        Measure.Over.MEAN)
                .table();
        assertArrayEquals(new double[] {15 + 203, 46 + 203}, table.numbers("x"), 1e-10);
    }

    @Test
    void threadsChangeNothingAndARunCanBeCancelled() {
        Random random = new Random(1);
        Path grid = MadeGrid.of(
                        folder.resolve("a"),
                        days(-89, 90).toArray(),
                        days(0, 360).toArray())
                .times("days since 2000-1-1", "360_day", days(0, 90))
                .variable("t", "time lat lon", "", _ -> random.nextGaussian())
                .store();
        GridAverages.Settings settings = new GridAverages.Settings(
                new GridSource(grid, "t", Map.of(), Optional.empty(), Optional.empty()),
                GeoJson.countries(),
                Optional.empty(),
                true,
                0.5,
                Measure.parse("x", "power 3", Measure.Over.MEAN));
        assertArrayEquals(
                GridAverages.of(settings, Workers.ONE, Progress.NONE).table().numbers("x"),
                GridAverages.of(settings, new Workers(3), Progress.NONE).table().numbers("x"));
        assertThrows(
                CancellationException.class,
                () -> GridAverages.of(settings, Workers.ONE, (_, activity) -> {
                    if (activity != null && activity.endsWith("time steps")) {
                        throw new CancellationException();
                    }
                }));
    }
}
