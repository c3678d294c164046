package org.isotherm.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.isotherm.modules.QuickFixesTest.Row;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick fixes of the valuation steps. Those of a price index are in {@link QuickFixesTest}. */
class ValuationFixesTest {
    /** The climate has four members, and the damage has no error. */
    static final String COST = """
            <data:DataTable name='members'>
              <row>climate_sensitivity</row><row>4</row><row>2</row><row>3</row><row>2.5</row>
            </data:DataTable>
            <valuation:Emissions name='emissions'/>
            <valuation:ClimateEnsemble name='climate' emissions='emissions' members='members'/>
            <valuation:Economy name='economy'/>
            <valuation:ShareDamage name='share' formula='0.003 * T^2'/>
            <valuation:SocialCost name='cost' climate='climate' economy='economy'>
              <damage>share</damage>
            </valuation:SocialCost>""";

    private static final String COMPLETE_MEMBERS = """
            <data:DataTable name='members'>
              <row>climate_sensitivity,capacity1,capacity2,capacity3,transfer2,transfer3,efficacy,iirf_0,\
            iirf_uptake,iirf_temperature,co2_scale,ch4_scale,n2o_scale,aerosol_scale,other_scale</row>
              <row>3,4,10,100,1,1,1,30,0.006,1,1,1,1,1,1</row>
            </data:DataTable>
            <valuation:Emissions name='emissions'/>
            <valuation:ClimateEnsemble name='x' emissions='emissions' members='members' calibration='v1'/>""";

    private static final String POINTS = """
            <data:DataTable name='table'><row>warming,loss</row><row>0,0</row><row>4,%s</row></data:DataTable>
            <valuation:ShareDamage name='x' points='table' warming='warming' loss='loss' lossScale='%s'/>""";

    private static final String EMISSIONS = """
            <data:DataTable name='table'><row>year,CO2 (Gt)</row><row>%s</row><row>2100,%s</row></data:DataTable>
            <valuation:Emissions name='x' data='table'/>""";

    private static final String ECONOMY = """
            <data:DataTable name='table'>
              <row>year,income,population</row><row>2020,11000,7800</row><row>%s,13000,7900</row>
            </data:DataTable>
            <valuation:Economy name='x' data='table'/>""";

    static List<Row> listRows() {
        return List.of(
                new Row("cost.draws=8", "cost", COST, "cost.draws=6"),
                new Row("cost.draws=1000", "cost", COST, "cost.draws=2"),
                new Row("cost.draws=1000", "cost", COST, "cost.draws=0", "economy.growthSpread=0.01"),
                new Row("cost.key=1", "cost", COST, "cost.key=2"),
                new Row("cost.equity=", "cost", COST, "cost.equity=World", "economy.source=ssp2"),
                new Row("cost.equity=", "cost", COST, "cost.equity=World", "cost.discounting=constant"),
                new Row(
                        "cost.confirmed=damages",
                        "cost",
                        COST + "<valuation:LaggedDamage name='lagged'/>",
                        "cost.damages=share, lagged"),
                new Row("x.calibration=ar6", "x", COMPLETE_MEMBERS),
                new Row("share.formula=-(-0.003 * T^2)", "share", COST, "share.formula=-0.003 * T^2"),
                new Row("share.formula=(0.3 * T^2) / 100", "share", COST, "share.formula=0.3 * T^2"),
                new Row("share.formula=100 * (0.00002 * T^2)", "share", COST, "share.formula=0.00002 * T^2"),
                new Row("x.baselineFrom=1850", "x", "<valuation:ShareDamage name='x' baselineFrom='1880'/>"),
                new Row("x.lossScale=100", "x", POINTS.formatted(8, 1)),
                new Row("x.lossScale=100", "x", POINTS.formatted(0.98, 1)),
                new Row("x.lossScale=1", "x", POINTS.formatted(0.08, 100)),
                new Row("table.units=CO2 (Gt)=Mt", "x", EMISSIONS.formatted("2020,40000", 20000)),
                new Row("x.harmonise=true", "x", EMISSIONS.formatted("2030,40", 20), "x.harmonise=false"),
                new Row("x.harmonise=true", "x", "<valuation:Emissions name='x' harmonise='false'/>"),
                new Row(
                        "x.data=",
                        "x",
                        EMISSIONS.formatted("2020,40", 20) + "<dice:DiceScenario name='dice' policy='baseline'/>",
                        "x.path=dice"),
                new Row("x.extrapolation=rff-mean", "x", ECONOMY.formatted(2021)),
                new Row("x.extrapolation=last-growth", "x", ECONOMY.formatted(2300), "x.extrapolation=rff-mean"),
                new Row("deaths.baselineFrom=2010", "deaths", "evidence", "deaths.baselineFrom=2000"),
                new Row("deaths.baselineTo=2010", "deaths", "evidence", "deaths.baselineTo=2015"));
    }

    @ParameterizedTest
    @MethodSource("listRows")
    void resolvesItsProblem(Row row, @TempDir Path directory) throws IOException {
        QuickFixesTest.assertResolves(row, directory);
    }
}
