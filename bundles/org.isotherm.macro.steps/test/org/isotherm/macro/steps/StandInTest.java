package org.isotherm.macro.steps;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.csv.CsvExport;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.shock.HamiltonFilter;
import org.isotherm.numerics.AtomicFile;
import org.isotherm.numerics.RandomStream;
import org.isotherm.solver.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The estimators for the paper's PWT country panel, on a stand-in made of Penn World Table 9.1 and CRU temperatures.
 */
class StandInTest {
    private static final String PROJECTION = """
            <macro:LocalProjection name='%s' data='external' unit='country_code' outcome='%s' shock='%s'
                trendGroup='subregion' firstYear='1960' lastYear='2019' %s>
              <macro:Control variable='recessiondates' firstLag='0'/>
              <macro:Control variable='lnrgdppc_world_pwt' differenced='true'/>
              <macro:Control variable='lnpoil_wti' differenced='true'/>
              <macro:Control variable='treasury1y'/>%s
            </macro:LocalProjection>""";
    private static final String STEPS = """
            <data:DataTable name='panel' file='panel.csv'/>
            <macro:TemperatureShock name='shock' data='panel' unit='country_code' variable='lctmp'/>
            <macro:ExternalShock name='external' data='shock' unit='country_code' shock='shock'
                weighting='group' group='region'/>
            <macro:ProjectionVariants name='of-global' projection='global'>
              <macro:Variant name='capital' changes='outcome=lnkpc_pwt'/>
              <macro:Variant name='external' changes='shock=external; trend=none'/>
              <macro:Variant name='Europe' changes='filterColumn=region; filterValues=Europe'/>
            </macro:ProjectionVariants>
            <macro:ProjectionVariants name='of-local' projection='on-lctmp'>
              <macro:Variant name='effects' changes='outcome=lnrgdppc_pwt; yearEffects=true' dropControls='*'/>
            </macro:ProjectionVariants>
            <macro:GroupProjections name='groups' projection='global' column='region'/>
            <macro:PathResponse name='path' response='local' pathFrom='temperature'/>
            <macro:BottomUp name='sum' projection='global' temperature='lctmp'>
              <indexColumn>hot_months</indexColumn>
            </macro:BottomUp>""";

    /** Every country in every year of the temperatures, with its regions and all world series. */
    private static Table standIn() {
        Table panel = Studies.reference("standin/country_temperature.csv");
        Table economy = Studies.reference("standin/pwt91_panel.csv");
        Set<String> withTemperature = Set.copyOf(keys(panel, List.of("country_code")));
        TableBuilder others = new TableBuilder("country_code", "year", "lctmp", "hot_months");
        keys(economy, List.of("country_code")).stream()
                .distinct()
                .filter(country -> !withTemperature.contains(country))
                .forEach(country -> IntStream.rangeClosed(1950, 2022)
                        .forEach(year -> others.row(country, year, Double.NaN, Double.NaN)));
        panel = Table.stack(panel.columns(), List.of(panel, others.build()));
        panel = join(panel, economy, List.of("country_code", "year"));
        panel = join(panel, economy.select(List.of("country_code", "region", "subregion")), List.of("country_code"));
        return join(panel, Studies.reference("inputs/micc_pwt_ts.csv"), List.of("year"));
    }

    private static List<String> keys(Table table, List<String> columns) {
        return IntStream.range(0, table.rowCount())
                .mapToObj(row ->
                        columns.stream().map(name -> table.get(name).text(row)).collect(Collectors.joining(" ")))
                .toList();
    }

    private static Table join(Table left, Table right, List<String> on) {
        Map<String, Integer> rows = new HashMap<>();
        List<String> keys = keys(right, on);
        IntStream.range(0, keys.size()).forEach(row -> rows.put(keys.get(row), row));
        Table joined = left;
        for (Column column : right.take(keys(left, on).stream()
                        .mapToInt(key -> rows.getOrDefault(key, -1))
                        .toArray())
                .content()) {
            joined = on.contains(column.name()) ? joined : joined.with(column);
        }
        return joined;
    }

    private static Path write(Table table, Path folder) {
        Path file = folder.resolve("panel.csv");
        AtomicFile.write(file, out -> CsvExport.write(table, out));
        return file;
    }

