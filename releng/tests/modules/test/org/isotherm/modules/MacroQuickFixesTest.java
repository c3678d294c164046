package org.isotherm.modules;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.isotherm.modules.QuickFixesTest.Row;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Every quick fix of the macro module resolves its problem. */
class MacroQuickFixesTest {
    private static final String VAR = """
            <macro:VectorAutoregression name='var' data='world' firstYear='1961' lastYear='2017' draws='20'>
              <macro:Term variable='temperature'/><macro:Term variable='y' differenced='true'/>
            </macro:VectorAutoregression>
            <macro:DamageEstimation name='damages' response='var' tailCap='0.25' target='transitory'/>""";
    private static final String VARIANTS = """
            <macro:ProjectionVariants name='variants' projection='x'>
              <macro:Variant name='other' changes='%s'/>
            </macro:ProjectionVariants>""";
    private static final String SCENARIO = """
            <macro:WarmingFormula name='warming'/>
            <macro:GrowthScenario name='cost' damages='damages' warming='warming' solver='path' stepsPerYear='1'/>""";
    private static final String DECAYING_TEMPERATURE = "0.5 ^ horizon";
    /** A pseudo-random number from 0 to 4. */
    private static final String GROWTH_RATE = "4 * (gdp_per_head - floor(gdp_per_head))";

    private static final String HUMP = "-8 * horizon * exp(-0.4 * horizon) - 1";

    /** Returns a projection {@code x} of the formula {@code outcome} on the quickstart's world series. */
    private static String createWorldSteps(String outcome) {
        return """
                <data:DataTable name='world' file='world.csv'>
                  <data:Derive name='y' formula='%s'/><data:Derive name='fahrenheit' formula='1.8 * temperature'/>
                  <data:Derive name='once' formula='year == 1991'/>
                  <data:Derive name='rare' formula='year / 8 == floor(year / 8)'/>
                  <data:Derive name='fifth' formula='5 * year - 7800'/>
                </data:DataTable>
                <macro:TemperatureShock name='shock' data='world' variable='temperature'/>
                <macro:LocalProjection name='x' data='shock' outcome='y' shock='shock' lastYear='2017' horizon='2'/>
                """.formatted(outcome);
    }

    /** Returns a damage function that is fitted to responses given as formulas of the horizon. */
    private static String createTableSteps(String temperature, String output) {
        return IntStream.rangeClosed(0, 10)
                .mapToObj(horizon -> "<row>" + horizon + "</row>")
                .collect(Collectors.joining(
                        "", "<data:DataTable name='table'><row>horizon</row>", """
                <data:Derive name='temperature' formula='%s'/><data:Derive name='gdp' formula='%s'/></data:DataTable>
                <macro:TabulatedResponse name='x' data='table'/><macro:DamageEstimation name='damages' response='x'/>
                """.formatted(temperature, output)));
    }

    static List<Row> listScaleRows() {
        String percent = createWorldSteps("100 * ln(gdp_per_head)");
        String fraction = createWorldSteps("ln(gdp_per_head)");
        String level = createWorldSteps("gdp_per_head");
        return List.of(
                new Row("response.logarithm=false", "response", "quickstart", "response.logarithm=true"),
                new Row("response.logarithm=true", "response", "quickstart", "response.outcome=gdp_per_head"),
                new Row("response.logarithm=true", "damages", "quickstart", "response.outcome=gdp_per_head"),
                new Row("x.logarithm=false", "x", createWorldSteps("-100 * ln(gdp_per_head)"), "x.logarithm=true"),
                new Row("x.outcomeScale=fraction", "x", fraction),
                new Row("x.outcomeScale=growth", "x", createWorldSteps(GROWTH_RATE)),
                new Row(
                        "x.outcomeScale=log-growth",
                        "x",
                        createWorldSteps(GROWTH_RATE + " - 150 * (year == 1991)"),
                        "x.outcomeScale=growth"),
                new Row(
                        "x.form=cumulative",
                        "x",
                        createWorldSteps(GROWTH_RATE),
                        "x.outcomeScale=growth",
                        "x.form=level"),
                new Row("world.units=fahrenheit=°F", "shock", percent, "shock.variable=fahrenheit"),
                new Row("world.units=fahrenheit=°F", "x", percent, "x.temperature=fahrenheit"),
                new Row("var.logarithm=true", "damages", level + VAR),
                new Row("var.logarithm=false", "damages", percent + VAR, "var.logarithm=true"),
                new Row("var.fraction=true", "damages", fraction + VAR),
                new Row("x.fraction=true", "damages", createTableSteps(DECAYING_TEMPERATURE, "(" + HUMP + ") / 100")),
                new Row("x.fraction=false", "damages", createTableSteps(DECAYING_TEMPERATURE, HUMP), "x.fraction=true"),
                new Row(
                        "variants.other.changes=outcome=gdp_per_head; logarithm=true",
                        "variants",
                        percent + VARIANTS.formatted("outcome=gdp_per_head")));
    }

