package org.isotherm.benchmarks;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.valuation.climate.ClimateRun;
import org.isotherm.valuation.climate.MemberParameter;
import org.isotherm.valuation.climate.Members;
import org.isotherm.valuation.cost.CostSettings;
import org.isotherm.valuation.cost.Discounting;
import org.isotherm.valuation.cost.Pulse;
import org.isotherm.valuation.cost.PulseResponse;
import org.isotherm.valuation.cost.Valuation;
import org.isotherm.valuation.damages.CountryClimates;
import org.isotherm.valuation.damages.CurveLosses;
import org.isotherm.valuation.damages.CurvePlace;
import org.isotherm.valuation.damages.GrowthLosses;
import org.isotherm.valuation.damages.LaggedLosses;
import org.isotherm.valuation.damages.PublishedShare;
import org.isotherm.valuation.damages.TabulatedCurves;
import org.isotherm.valuation.economy.Economies;
import org.isotherm.valuation.emissions.EmissionScenario;
import org.isotherm.valuation.emissions.Gas;
import org.isotherm.valuation.emissions.Ssp;
import org.isotherm.values.Baseline;
import org.isotherm.values.DamageFunction;
import org.isotherm.values.DamageModel;
import org.isotherm.values.EconomicScenario;
import org.isotherm.values.ImpactEmulator;
import org.isotherm.values.Warming;
import org.isotherm.values.response.ResponseRule;
import org.isotherm.values.response.TemperatureResponse;

/** The cases of the valuation module: the climate ensemble, and 10,000 draws of a cost under each kind of damage. */
final class ValuationCases {
    private static final int DRAWS = 10_000;

    private ValuationCases() {}

    static List<BenchmarkCase> all() {
        return List.of(
                new BenchmarkCase("climate", ValuationCases::climate),
                cost("share", _ -> PublishedShare.HOWARD_STERNER.losses()),
                cost(
                        "lagged",
                        _ -> new LaggedLosses(
                                "Lagged",
                                DamageFunction.of(-4.656895475, 0.434769809, 0.0111949805, EconomicScenario.YEARS),
                                1,
                                0.3,
                                1)),
                cost(
                        "growth",
                        _ -> new GrowthLosses(
                                "Growth",
                                new ResponseRule(
                                        TemperatureResponse.ofQuadratic(
                                                0.0127184, -0.0004871, new double[][] {{1.4e-5, -4e-7}, {-4e-7, 1.4e-8}
                                                }),
                                        org.isotherm.values.response.Timing.BY_YEAR,
                                        1),
                                CountryClimates.builtIn(),
                                30,
                                1,
                                2100)),
                cost("curves", ValuationCases::curves));
    }

    private static DoubleSupplier climate(BenchmarkCase.Setup setup) {
        EmissionScenario scenario = Ssp.SSP245.scenario();
        Members builtIn = Members.builtIn();
        Members members = Members.of(new Table(Stream.of(MemberParameter.values())
                        .map(parameter -> new NumberColumn(parameter.column(), builtIn.get(parameter)))
                        .toList())
                .take(IntStream.range(0, setup.scale() * builtIn.count())
                        .map(row -> row % builtIn.count())
                        .toArray()));
        return () -> Arrays.stream(ClimateRun.of(scenario, members, setup.workers(), Progress.NONE)
                        .warmingIn(2100, 2100))
                .average()
                .orElseThrow();
    }

    /** Both runs of the climate are timed too. */
    private static BenchmarkCase cost(String kind, Function<EconomicScenario, DamageModel> damage) {
        return new BenchmarkCase("cost-" + kind, setup -> {
            EmissionScenario scenario = Ssp.SSP245.scenario();
            Members members = Members.builtIn();
            EconomicScenario economy = Economies.rffMean(0.0066);
            List<DamageModel> damages = List.of(damage.apply(economy));
            CostSettings settings = new CostSettings(
                    List.of(Discounting.EPA_2), Optional.empty(), Warming.LAST_YEAR, DRAWS * setup.scale(), 1);
            Workers workers = setup.workers();
            return () -> Valuation.of(
                            PulseResponse.of(
                                    ClimateRun.of(scenario, members, workers, Progress.NONE),
                                    Pulse.of(Gas.CO2, 2020),
                                    workers,
                                    Progress.NONE),
                            economy,
                            damages,
                            settings,
                            workers,
                            Progress.NONE)
                    .headline()
                    .certaintyEquivalent();
        });
    }

    /** One made-up curve of deaths for each country. */
    private static DamageModel curves(EconomicScenario economy) {
        ImpactEmulator curves = new TabulatedCurves(
                economy.regions(), Collections.nCopies(economy.regions().size(), new ImpactEmulator.Shape(6, 3, -0.3)));
        return new CurveLosses(
                "Curves",
                curves,
                CurvePlace.namesakes(curves),
                new CurveLosses.Pricing(1e-5, 1e7, 63_000, 0.8, 1000),
                new Baseline(1995, 2014));
    }
}