    private static void assertCase(String name, Table ours) {
        Studies.assertCase("derived/lp_cases.csv", "STANDIN/" + name, ours, "estimate", 1e-4);
    }

    @Test
    void everyEstimatorMatchesItsReference(@TempDir Path folder) throws IOException {
        write(standIn(), folder);
        String global = "gtmp_bkly_aw_dtfe2s";
        Run run = Studies.runSteps(
                folder,
                STEPS
                        + PROJECTION.formatted("global", "lnrgdppc_pwt", global, "", "")
                        + PROJECTION.formatted("temperature", "lctmp", global, "", "")
                        + PROJECTION.formatted("local", "lnrgdppc_pwt", "shock", "temperature='lctmp'", "")
                        + PROJECTION.formatted("on-lctmp", "lctmp", "shock", "temperatureFrom='local'", "")
                        + PROJECTION.formatted(
                                "joint",
                                "lnrgdppc_pwt",
                                global,
                                "",
                                "<macro:FurtherShock variable='shock' scaleFrom='local'/>"));
        Map.of(
                        "global",
                        "global",
                        "global-on-lctmp",
                        "temperature",
                        "local",
                        "local",
                        "local-on-lctmp",
                        "on-lctmp",
                        "local-same-persistence",
                        "path",
                        "joint-global",
                        "joint")
                .forEach((name, step) ->
                        assertCase(name, Studies.result(run, step).table("response")));
        assertCase("joint-local", Studies.result(run, "joint").table("response-2"));
        assertCase("joint-difference", Studies.result(run, "joint").table("difference"));
        Map.of("global-capital", "capital", "external", "external", "Europe", "Europe")
                .forEach((name, variant) -> assertCase(
                        name, Studies.rows(Studies.result(run, "of-global").table("response"), variant)));
        assertCase("Europe", Studies.rows(Studies.result(run, "groups").table("response"), "Europe"));
        assertCase("local-yearFE", Studies.rows(Studies.result(run, "of-local").table("response"), "effects"));
        assertCase("global-on-hot", Studies.rows(Studies.result(run, "sum").table("exposures"), "hot_months"));
        Studies.assertCase(
                "derived/lp_cases.csv",
                "STANDIN/bottom-up",
                Studies.result(run, "sum").table("response"),
                "Bottom-up",
                1e-4);
    }

    /** Under the authors' names for the columns. Those that the stand-in lacks are noise. */
    @Test
    void theReplicationRunsItsPanelSteps(@TempDir Path folder) {
        Table table = standIn();
        Panel panel = new Panel(table, "year", Optional.of("country_code"));
        table = table.with(panel.column(
                        "lctmp_bkly_pw_dtfe2s", new HamiltonFilter(2, 2, Window.ALL).shocks(panel, "lctmp")))
                .with(table.get("lctmp").named("lctmp_bkly_pw"))
                .with(table.get("subregion").named("subregion_en"));
        RandomStream random = RandomStream.of(1);
        for (String name : List.of(
                "rgdpna_world0_pwt",
                "lninvpc_pwt",
                "lnrgdppc_wdi",
                "gtmp_noaa_aw_dtfe2s",
                "gtmp_nasa_aw_dtfe2s",
                "oni",
                "volcano_count",
                "extmp_bkly_pwdw_dtfe2",
                "extmp_bkly_pwtw_dtfe2",
                "high_tas_95_r_aw",
                "high_pr_99_r_awma",
                "high_wind_99_r_awma",
                "low_pr_25_r_awma")) {
            table = table.with(new NumberColumn(
                    name,
                    DoubleStream.generate(() -> 1 + random.uniform())
                            .limit(table.rowCount())
                            .toArray()));
        }
        Run run = Studies.runPart(
                "pwt-panel.file=" + write(table, folder), (graph, step) -> graph.needs(step, "pwt-panel"));
        run.steps().forEach(step -> Studies.result(run, step));
        assertCase("global", Studies.result(run, "pl-pwt").table("response"));
        assertCase("Europe", Studies.rows(Studies.result(run, "pwt-regions").table("response"), "Europe"));
    }
}