    static List<Row> listEstimationRows() {
        String steps = createWorldSteps("100 * ln(gdp_per_head)");
        return List.of(
                new Row("response.horizon=45", "response", "quickstart", "response.horizon=90"),
                new Row(
                        "panel-response.horizon=2",
                        "panel-response",
                        "quickstart",
                        "response.horizon=2",
                        "panel-response.horizon=3"),
                new Row(
                        "panel-response.errors=two-way",
                        "panel-response",
                        "quickstart",
                        "panel-response.errors=by-unit",
                        "panel-response.horizon=0"),
                new Row(
                        "panel-response.yearEffects=false",
                        "panel-response",
                        "quickstart",
                        "panel-response.yearEffects=true",
                        "panel-response.horizon=0"),
                new Row(
                        "panel-response.errors=driscoll-kraay",
                        "panel-response",
                        "quickstart",
                        "panel-response.errors=two-way",
                        "panel-response.filterColumn=country",
                        "panel-response.filterValues=USA"),
                new Row("x.yearsBefore=60", "x", steps, "x.yearsBefore=90"),
                new Row("x.errors=placebo", "x", steps, "x.shock=once"),
                new Row("x.errors=placebo", "x", steps, "x.shock=rare"),
                new Row(
                        "variants.other.changes=shock=rare; errors=placebo",
                        "variants",
                        steps + VARIANTS.formatted("shock=rare")),
                new Row("x.transition=smooth", "x", steps, "x.state=temperature"),
                new Row("x.yearStep=5", "x", steps, "x.time=fifth", "x.lastYear=", "x.outcomeUnit=points"),
                new Row(
                        "x.lagsBeforeWindow=false",
                        "draws",
                        steps + "<macro:Bootstrap name='draws' projection='x' draws='20'/>",
                        "x.firstYear=1965",
                        "x.lagsBeforeWindow=true"));
    }

    static List<Row> listGrowthModelRows() {
        String steps = createTableSteps(DECAYING_TEMPERATURE, HUMP);
        return List.of(
                new Row("cost.solver=path", "cost", "quickstart", "cost.riskAversion=3"),
                new Row(
                        "damages.tailCap=0.25",
                        "damages",
                        createTableSteps(DECAYING_TEMPERATURE, "-1 - horizon ^ 2 / 5")),
                new Row("damages.target=transitory", "damages", createTableSteps("horizon == 0", HUMP)),
                new Row(
                        "damages.target=transitory",
                        "damages",
                        createTableSteps("1.01 ^ horizon", HUMP),
                        "damages.tailCap=0.25"),
                new Row("regions.tailCap=0.25", "regions", steps + SCENARIO + """
                        <data:DataTable name='north'><data:Derive name='north' formula='-1 - horizon ^ 2 / 5'/>
                          <row>horizon,temperature,gdp</row><row>0,1,-1</row><row>1,0.5,-2</row><row>2,0.3,-3</row>
                          <row>3,0.2,-3</row><row>4,0.1,-2</row><row>5,0.1,-1</row>
                        </data:DataTable>
                        <macro:TabulatedResponse name='groups' data='north'>
                          <group>north</group>
                        </macro:TabulatedResponse>
                        <macro:RegionalCosts name='regions' responses='groups' scenario='cost' tailCap='1'/>"""),
                new Row("x.confidence=95", "x", steps, "x.confidence=80"),
                new Row("damages.confidence=95", "damages", steps, "damages.confidence=80"),
                new Row("cost.confidence=95", "cost", steps + SCENARIO, "cost.confidence=80"));
    }

    @ParameterizedTest
    @MethodSource({"listScaleRows", "listEstimationRows", "listGrowthModelRows"})
    void resolvesItsProblem(Row row, @TempDir Path directory) throws IOException {
        if (row.source().startsWith("<")) {
            Examples.CATALOG.example("quickstart").copyTo(directory);
        }
        QuickFixesTest.assertResolves(row, directory);
    }
}
