package org.isotherm.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.DoubleSupplier;
import org.isotherm.data.Table;
import org.isotherm.macro.bootstrap.ResponseDraws;
import org.isotherm.macro.bootstrap.StreamPosition;
import org.isotherm.macro.bootstrap.WildBootstrap;
import org.isotherm.macro.growth.CarbonPulse;
import org.isotherm.macro.growth.DamageFit;
import org.isotherm.macro.growth.DamageFitter;
import org.isotherm.macro.growth.Economy;
import org.isotherm.macro.growth.GridSolver;
import org.isotherm.macro.growth.GrowthModel;
import org.isotherm.macro.panel.Panel;
import org.isotherm.macro.panel.Window;
import org.isotherm.macro.projection.BandedResponse;
import org.isotherm.macro.projection.Equation;
import org.isotherm.macro.projection.KernelLags;
import org.isotherm.macro.projection.Lags;
import org.isotherm.macro.projection.PathChange;
import org.isotherm.macro.projection.Projection;
import org.isotherm.macro.projection.Response;
import org.isotherm.macro.projection.Sample;
import org.isotherm.macro.projection.Variable;
import org.isotherm.numerics.Confidence;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;

/** The cases of the macro module. */
final class MacroCases {
    private static final int LAST_HORIZON = 10;
    private static final KernelLags KERNEL = KernelLags.fixed(4);

    /** The responses of temperature and output in the 1960-2019 panel, as Bilal and Känzig (2026) publish them. */
    private static final double[] TEMPERATURE = {
        1,
        0.40785712,
        0.31934959,
        0.35939991,
        0.34108007,
        0.13619155,
        0.17416234,
        0.37882087,
        0.30876881,
        0.13687953,
        0.49216914
    };

    private static final double[] OUTPUT = {
        -1.903144,
        -1.8295078,
        -3.794693,
        -6.7911186,
        -10.418043,
        -11.765561,
        -13.89227,
        -12.674095,
        -11.565639,
        -7.6563725,
        -5.0607567
    };

    private MacroCases() {}

    static List<BenchmarkCase> all() {
        return List.of(
                new BenchmarkCase("panel-lp", MacroCases::panelProjection),
                new BenchmarkCase("bootstrap", MacroCases::bootstrap),
                new BenchmarkCase("scc", MacroCases::socialCost));
    }

    private static DoubleSupplier panelProjection(BenchmarkCase.Setup setup) {
        Equation equation = equation(
                "lnrgdppc_bud",
                "gtmp_noaa_aw_dtfe2s",
                4,
                Optional.of("subregion_en"),
                Variable.difference("lnrgdppc_world_bud"),
                Variable.difference("lnpcom"),
                Variable.level("treasury10y"));
        Table table = MacroInputs.load(
                setup, "micc_bu_panel.csv", equation, 43 * setup.scale(), new Window(1850, 2021), List.of());
        Sample sample = new Sample(
                new Window(1860, 2019), Set.of("lnrgdppc_bud", "lnrgdppc_world_bud", "lnpcom"), Optional.empty());
        return () -> {
            Projection projection =
                    new Projection(new Panel(table, "year", Optional.of("country_code")), equation, sample, KERNEL);
            return Arrays.stream(projection
                            .response(LAST_HORIZON, setup.workers(), Progress.NONE)
                            .errors())
                    .sum();
        };
    }

    private static DoubleSupplier bootstrap(BenchmarkCase.Setup setup) {
        Equation equation = equation(
                "lnrgdppc_world_pwt",
                "gtmp_bkly_aw_dtfe2s",
                2,
                Optional.empty(),
                Variable.difference("lnrgdppc_world_pwt"));
        Table table = MacroInputs.load(
                setup, "micc_pwt_ts.csv", equation, 1, new Window(1950, 2021), List.of("gtmp_bkly_aw"));
        Confidence[] levels = {new Confidence(95), new Confidence(90)};
        return () -> {
            Projection output = new Projection(
                    new Panel(table, "year", Optional.empty()), equation, Sample.of(new Window(1960, 2019)), KERNEL);
            Response temperature = output.with(equation.withOutcome("gtmp_bkly_aw"))
                    .response(LAST_HORIZON, Workers.ONE, Progress.NONE);
            ResponseDraws plain = new WildBootstrap(4000 * setup.scale(), false, StreamPosition.start(123))
                    .run(output, LAST_HORIZON, setup.workers(), Progress.NONE)
                    .response();
            List<ResponseDraws> both = List.of(plain, plain.changed(PathChange.transitory(temperature.estimates())));
            BandedResponse transitory = setup.workers()
                    .map(2, i -> both.get(i).centredBands(levels))
                    .get(1)
                    .getFirst();
            return Arrays.stream(transitory.upper()).sum()
                    - Arrays.stream(transitory.lower()).sum();
        };
    }

    private static DoubleSupplier socialCost(BenchmarkCase.Setup setup) {
        return () -> {
            DamageFit fit = DamageFitter.persistent(Economy.PRESET, TEMPERATURE, OptionalDouble.empty())
                    .fit(OUTPUT);
            GrowthModel model =
                    new GrowthModel(Economy.PRESET, fit.curve().function(), 1, new GridSolver(1000 * setup.scale()));
            return setup.workers()
                    .map(
                            2,
                            task -> task == 0
                                    ? model.effects(GrowthModel.formulaWarming(2), Progress.NONE)
                                            .welfare()[0]
                                    : model.socialCost(CarbonPulse.PRESET, Progress.NONE))
                    .get(1);
        };
    }

    private static Equation equation(
            String outcome, String shock, int lags, Optional<String> trendGroup, Variable... macro) {
        List<Lags> controls = new ArrayList<>(List.of(new Lags(Variable.level("recessiondates"), 0, lags)));
        Arrays.stream(macro).forEach(variable -> controls.add(new Lags(variable, 1, lags)));
        return new Equation(
                outcome,
                Equation.Form.CUMULATIVE,
                lags,
                List.of(Variable.level(shock)),
                lags,
                controls,
                Equation.Trend.LINEAR,
                trendGroup,
                false);
    }
}
