package org.isotherm.data;

import static org.isotherm.data.Tables.read;
import static org.isotherm.data.Tables.texts;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.isotherm.data.transform.DerivedSource;
import org.isotherm.data.transform.FilteredSource;
import org.isotherm.data.transform.Formula;
import org.isotherm.data.transform.JoinedSource;
import org.isotherm.data.transform.LoneValues;
import org.isotherm.numerics.Progress;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CountriesTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '~',
            value = {
                "KOR | Korea, Rep.;Republic of Korea;South Korea;KR;410;kor",
                "PRK | Korea, Dem. People's Rep.;Dem. People's Republic of Korea;D.P.R. of Korea;North Korea",
                "COD | Congo, Dem. Rep.;D.R. of the Congo;Democratic Republic of Congo;Democratic Republic of the Congo",
                "COG | Congo, Rep.;Republic of the Congo;178",
                "CIV | Côte d'Ivoire;Cote d’Ivoire;Ivory Coast",
                "TZA | Tanzania;U.R. of Tanzania: Mainland;United Republic of Tanzania",
                "HKG | Hong Kong SAR, China;China, Hong Kong SAR;Hong Kong",
                "VCT | St. Vincent and the Grenadines;Saint Vincent & the Grenadines",
                "TUR | Türkiye;Turkiye;Turkey",
                "NAM | NA;Namibia;516",
                "AFG | 4;004"
            })
    void everySpellingGivesOneCode(String code, String spellings) {
        for (String spelling : spellings.split(";")) {
            assertEquals(Optional.of(code), Countries.code(spelling), spelling);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Congo", "Korea", "Virgin Islands"})
    void aNameOfTwoCountriesIsNeverGuessed(String name) {
        assertEquals(Optional.empty(), Countries.code(name));
        assertEquals(2, Countries.meanings(name).size());
    }

    @Test
    void everyCountryOfTheWorldBankGetsItsCodeAndNoAggregateDoes() {
        Table wdi = read(SharedData.path("formats/wdi/API_NY.GDP.PCAP.KN_DS2_en_csv_v2_2788412.csv"));
        TableSource coded = new DerivedSource(wdi, "iso", new Formula("country([Country Name])"));
        assertEquals(
                List.of(),
                texts(
                        new FilteredSource(
                                coded,
                                new Formula(
                                        "if(aggregate([Country Code]), not(missing(iso)), missing(iso) or iso != [Country Code])")),
                        "Country Name"));
    }

    @Test
    void aJoinMatchesNamesWithCodesAndSuggestsNoOtherCountry() {
        Table left = new TableBuilder("country")
                .row("Korea, Rep.")
                .row("Congo")
                .row("Iran")
                .build();
        Table right = new TableBuilder("country", "x")
                .row("KOR", 1)
                .row("COG", 2)
                .row("COD", 3)
                .row("Iraq", 4)
                .build();
        JoinedSource joined = new JoinedSource(
                left,
                right,
                new JoinedSource.Settings("r", List.of("country"), List.of("country"), false, Optional.of("country")),
                Progress.NONE);
        assertEquals(List.of("1", "", ""), texts(joined, "x"));
        assertEquals(
                List.of(
                        new LoneValues.Lone("Congo", List.of("COG", "COD"), false),
                        new LoneValues.Lone("Iran", List.of(), false)),
                joined.findUnmatched(Progress.NONE).keyValues().getFirst().left());
    }

    @Test
    void aFilesNameGivesItsCountry() {
        Table files = new TableBuilder("file")
                .row("crucy.v4.08.1901.2023.South_Korea.tmp.per")
                .build();
        assertEquals(
                List.of("KOR"),
                texts(new DerivedSource(files, "iso", new Formula("country(part(file, '.', -3))")), "iso"));
    }
}
