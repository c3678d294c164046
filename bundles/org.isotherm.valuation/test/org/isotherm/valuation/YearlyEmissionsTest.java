package org.isotherm.valuation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.valuation.emissions.Gas;
import org.isotherm.valuation.emissions.OwnEmissions;
import org.isotherm.valuation.emissions.YearlyEmissions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Emissions with a row for each year and a column for each gas. */
class YearlyEmissionsTest {
    private static YearlyEmissions read(String text) {
        return YearlyEmissions.read(Cases.table(text), Progress.NONE);
    }

    @ParameterizedTest
    @CsvSource({
        "co2, 12.011",
        "CO2 (Mt), 0.012011",
        "CO₂ emissions [Gt C], 44.009",
        "CO2 (ktCO2/yr), 0.000012011",
        "co2 (Gt/year), 12.011",
        "CO2_Mt, 0.012011",
        "co2_emissions_gt, 12.011",
        "Carbon dioxide (Mt), 0.012011"
    })
    void theHeadingGivesTheUnit(String heading, double gigatonnes) {
        YearlyEmissions found = read("Year," + heading + ";2050,12.011");
        assertEquals(gigatonnes, found.gases().getFirst().data().y()[0], 1e-12 * gigatonnes);
        assertEquals(heading.equals("co2") ? List.of(Gas.CO2) : List.of(), found.withoutUnit());
    }

    @Test
    void yearsMayComeInAnyOrderAndCellsBeBlank() {
        YearlyEmissions found = read("year,co2,ch4,co2_per_head;2100,10,,1;2030,40,350,5;2050,20,200,2");
        assertArrayEquals(new double[] {40, 20, 10}, found.gases().get(0).data().y());
        assertArrayEquals(new double[] {2030, 2050}, found.gases().get(1).data().x());
        assertEquals(List.of("co2_per_head"), found.unused());
    }

    @Test
    void gasesMayGoByTheirNames() {
        YearlyEmissions found = read("Year,Methane (Mt CH4/yr),nitrous_oxide_kt;2030,350,11000");
        assertEquals(
                List.of(Gas.CH4, Gas.N2O),
                found.gases().stream().map(OwnEmissions::gas).toList());
        assertEquals(11, found.gases().get(1).data().y()[0], 1e-12);
    }

    @Test
    void aLongIamcTableIsNoneOfThese() {
        assertFalse(YearlyEmissions.fits(Cases.table("Region,Variable,Unit,year,value;World,x,t,2030,1")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "year,gdp;2030,1 | no column CO2, CH4 or N2O",
                "year,co2;2030,1;2030,2 | several rows for 2030",
                "year,co2;2030.5,1 | Row 1 of the emissions has no whole year",
                "year,co2;2020,1 | end before 2023",
                "year,co2,methane from cattle;2030,1,2 | whether this column holds all CH4",
                "year,ch4,co2;2030,,1 | 'ch4' of the emissions has no values",
                "year,co2_fossil,co2_land,ch4;2030,1,2,3 | which column holds all CO2: co2_fossil",
                "year,CO2 (Gt),CO2 (Mt);2030,1,2 | which column holds all CO2",
                "year,CH4 (Mt CO2e);2030,1 | The unit 'Mt CO2e'",
                "year,CH4 (Mt CO2);2030,1 | is not known"
            })
    void whatIsUnclearIsRefused(String table, String cause) {
        String message = assertThrows(InputException.class, () -> read(table)).getMessage();
        assertTrue(message.contains(cause), message);
    }
}
