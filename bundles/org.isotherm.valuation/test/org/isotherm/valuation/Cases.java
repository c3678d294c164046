package org.isotherm.valuation;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.isotherm.data.DataFiles;
import org.isotherm.data.ReadOptions;
import org.isotherm.data.Table;
import org.isotherm.data.csv.CsvTable;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Quantiles;
import org.isotherm.numerics.Workers;
import org.isotherm.testing.SharedData;
import org.isotherm.valuation.climate.Calibration;
import org.isotherm.valuation.climate.ClimateRun;
import org.isotherm.valuation.climate.Members;
import org.isotherm.valuation.cost.Cost;
import org.isotherm.valuation.cost.CostSettings;
import org.isotherm.valuation.cost.Pulse;
import org.isotherm.valuation.cost.PulseResponse;
import org.isotherm.valuation.cost.Valuation;
import org.isotherm.valuation.damages.CountryClimates;
import org.isotherm.valuation.damages.CurveLosses;
import org.isotherm.valuation.damages.CurvePlace;
import org.isotherm.valuation.damages.FormulaShare;
import org.isotherm.valuation.damages.GrowthLosses;
import org.isotherm.valuation.damages.LaggedLosses;
import org.isotherm.valuation.damages.PublishedShare;
import org.isotherm.valuation.damages.ShareLosses;
import org.isotherm.valuation.damages.TabulatedCurves;
import org.isotherm.valuation.economy.Economies;
import org.isotherm.valuation.emissions.EmissionScenario;
import org.isotherm.valuation.emissions.Gas;
import org.isotherm.valuation.emissions.Ssp;
import org.isotherm.values.Baseline;
import org.isotherm.values.DamageFunction;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.response.ResponseRule;
import org.isotherm.values.response.TemperatureResponse;
import org.isotherm.values.response.Timing;
import org.junit.jupiter.api.function.Executable;

/** The default inputs, and the reference files. */
public final class Cases {
    public static final EmissionScenario SCENARIO = Ssp.SSP245.scenario();
    public static final ClimateRun RUN = run(SCENARIO, Members.builtIn(Calibration.V1));
    public static final EconomicScenario ECONOMY = Economies.rffMean(0);
    public static final PulseResponse CO2_IN_2020 = response(RUN, Pulse.of(Gas.CO2, 2020));
    public static final DamageModel HOWARD_STERNER = PublishedShare.HOWARD_STERNER.losses();
    public static final DamageFunction LAGGED_EFFECTS = DamageFunction.of(-4.656895475, 0.434769809, 0.0111949805, 300);
    public static final DamageModel LAGGED = new LaggedLosses("Lagged", LAGGED_EFFECTS, 1, 0, 1);

    private Cases() {}

    public static ClimateRun run(EmissionScenario scenario, Members members) {
        return ClimateRun.inFull(scenario, members, Workers.ONE, Progress.NONE);
    }

    public static PulseResponse response(ClimateRun run, Pulse pulse) {
        return PulseResponse.of(run, pulse, Workers.ONE, Progress.NONE);
    }

    public static Cost cost(
            PulseResponse response, EconomicScenario economy, CostSettings settings, DamageModel... damages) {
        return Valuation.of(response, economy, List.of(damages), settings, Workers.allCores(), Progress.NONE);
    }

    public static DamageModel growth(double persistence, int lastYear, boolean uncertain) {
        return new GrowthLosses(
                "Growth",
                new ResponseRule(
                        TemperatureResponse.ofQuadratic(
                                0.0127184,
                                -0.0004871,
                                uncertain ? new double[][] {{1.4e-5, -4e-7}, {-4e-7, 1.4e-8}} : new double[2][2]),
                        Timing.BY_YEAR,
                        1),
                CountryClimates.builtIn(),
                30,
                persistence,
                lastYear);
    }

    /** Made-up curves, which describe no real place. */
    public static DamageModel curves() {
        return curves("USA.1,USA,0.3,-9,2.5,-0.3;USA.2,USA,0.7,6,3,-0.3;IND.1,IND,1,25,8,-0.3;NGA.1,NGA,0.5,40,6,-0.3");
    }

    public static DamageModel curves(String rows) {
        Table table = table("region,economy_region,weight,alpha,beta,gamma;" + rows);
        return new CurveLosses(
                "Curves",
                TabulatedCurves.read(table, "region"),
                CurvePlace.read(table, "region", "economy_region", "weight"),
                new CurveLosses.Pricing(1e-5, 1e7, 63_000, 0.8, 1000),
                new Baseline(1995, 2014));
    }

    public static DamageModel formula(String text) {
        return new ShareLosses(text, Baseline.PREINDUSTRIAL, new FormulaShare(text));
    }

    /** Semicolons end the rows. */
    public static Table table(String text) {
        return CsvTable.ofText(text.replace(';', '\n'), "test").loadAll(Progress.NONE);
    }

    public static Table reference(String name, String... textColumns) {
        Table table = DataFiles.open(
                        SharedData.path("valuation/" + name + ".csv"),
                        ReadOptions.builder().textColumns(List.of(textColumns)).build(),
                        Progress.NONE)
                .loadAll(Progress.NONE);
        assertTrue(table.rowCount() > 0);
        return table;
    }

    public static double percentile(double[] values, double percent) {
        return Quantiles.LINEAR.of(Arrays.stream(values).sorted().toArray(), percent / 100);
    }

    public static void assertRefused(String reason, Executable work) {
        String message = assertThrows(InputException.class, work).getMessage();
        assertTrue(message.contains(reason), message);
    }
}
