package org.isotherm.health.panel;

import static org.isotherm.health.Reference.assertRefused;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.isotherm.data.Table;
import org.isotherm.data.TableSource;
import org.isotherm.health.Reference;
import org.isotherm.health.estimation.SampleRules;
import org.isotherm.health.estimation.Samples;
import org.isotherm.numerics.Progress;
import org.junit.jupiter.api.Test;

class PanelTest {
    private static final YearlyTemperature TEMPERATURES = new YearlyTemperature(Map.of(2016, 1.0, 2018, 0.8));

    private static HealthPanel longPanel(String... rows) {
        return LongLayout.STANDARD.read(
                Reference.typed("id,year,birth_year,alive,health,hibp,lung,heart,stroke", String.join("\n", rows)),
                Optional.of(TEMPERATURES),
                Progress.NONE);
    }

    @Test
    void refusesFaultyRowsByName() {
        String first = "7,2016,1950,1,2,0,0,0,0";
        assertRefused("Row 2 (person 7, 2016): this person and year occur twice", () -> longPanel(first, first));
        assertRefused(
                "Row 1 (person 7, 2018): it comes after this person's death",
                () -> longPanel("7,2018,1950,1,2,0,0,0,0", "7,2016,1950,0,,,,,"));
        assertRefused("Row 2 (person 7, 2018): health must be", () -> longPanel(first, "7,2018,1950,1,8,0,0,0,0"));
        assertRefused("no temperature for 2020", () -> longPanel(first, "7,2020,1950,1,2,0,0,0,0"));
        assertRefused("Row 2: 'lung' must be 0, 1", () -> longPanel(first, "7,2018,1950,1,2,0,5,0,0"));
        assertRefused(
                "one row for each whole year",
                () -> YearlyTemperature.read(
                        Reference.typed("year,t", "2000,1", "2000,2"), "year", "t", Progress.NONE));
    }

    @Test
    void countsWhatItDrops() {
        HealthPanel panel = longPanel("7,2016,1950,1,2,1,0,1,0", "8,2016,,1,2,0,0,0,0", "9,2016,1950,,2,0,0,0,0");
        assertEquals(List.of(new Observation("7", 2016, 66, true, 2, 2, 1)), panel.observations());
        assertTrue(panel.counts()
                .containsAll(List.of(
                        new RowCount("Read", 3), new RowCount("Dropped: no birth year", 1), new RowCount("Kept", 1))));
    }

    @Test
    void randStatusDecidesTheRows() {
        Table wide = Reference.typed(
                "hhidpn,rabyear,r13iwstat,r13shlt,r13hibpe,r13lunge,r13hearte,r13stroke",
                "900000011,1940,1,3,1,0,0,1",
                "900000012,1940,4,,,,,",
                "900000013,1940,5,,,,,",
                "900000014,1940,6,,,,,");
        assertEquals(
                List.of(
                        new Observation("900000011", 2016, 76, true, 3, 2, 1),
                        new Observation("900000012", 2016, 76, true, Double.NaN, Double.NaN, 1),
                        new Observation("900000013", 2016, 76, false, Double.NaN, Double.NaN, 1)),
                new RandLayout(1992, 2030)
                        .read(wide, TEMPERATURES, Progress.NONE)
                        .observations());
    }

    @Test
    void rawFilesJoinOnTheKey() {
        List<RawWave> waves = List.of(
                new RawWave(
                        2016,
                        Optional.of(Reference.typed(
                                "HHID,PN,PC001,PC005,PC030,PC036,PC053",
                                "000001,010,2,3,5,1,2",
                                "000002,010,8,8,5,5,5")),
                        Optional.of(Reference.typed("hhid,pn,px067_r", "2,10,1930", "1,10,1950")),
                        Optional.empty()),
                new RawWave(
                        2018,
                        Optional.empty(),
                        Optional.empty(),
                        Optional.of(Reference.typed("HHID,PN", "000002,010"))));
        assertEquals(
                List.of(
                        new Observation("1010", 2016, 66, true, 2, 2, 1),
                        new Observation("2010", 2016, 86, true, Double.NaN, Double.NaN, 1),
                        new Observation("2010", 2018, 88, false, Double.NaN, Double.NaN, 0.8)),
                new RawLayout(waves, false).read(TEMPERATURES, Progress.NONE).observations());
        assertArrayEquals(
                new double[] {1, 0, Double.NaN},
                new RawLayout(waves, true)
                        .read(TEMPERATURES, Progress.NONE)
                        .table()
                        .numbers("conditions"));
    }

    @Test
    void rawFilesGiveTheReferenceSamples() {
        Function<String, Optional<TableSource>> file =
                name -> Optional.of(Reference.source("synthetic_raw/" + name + "_R.dta"));
        Samples samples = Samples.of(
                new RawLayout(
                                List.of(
                                        new RawWave(2016, file.apply("H16C"), file.apply("H16PR"), Optional.empty()),
                                        new RawWave(
                                                2018, file.apply("H18C"), file.apply("H18PR"), file.apply("X18PR"))),
                                false)
                        .read(Reference.landTemperature(), Progress.NONE),
                SampleRules.STANDARD);
        assertEquals(
                List.of(1817, 844, 906),
                List.of(
                        samples.proxy().size(),
                        samples.transition().size(),
                        samples.survival().size()));
        assertEquals(57, samples.deaths());
        assertEquals(
                1853,
                samples.proxy().stream()
                        .mapToDouble(row -> row.observation().conditions())
                        .sum());
        assertEquals(
                122_082,
                samples.proxy().stream()
                        .mapToDouble(row -> row.observation().age())
                        .sum());
    }
}
