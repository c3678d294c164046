package org.isotherm.valuation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.isotherm.data.Table;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.testing.SharedData;
import org.isotherm.valuation.climate.Calibration;
import org.isotherm.valuation.climate.ClimateRun;
import org.isotherm.valuation.climate.Members;
import org.isotherm.valuation.economy.Economies;
import org.isotherm.valuation.emissions.EmissionScenario;
import org.isotherm.valuation.emissions.Gas;
import org.isotherm.valuation.emissions.IamcEmissions;
import org.isotherm.valuation.emissions.OwnEmissions;
import org.isotherm.valuation.tables.Rows;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.EmissionPath;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Emissions and economies from a user's tables. */
class InputsTest {
    private static final String IAMC = "Model,Scenario,Region,Variable,Unit,2020,2050,2100;";
    private static final String ECONOMY = "region,year,population,income;";

    private static IamcEmissions read(String text) {
        return IamcEmissions.read(Cases.table(text), Optional.empty(), Optional.empty(), Progress.NONE);
    }

    private static Table shared(String path) {
        return CsvTable.open(SharedData.path(path), Progress.NONE).loadAll(Progress.NONE);
    }

    private static List<OwnEmissions> source(String name) {
        if (name.equals("iamc")) {
            return IamcEmissions.read(
                            shared("formats/iamc/tutorial_data.csv"),
                            Optional.of("AIM/CGE 2.1"),
                            Optional.of("CD-LINKS_INDCi"),
                            Progress.NONE)
                    .gases();
        }
        if (name.equals("dice")) {
            Table paths = shared("dice/oracle_paths_optimal.csv");
            return List.of(OwnEmissions.of(new EmissionPath(paths.numbers("year"), paths.numbers("emissions"))));
        }
        Table paths = shared("regional/oracle_paths_nash.csv");
        double[] years = IntStream.rangeClosed(0, 10)
                .mapToDouble(period -> 2005 + 10 * period)
                .toArray();
        return List.of(OwnEmissions.of(new EmissionPath(
                years,
                Arrays.stream(years)
                        .map(year -> EmissionPath.CO2_PER_CARBON
                                * StatUtils.sum(Rows.where(paths, "year", Numbers.exact(year)::equals)
                                        .numbers("carbon_emission")))
                        .toArray())));
    }

