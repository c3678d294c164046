package org.isotherm.macro.steps;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.isotherm.data.Table;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.numerics.Progress;
import org.isotherm.solver.Run;
import org.isotherm.testing.SharedData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Local projections against what fixest 0.14.2 and lpirfs 0.2.4 gave. */
class OtherProgramsTest {
    private static final String FOLDER = "peer-outputs/projections/";
    private static final String STEPS = """
            <data:DataTable name='bu' file='%s'/>
            <data:DataTable name='panel' file='%s'>
                    <data:Derive name='share' formula='rgdp_bud / rgdp_world0_bud'/></data:DataTable>
            <data:DataTable name='quarters' file='%s'/>
            <macro:LocalProjection name='ts-bu' data='bu' outcome='lnrgdppc_world_bud' shock='gtmp_noaa_aw_dtfe2s'
                outcomeLags='4' shockLags='4' firstYear='1860' lastYear='2019'>
              <carried>lnrgdppc_world_bud</carried>
              <macro:Control variable='recessiondates' firstLag='0' lastLag='4'/>
            </macro:LocalProjection>
            <macro:LocalProjection name='pl-bu' data='panel' unit='country_code' outcome='lnrgdppc_bud'
                    shock='gtmp_noaa_aw_dtfe2s'
                outcomeLags='4' shockLags='4' trendGroup='subregion_en' firstYear='1860' lastYear='2019'>
              <carried>lnrgdppc_bud</carried><carried>lnrgdppc_world_bud</carried><carried>lnpcom</carried>
              <macro:Control variable='recessiondates' firstLag='0' lastLag='4'/>
              <macro:Control variable='lnrgdppc_world_bud' differenced='true' lastLag='4'/>
              <macro:Control variable='lnpcom' differenced='true' lastLag='4'/>
              <macro:Control variable='treasury10y' lastLag='4'/>
            </macro:LocalProjection>
            <macro:LocalProjection name='ag' data='quarters' time='t' outcome='GDP' shock='Gov' form='level'
                    trend='none'
                horizon='19' outcomeLags='4' shockLags='4' kernelLagRule='horizon'>
              <macro:Control variable='Tax' lastLag='4'/><macro:Control variable='GDP' lastLag='4'/>
            </macro:LocalProjection>
            """;

    @TempDir
    Path folder;

    private Table ours(String step, String changes) throws IOException {
        Run run = Studies.runSteps(
                folder,
                STEPS.formatted(
                        SharedData.path("macro/inputs/micc_bu_ts.dta"),
                        SharedData.path("macro/inputs/micc_bu_panel.dta"),
                        SharedData.path(FOLDER + "ag_data.csv")),
                Stream.of(changes.split(" ")).map(text -> step + "." + text).toArray(String[]::new));
        return Studies.result(run, step).table("response");
    }

    private static Table theirs(String program, String name) {
        return Studies.rows(
                CsvTable.open(SharedData.path(FOLDER + program + ".csv"), Progress.NONE)
                        .loadAll(Progress.NONE),
                name);
    }

    @ParameterizedTest
    @CsvSource({
        "fixest,ts-bu,ts-bu,smallSample=fixest",
        "fixest,ts-bu,ts-bu,smallSample=standard",
        "fixest,pl-bu,pl-bu,smallSample=fixest",
        "fixest,pl-bu-weighted,pl-bu,smallSample=fixest weight=share",
        "fixest,pl-bu-by-year,pl-bu,smallSample=fixest kernelLags=0",
        "fixest,pl-bu-by-country,pl-bu,smallSample=fixest errors=by-unit confirmed=errors",
        "fixest,pl-bu-two-way,pl-bu,smallSample=fixest errors=two-way",
        "lpirfs,pl-bu,pl-bu,smallSample=lpirfs",
        "lpirfs,ts-bu-level,ts-bu,smallSample=lpirfs form=level",
        "lpirfs,ag-gdp,ag,smallSample=lpirfs",
        "lpirfs,ag-gdp,ag,smallSample=lpirfs frequency=quarterly time=Year period=Quarter",
        "lpirfs,ag-gov,ag,smallSample=lpirfs outcome=Gov",
        "lpirfs,ag-gdp-adjusted,ag,smallSample=standard"
    })
    void estimatesAndErrorsAgree(String program, String name, String step, String changes) throws IOException {
        Table ours = ours(step, changes);
        Table theirs = theirs(program, name);
        assertArrayEquals(theirs.numbers("estimate"), ours.numbers("estimate"), 1e-6);
        assertArrayEquals(theirs.numbers("standard_error"), ours.numbers("standard_error"), 1e-6);
        if (theirs.find("rows").isPresent()) {
            assertArrayEquals(theirs.numbers("rows"), ours.numbers("n"));
        }
    }

    /** Told to count no effects, fixest leaves out the constant too. */
    @Test
    void theStandardFactorCountsOnlyAConstant() throws IOException {
        Table ours = ours("pl-bu", "smallSample=standard");
        double[] errors = ours.numbers("standard_error").clone();
        for (int h = 0; h < errors.length; h++) {
            double freedom = ours.numbers("n")[h] - ours.numbers("parameters")[h];
            errors[h] *= Math.sqrt(freedom / (freedom + 1));
        }
        assertArrayEquals(theirs("fixest", "pl-bu-no-fixef-df").numbers("standard_error"), errors, 1e-6);
    }
}
