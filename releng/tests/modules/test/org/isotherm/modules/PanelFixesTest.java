package org.isotherm.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.isotherm.modules.QuickFixesTest.Row;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The quick fixes of the panel steps, and of the growth damage that takes their curve. */
class PanelFixesTest {
    /** Six countries over 40 years. The outcome {@code persistent} has an autocorrelation between 0.7 and 0.9. */
    static final String STEPS = "<data:DataTable name='data'>" + createRows() + "</data:DataTable>" + """
            <data:DataTable name='countries'>
              <row>country,temp,gdp_per_head,population</row><row>IND,24,6000,1300</row><row>NOR,6,60000,5</row>
            </data:DataTable>
            <links:TypedWarming name='warming' baseline='2017'>
              <links:WarmingPoint year='2017' warming='0'/><links:WarmingPoint year='2100' warming='2'/>
            </links:TypedWarming>
            <panel:PanelRegression name='fit' data='data' outcome='growth'>
              <term>poly(temp,2)</term><effect>country</effect>
            </panel:PanelRegression>
            <panel:ResponseCurve name='curve' regression='fit' variable='temp'/>
            <panel:CountryProjection name='projection' curve='curve' warming='warming' countries='countries'
                outcomeScale='1' firstYear='2017'/>
            <valuation:GrowthDamage name='damage' curve='curve' outcomeScale='1'/>""";

    private static String createRows() {
        Random random = new Random(1);
        StringBuilder rows = new StringBuilder("<row>country,year,temp,growth,percent,persistent,event,region</row>");
        List<String> countries = List.of("NOR", "FRA", "USA", "KEN", "BRA", "IND");
        for (int index = 0; index < countries.size(); index++) {
            double persistent = 0;
            for (int year = 1980; year < 2020; year++) {
                double temperature = 5 + 4 * index + random.nextGaussian();
                double growth = 0.01 * temperature - 0.0004 * temperature * temperature + 0.03 * random.nextGaussian();
                persistent = 0.82 * persistent + 0.02 * random.nextGaussian();
                rows.append("<row>%s,%s,%s,%s,%s,%s,%s,%s</row>"
                        .formatted(
                                countries.get(index),
                                year,
                                temperature,
                                growth,
                                100 * growth,
                                persistent,
                                index == 0 ? temperature : 0,
                                index == 0 ? "World" : countries.get(index)));
            }
        }
        return rows.toString();
    }

    static List<Row> listRows() {
        return List.of(
                new Row("fit.keepSingletons=false", "fit", STEPS, "fit.effects=", "fit.keepSingletons=true"),
                new Row("fit.errors=classical", "fit", STEPS, "fit.terms=event"),
                new Row("fit.errors=classical", "curve", STEPS, "fit.terms=temp, event", "curve.variable=event"),
                new Row("fit.sample=`region` != \"World\"", "fit", STEPS, "fit.unit=region"),
                new Row("curve.binBandwidth=", "curve", STEPS, "curve.binBandwidth=1"),
                new Row(
                        "curve.outcomeKind=growth",
                        "projection",
                        STEPS,
                        "fit.outcome=D.persistent",
                        "curve.outcomeKind=level"),
                new Row("curve.outcomeKind=growth", "projection", STEPS, "fit.outcome=persistent"),
                new Row("projection.outcomeScale=100", "projection", STEPS, "fit.outcome=percent"),
                new Row("projection.outcomeScale=1", "projection", STEPS, "projection.outcomeScale=100"),
                new Row(
                        "projection.timing=by-year",
                        "projection",
                        STEPS,
                        "fit.terms=temp, D.temp",
                        "projection.timing=at-once"),
                new Row("projection.draws=1000", "projection", STEPS, "projection.confidence=80"),
                new Row("projection.climateSpread=true", "projection", STEPS, "projection.climateSpread=false"),
                new Row(
                        "projection.draws=0",
                        "projection",
                        STEPS + "<panel:ClusterBootstrap name='bootstrap' regression='fit' draws='20'/>",
                        "curve.bootstrap=bootstrap",
                        "projection.draws=10"),
                new Row("projection.outlines=", "projection", STEPS, "projection.outlines=countries"),
                new Row("damage.outcomeScale=100", "damage", STEPS, "fit.outcome=percent"),
                new Row("damage.persistence=1", "damage", STEPS, "fit.terms=temp, D.temp", "damage.persistence=0.5"),
                new Row(
                        "curve.binBandwidth=",
                        "damage",
                        STEPS,
                        "fit.terms=bins(temp,13,17,omit=15)",
                        "fit.errors=classical",
                        "curve.binBandwidth=0"));
    }

    @ParameterizedTest
    @MethodSource("listRows")
    void resolvesItsProblem(Row row, @TempDir Path directory) throws IOException {
        QuickFixesTest.assertResolves(row, directory);
    }
}