    private static void assertClose(double wanted, double found) {
        assertEquals(wanted, found, 1e-6 * (1 + Math.abs(wanted)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"iamc", "dice", "game"})
    void ownEmissionsAgreeWithTheSeparateImplementation(String name) {
        Table wanted = Rows.where(Cases.reference("oracle_own_emissions"), "source", name::equals);
        EmissionScenario scenario = Cases.SCENARIO;
        for (OwnEmissions gas : source(name)) {
            scenario = gas.replaceIn(scenario, true);
        }
        ClimateRun run = Cases.run(scenario, Members.builtIn(Calibration.V1));
        assertEquals(5, wanted.rowCount());
        for (int row = 0; row < wanted.rowCount(); row++) {
            int year = (int) wanted.numbers("year")[row];
            assertClose(wanted.numbers("co2")[row], scenario.at(Gas.CO2, year));
            assertClose(wanted.numbers("median_warming")[row], Cases.percentile(run.warmingIn(year, year), 50));
        }
    }

    @Test
    void theEconomiesAgreeWithTheSeparateImplementation() {
        Table wanted = Cases.reference("oracle_economy");
        for (int row = 0; row < wanted.rowCount(); row++) {
            EconomicScenario economy =
                    wanted.get("economy").text(row).equals("SSP2") ? Economies.ssp(2, 0) : Cases.ECONOMY;
            int t = (int) wanted.numbers("year")[row] - 2020;
            assertClose(wanted.numbers("population")[row], economy.worldPopulation()[t]);
            assertClose(wanted.numbers("output")[row], economy.worldOutput()[t] / 1e12);
        }
    }

    @Test
    void ownEmissionsAreHarmonisedFlooredAndRejoined() {
        OwnEmissions methane = read(IAMC + "m,s,World,Emissions|CH4,Mt CH4/yr,300,300,-100")
                .gases()
                .getFirst();
        double history = Cases.SCENARIO.at(Gas.CH4, 2022);
        EmissionScenario harmonised = methane.replaceIn(Cases.SCENARIO, true);
        assertClose(300 + (history - 300) * 30 / 58, harmonised.at(Gas.CH4, 2050));
        assertClose(300, methane.replaceIn(Cases.SCENARIO, false).at(Gas.CH4, 2023));
        assertEquals(history, harmonised.at(Gas.CH4, 2022));
        assertEquals(0, harmonised.at(Gas.CH4, 2100));
        assertClose(
                Cases.SCENARIO.at(Gas.CH4, 2175) - (100 + Cases.SCENARIO.at(Gas.CH4, 2100)) / 4,
                harmonised.at(Gas.CH4, 2175));
        assertEquals(Cases.SCENARIO.at(Gas.CH4, 2200), harmonised.at(Gas.CH4, 2200));
    }

    @Test
    void lateDataStartFromHistory() {
        OwnEmissions late =
                read(IAMC + "m,s,World,Emissions|CO2,Gt CO2/yr,,0,0").gases().getFirst();
        assertClose(
                Cases.SCENARIO.at(Gas.CO2, 2022) / 2,
                late.replaceIn(Cases.SCENARIO, true).at(Gas.CO2, 2036));
    }

    @Test
    void partsAreAddedInTheirCommonYearsAndUnitsConverted() {
        IamcEmissions read = read(
                IAMC
                        + "m,s,World,Emissions|CO2|Energy and Industrial Processes,Gt C/yr,10,5,1;m,s,World,Emissions|CO2|AFOLU,Mt CO2/yr,4000,,-1000;m,s,World,Emissions|N2O,kt N2O/yr,11000,9000,8000;m,s,World,GDP,$,1,2,3;m,s,Asia,Emissions|CO2,Mt CO2/yr,1,2,3");
        assertArrayEquals(new double[] {2020, 2100}, read.gases().get(0).data().x());
        assertArrayEquals(
                new double[] {10 * 44.009 / 12.011 + 4, 44.009 / 12.011 - 1},
                read.gases().get(0).data().y(),
                1e-12);
        assertArrayEquals(new double[] {11, 9, 8}, read.gases().get(1).data().y(), 1e-12);
        assertEquals(List.of("GDP"), read.unused());
    }

    @Test
    void aMisspeltYearIsNotDroppedUnseen() {
        Cases.assertRefused(
                "'2030*'", () -> read("Region,Variable,Unit,2020,2030*,2050;World,Emissions|CO2,Gt CO2/yr,40,30,20"));
    }

    @Test
    void aLongTableIsReadToo() {
        assertArrayEquals(
                new double[] {40, 20},
                read("region,variable,unit,year,value;World,Emissions|CO2,MtCO2 / yr,2050,20000;World,Emissions|CO2,MtCO2 / yr,2020,40000")
                        .gases()
                        .getFirst()
                        .data()
                        .y(),
                1e-12);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "m,a,World,Emissions|CO2,Gt CO2/yr,1,2,3;m,b,World,Emissions|CO2,Gt CO2/yr,1,2,3#Name one scenario: a, b",
                "m,a,World,Emissions|CO2,Gt CO2/yr,1,2,3;n,a,World,Emissions|CH4,Mt CH4/yr,1,2,3#Name one model: m, n",
                "m,a,World,Emissions|CO2,Gt CO2/yr,1,,3;m,a,World,Emissions|CO2,Gt CO2/yr,,2,#more than once",
                "m,a,World,Emissions|CO2|AFOLU,Gt CO2/yr,1,2,3#no values of Emissions|CO2",
                "m,a,World,Emissions|CH4,Mt CO2-equiv/yr,1,2,3#unit 'Mt CO2-equiv/yr'",
                "m,a,World,Emissions|CH4,Mt C/yr,1,2,3#unit 'Mt C/yr'",
                "m,a,World,Emissions|CO2,Gt CO2/yr,40,,#end before 2023",
                "m,a,World,Emissions|CO2,Gt CO2/yr,40,lots,3#'lots' in 2050",
                "m,a,Asia,Emissions|CO2,Gt CO2/yr,1,2,3#no rows for the region World"
            })
    void badEmissionsAreNamed(String rows, String reason) {
        Cases.assertRefused(reason, () -> read(IAMC + rows));
    }

    @Test
    void growthFadesAfterTheLastYear() {
        EconomicScenario economy =
                Economies.read("own", Cases.table(ECONOMY + "a,2010,1,100;a,2018,2,200"), Economies.Layout.USUAL, 1, 0);
        assertClose(2 * Math.pow(2, (181.0 + 180) / 182 / 8), economy.population()[0][0]);
        assertEquals(economy.population()[0][180], economy.population()[0][280]);
        assertClose(200 * Math.pow(2, 281.0 / 2 / 8), economy.income()[0][280]);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "a,2020,1,1#at least two years for a",
                "a,2021,1,1;a,2030,1,1#starts in 2021",
                "a,2020,1,1;a,2030,0,1#row 2 of the economy, 'population' must be above 0",
                "a,2020,1,1;a,2030,1,#'income' has no number",
                "a,2020,1,1;a,2020,1,1#repeats the year 2020",
                "a,2020,1,1;a,2030,1,1;World,2020,1,1;World,2030,1,1#count their people twice",
                "FRA,2020,1,1;FRA,2030,1,1;France,2020,1,1;France,2030,1,1#once as 'FRA'"
            })
    void badEconomiesAreNamed(String rows, String reason) {
        Cases.assertRefused(
                reason, () -> Economies.read("own", Cases.table(ECONOMY + rows), Economies.Layout.USUAL, 1, 0));
    }
}
