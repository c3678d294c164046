package org.isotherm.data;

import static org.isotherm.data.Tables.assertRefused;
import static org.isotherm.data.Tables.read;
import static org.isotherm.data.Tables.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import org.isotherm.data.transform.FilteredSource;
import org.isotherm.data.transform.Formula;
import org.isotherm.data.transform.LongSource;
import org.isotherm.numerics.Progress;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real downloads, read with no settings. */
class SamplesTest {
    private static final String WDI = "formats/wdi/API_NY.GDP.PCAP.KN_DS2_en_csv_v2_2788412.csv";
    private static final String PPP = "API_NY.GDP.PCAP.PP.KD_DS2_en_csv_v2_1588678.csv";
    private static final String BERKELEY = "formats/temperature/Land_and_Ocean_complete.txt";
    private static final String HADCRUT =
            "formats/temperature/HadCRUT.5.0.1.0.analysis.summary_series.global.annual.csv";

    private static DataFile open(String file) {
        return DataFiles.open(SharedData.path(file), Progress.NONE);
    }

    private static List<String> where(TableSource source, String condition, String column) {
        return texts(new FilteredSource(source, new Formula(condition)), column);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                WDI + "; World Bank WDI; 266; 68; [Country Code] = \"KOR\"; 2023; 38589254.2011844",
                "formats/wdi/" + PPP + "; World Bank WDI; 266; 68; [Country Code] = \"WLD\"; 1990; 11270.7601607328",
                "formats/temperature/GLB.Ts+dSST.csv; NASA GISTEMP; 144; 19; year = 1960; J-D; -0.03",
                "formats/temperature/GLB.Ts+dSST.csv; NASA GISTEMP; 144; 19; year = 2023; J-D; ''",
                BERKELEY + "; Berkeley Earth; 2094; 12; year = 2016 and month = 6; annual_anomaly; 1.058",
                "formats/temperature/sao-tome-and-principe.txt; Berkeley Earth; 1925; 12; year = 1950 and month = 6; monthly_anomaly; 0.553",
                HADCRUT + "; HadCRUT; 173; 4; Time = 2016; Anomaly (deg C); 0.93292713",
                "formats/fred/GDPC1.csv; FRED; 145; 2; observation_date = \"2020-04-01\"; GDPC1; 19077.992",
                "formats/fred/DCOILWTICO.csv; FRED; 9476; 2; observation_date = \"2020-04-20\"; DCOILWTICO; -36.98",
                "formats/fred/GDPC1_PCH.csv; FRED; 288; 2; DATE = \"2008-10-01\"; GDPC1_PCH; -2.16381",
                "formats/iamc/iamc_db.xlsx; IAMC scenarios; 126; 17; Model = \"MESSAGE-GLOBIOM\" and Scenario = \"SSP2-45\"; 2100; 2.6290866",
                "formats/iamc/tutorial_data.csv; IAMC scenarios; 1026; 15; [2010] = 11231.088 and Scenario = \"CD-LINKS_INDCi\"; Region; R5ASIA"
            })
    void readsADownload(
            String file, String layout, int rows, int columns, String condition, String column, String cell) {
        DataFile data = open(file);
        assertTrue(data.detected().contains(new Finding("layout", layout, false)));
        assertEquals(rows, data.loadAll(Progress.NONE).rowCount());
        assertEquals(columns, data.columns().size());
        assertEquals(List.of(cell), where(data, condition, column));
    }

    @Test
    void countsTheValues() {
        Map.of(WDI, 11_179, "formats/wdi/" + PPP, 8_176, "formats/iamc/tutorial_data.csv", 9_940)
                .forEach((file, count) -> assertEquals(
                        count,
                        where(new LongSource(open(file), List.of(), "year", "value"), "!missing(value)", "year")
                                .size()));
        assertEquals(
                347,
                where(open("formats/fred/DCOILWTICO.csv"), "missing(DCOILWTICO)", "DCOILWTICO")
                        .size());
    }

    @Test
    void knowsTheWorldBanksAggregates() {
        DataFile countries = open("formats/wdi/Metadata_Country_" + PPP);
        assertEquals(48, where(countries, "missing(Region)", "Country Code").size());
        assertEquals(
                where(countries, "missing(Region)", "Country Code"),
                where(countries, "aggregate([Country Code])", "Country Code"));
    }

    @Test
    void keepsStackedTablesApart() {
        assertTrue(open(BERKELEY).warnings().getFirst().message().contains("2 tables"));
        Table water = read(SharedData.path(BERKELEY), ReadOptions.builder().table(2));
        assertEquals(2094, water.rowCount());
        assertEquals(List.of("0.917"), where(water, "year = 2016 and month = 6", "annual_anomaly"));
        assertRefused(() -> open("health/gistemp_airs_three_blocks.csv"), "3 tables", "AIRS v7");
        assertEquals(
                23,
                read(
                                SharedData.path("health/gistemp_airs_three_blocks.csv"),
                                ReadOptions.builder().table(2))
                        .rowCount());
    }

    @Test
    void dropsHadcrutsUnfinishedYear() {
        assertTrue(open(HADCRUT).decisions().getLast().text().contains("(2023) is left out"));
        double[] years = open(HADCRUT).loadAll(Progress.NONE).numbers("Time");
        assertEquals(2022, years[years.length - 1]);
    }
}
