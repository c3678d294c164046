package org.isotherm.benchmarks;

import java.util.List;
import java.util.function.DoubleSupplier;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Supplier;
import org.isotherm.data.Table;
import org.isotherm.data.steps.DataModule;
import org.isotherm.links.steps.LinksModule;
import org.isotherm.macro.growth.CarbonPulse;
import org.isotherm.macro.growth.Economy;
import org.isotherm.macro.growth.GrowthModel;
import org.isotherm.macro.growth.PathSolver;
import org.isotherm.macro.steps.MacroModule;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.Workers;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.Calibrations;
import org.isotherm.regional.calibration.RegionParameter;
import org.isotherm.regional.game.Game;
import org.isotherm.regional.game.GameSolver;
import org.isotherm.regional.game.Variable;
import org.isotherm.regional.steps.RegionalModule;
import org.isotherm.solver.Catalog;
import org.isotherm.solver.OpenedStudy;
import org.isotherm.solver.Plan;
import org.isotherm.solver.Run;
import org.isotherm.solver.RunListener;
import org.isotherm.solver.Solver;
import org.isotherm.solver.analysis.AnalysisModule;
import org.isotherm.solver.model.AnalysisFactory;
import org.isotherm.solver.model.MonteCarlo;
import org.isotherm.solver.model.Uniform;
import org.isotherm.solver.module.Example;
import org.isotherm.values.DamageFunction;
import org.isotherm.values.WarmingPath;

/** What an analysis costs beyond its kernel: 10,000 draws through a study, and the same draws as bare calls. */
final class AnalysisCases {
    private static final int DRAWS = 10_000;

    private AnalysisCases() {}

    static List<BenchmarkCase> all() {
        return List.of(
                new BenchmarkCase("draws-growth", setup -> mean(growthDraws(setup.workers()))),
                new BenchmarkCase("draws-growth-bare", AnalysisCases::bareGrowth),
                new BenchmarkCase("draws-game", setup -> mean(gameDraws(setup.workers()))),
                new BenchmarkCase("draws-game-bare", AnalysisCases::bareGame));
    }

    private static Supplier<Run> growthDraws(Workers workers) {
        return draws("uncertainty", "cost.scc", "cost.discountRate", 0.01, 0.04, workers);
    }

    private static Supplier<Run> gameDraws(Workers workers) {
        return draws("regional", "nash.carbon_stock_2105", "calibration.*.discountRate", 0.1, 0.2, workers);
    }

    private static Supplier<Run> draws(
            String example, String quantity, String parameter, double low, double high, Workers workers) {
        try (OpenedStudy study = new OpenedStudy(
                new Catalog(
                        new DataModule(),
                        new MacroModule(),
                        new RegionalModule(),
                        new LinksModule(),
                        new AnalysisModule()),
                Example.PREFIX + example)) {
            Uniform distribution = AnalysisFactory.eINSTANCE.createUniform();
            distribution.setParameter(parameter);
            distribution.setLow(low);
            distribution.setHigh(high);
            MonteCarlo analysis = AnalysisFactory.eINSTANCE.createMonteCarlo();
            analysis.setName("draws");
            analysis.setDraws(DRAWS);
            analysis.getQuantities().add(quantity);
            analysis.getDistributions().add(distribution);
            study.study().getSteps().add(analysis);
            Plan plan = study.plan();
            return () -> new Solver(workers)
                    .start(plan, List.of("draws"), new RunListener() {})
                    .await();
        }
    }

    private static DoubleSupplier mean(Supplier<Run> draws) {
        return () -> draws.get()
                .outcome("draws")
                .result()
                .orElseThrow()
                .quantities()
                .getFirst()
                .value();
    }

    /** The mean of a kernel over the values that a run drew. */
    private static DoubleSupplier bare(Run run, Workers workers, DoubleUnaryOperator kernel) {
        Table draws = run.outcome("draws").result().orElseThrow().table("draws");
        double[] values = draws.numbers(draws.names().get(1));
        return () -> workers.map(DRAWS, draw -> kernel.applyAsDouble(values[draw])).stream()
                .mapToDouble(value -> value)
                .average()
                .orElseThrow();
    }

    private static DoubleSupplier bareGrowth(BenchmarkCase.Setup setup) {
        Run run = growthDraws(setup.workers()).get();
        DamageFunction damages = run.outcome("damages")
                .result()
                .orElseThrow()
                .value(DamageFunction.class)
                .orElseThrow();
        WarmingPath warming = GrowthModel.formulaWarming(2);
        Economy preset = Economy.PRESET;
        return bare(run, setup.workers(), rate -> {
            GrowthModel model = new GrowthModel(
                    new Economy(rate, preset.riskAversion(), preset.capitalShare(), preset.depreciation()),
                    damages,
                    1,
                    new PathSolver(1));
            model.effects(warming, Progress.NONE);
            return model.socialCost(CarbonPulse.PRESET, Progress.NONE);
        });
    }

    private static DoubleSupplier bareGame(BenchmarkCase.Setup setup) {
        return bare(gameDraws(setup.workers()).get(), setup.workers(), rate -> {
            Calibration calibration = Calibrations.BENCHMARK.changed(RegionParameter.DISCOUNT_RATE, _ -> rate);
            return GameSolver.DEFAULT
                    .solve(Game.nash(calibration), Progress.NONE)
                    .world(Variable.CARBON_STOCK, calibration.period(2105));
        });
    }
}
