package org.isotherm.regional.steps;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.TableBuilder;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.DamageLink;
import org.isotherm.regional.game.DeviationCheck;
import org.isotherm.regional.game.Game;
import org.isotherm.regional.game.GameSolver;
import org.isotherm.regional.game.Solution;
import org.isotherm.regional.game.Variable;
import org.isotherm.regional.steps.model.RegionalGame;
import org.isotherm.regional.steps.model.RegionalPackage;
import org.isotherm.regional.steps.model.SolutionConcept;
import org.isotherm.regional.steps.model.Weighting;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.values.DamageFunction;
import org.isotherm.values.EmissionPath;
import org.isotherm.values.WarmingPath;

/** Solves the game under one solution concept. */
final class RegionalGameKind implements StepKind<RegionalGame> {
    private static final int MOST_REGIONS_IN_HEADLINES = 8;
    private static final int MOST_RESTARTS = 10;
    private static final double CARBON_PER_CO2 = 12.0 / 44;

    /** The solution that was asked for, and the Nash solution if gains over it were. */
    private record Solved(Solution solution, Optional<Solution> nash) {}

    @Override
    public EClass type() {
        return RegionalPackage.Literals.REGIONAL_GAME;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of(Solution.class, WarmingPath.class, EmissionPath.class);
    }

    @Override
    public void check(RegionalGame step, Problems problems) {
        if (cooperates(step)) {
            GameSettings.checkWeights(step, problems);
        }
        if (step.getSolution() == SolutionConcept.COALITIONS
                && step.getCoalitions().isEmpty()) {
            problems.add(
                    step,
                    RegionalPackage.Literals.REGIONAL_GAME__SOLUTION,
                    "Add at least one coalition, or choose another solution.");
        }
    }

    private static boolean cooperates(RegionalGame step) {
        return step.getSolution() == SolutionConcept.COOPERATIVE || step.getSolution() == SolutionConcept.COALITIONS;
    }

    @Override
    public Optional<List<String>> choices(
            RegionalGame step, Setting setting, Function<String, Optional<Result>> results) {
        return RegionChoices.of(step.getCalibration(), setting, results, List.of());
    }

    @Override
    public Result run(RegionalGame step, StepContext context) {
        Calibration given = context.input(step.getCalibration(), Calibration.class);
        Optional<DamageLink> link = GameSettings.given(step.getDamages())
                .map(name -> new DamageLink(context.input(name, DamageFunction.class), step.getAnchor()));
        Calibration calibration = link.map(damages -> damages.applyTo(given)).orElse(given);
        Optional<String> warmingRegion =
                GameSettings.given(step.getWarmingRegion()).filter(name -> !name.equals(Calibration.WORLD));
        warmingRegion.ifPresent(calibration::indexOf);
        GameSolver solver = new GameSolver(step.getMostSweeps());
        Solved solved =
                solve(step, calibration, solver, context.progress().part(0, step.isCheckDeviations() ? 0.3 : 1));
        Result.Builder result = Result.builder();
        if (step.isCheckDeviations()) {
            solved = checked(solved, step, solver, context, result);
        }
        Solution solution = solved.solution();
        GameNotes.checkClimate(step, solution);
        WarmingPath warming = solution.warming(warmingRegion, step.getWarmingUntil());
        result.value(solution).value(warming).value(solution.emissions());
        headlines(solved, GameSettings.createColumns(step), result);
        link.ifPresent(damages -> result.quantity(
                Quantity.of("damage_coefficient", "Damage coefficient", damages.coefficient(), "per °C²")
                        .defined("From the estimated damages, in every region.")));
        GameCharts charts = new GameCharts(solution, calibration.periodsUntil(step.getLastYear()));
        result.figure("carbon-stock", "Carbon in the air", charts.stock());
        if (context.wantsDetail()) {
            charts.addAll(result);
            solved.nash().ifPresent(nash -> result.figure("gains", "Gain over Nash", charts.gains(nash)));
            GameTables.addAll(solution, solved.nash(), step, result);
            GameNotes.addCertificate(List.of(solution.certificate()), result);
            result.note(Provenance.label(given)).citation(RegionalModule.CITATION);
            link.ifPresent(
                    damages -> result.note(
                            "The link from '" + step.getDamages()
                                    + "' is Isotherm's own. It sets every region's damage coefficient to "
                                    + Numbers.rounded(damages.coefficient(), 6) + ", so that a lasting warming of "
                                    + Numbers.exact(damages.anchor())
                                    + " °C costs as much productivity in the game as in the estimate. The two curves agree at that anchor only, and the game's malaria comes on top."));
            result.note("Later steps get the warming since 1900 of "
                    + warmingRegion.orElse("the regions, averaged by their population of 2005") + ", flat after "
                    + Math.min(step.getWarmingUntil(), calibration.lastYear())
                    + ". That link is Isotherm's own, and those steps do not act back on the game.");
            settingsNotes(step, result);
            GameNotes.horizon(
                    calibration,
                    Math.max(
                            Calibration.year(calibration.headlinePeriod()),
                            Math.max(step.getLastYear(), step.getWarmingUntil())),
                    result);
        }
        return result.build();
    }

    private static Solved solve(RegionalGame step, Calibration calibration, GameSolver solver, Progress progress) {
        if (step.getSolution() == SolutionConcept.NASH) {
            return new Solved(solver.solve(Game.nash(calibration), progress), Optional.empty());
        }
        List<List<Integer>> coalitions = step.getSolution() == SolutionConcept.COALITIONS
                ? step.getCoalitions().stream()
                        .map(coalition -> GameSettings.members(coalition.getMembers(), calibration))
                        .toList()
                : List.of();
        boolean negishi = cooperates(step) && step.getWeighting() == Weighting.NEGISHI;
        Optional<Solution> nash = negishi || step.isWelfareGains()
                ? Optional.of(solver.solve(Game.nash(calibration), progress.part(0, 0.3)))
                : Optional.empty();
        Supplier<Solution> negishiSolution = () -> solver.negishi(nash.orElseThrow(), progress.part(0.3, 0.7));
        Progress rest = progress.part(negishi ? 0.7 : 0.3, 1);
        Solution solution;
        if (step.getSolution() == SolutionConcept.NO_ABATEMENT) {
            solution = solver.solve(Game.withoutAbatement(calibration), rest);
        } else if (step.getSolution() == SolutionConcept.COALITIONS) {
            solution = solver.solve(
                    new Game(calibration, coalitions, GameSettings.weights(step, calibration, negishiSolution), true),
                    rest);
        } else {
            solution = negishi
                    ? negishiSolution.get()
                    : solver.solve(
                            Game.cooperative(calibration, GameSettings.weights(step, calibration, negishiSolution)),
                            rest);
        }
        return new Solved(solution, nash.filter(_ -> step.isWelfareGains()));
    }

    private static void headlines(Solved solved, GameColumns columns, Result.Builder result) {
        Solution solution = solved.solution();
        List<String> names = solution.calibration().names();
        int period = solution.calibration().headlinePeriod();
        int year = Calibration.year(period);
        result.quantity(Quantity.of(
                                "carbon_stock_" + year,
                                "Carbon stock in " + year,
                                solution.world(Variable.CARBON_STOCK, period),
                                "GtC")
                        .defined("All carbon in the air; 2.13 GtC are one ppm."))
                .quantity(Quantity.of(
                                "warming_" + year, "Warming in " + year, solution.world(Variable.WARMING, period), "°C")
                        .defined("Above 1900, averaged over the regions by their population of 2005."))
                .quantity(
                        Quantity.of(
                                        "scc_2005",
                                        "Social cost of carbon",
                                        CARBON_PER_CO2 * solution.world(Variable.SOCIAL_COST, 0),
                                        columns.createMoney("per tonne of CO2"))
                                .defined(
                                        "The sum of each region's own damage from CO2 emitted in 2005, in the dollars of the calibration's output in 2005; utility is discounted at each region's discountRate."));
        if (names.size() > MOST_REGIONS_IN_HEADLINES) {
            result.note("With more than " + MOST_REGIONS_IN_HEADLINES
                    + " regions, each region's results are in the tables and not among the headlines.");
        } else {
            solved.nash().ifPresent(nash -> {
                for (int j = 0; j < names.size(); j++) {
                    result.quantity(Quantity.of(
                                    "gain_" + names.get(j),
                                    "Gain of " + names.get(j),
                                    100 * solution.gainOver(nash, j),
                                    "%")
                            .defined("Over Nash, as a lasting change in consumption."));
                }
            });
        }
    }

    private static Solved checked(
            Solved solved, RegionalGame step, GameSolver solver, StepContext context, Result.Builder result) {
        // No restarts under Negishi weights: they hold only for the solution that they were derived from.
        int restarts = step.getSolution() == SolutionConcept.COOPERATIVE && step.getWeighting() == Weighting.NEGISHI
                ? 0
                : MOST_RESTARTS;
        DeviationCheck check = holding(DeviationCheck.of(
                solved.solution(),
                restarts,
                solver,
                context.workers(),
                context.progress().part(0.3, 0.7)));
        result.note("Deviation check: the best gain of a player that moves alone is " + Numbers.rounded(check.gain(), 2)
                + " (limit 1e-9), over the " + check.converged() + " of " + check.tried()
                + " other starts that converged.");
        result.table(
                "deviation-check",
                "Deviation check",
                new TableBuilder("gain", "converged", "tried")
                        .row(check.gain(), check.converged(), check.tried())
                        .build(),
                ColumnSpec.of("gain", "Best gain", ColumnSpec.Role.DESCRIPTION).withUnit("share of consumption"),
                ColumnSpec.of("converged", "Starts that converged", ColumnSpec.Role.DESCRIPTION),
                ColumnSpec.of("tried", "Starts"));
        if (check.restarts() > 0) {
            result.warning(
                    "regional.restarted",
                    "The first path that met the first-order conditions let a player gain, so the game was solved again from the better path. Without the deviation check this step gives that first path.");
        }
        return new Solved(
                check.solution(),
                solved.nash()
                        .map(nash -> holding(DeviationCheck.of(
                                        nash,
                                        MOST_RESTARTS,
                                        solver,
                                        context.workers(),
                                        context.progress().part(0.7, 1)))
                                .solution()));
    }

    private static DeviationCheck holding(DeviationCheck check) {
        if (!check.holds()) {
            throw new SolveException(
                    "The path meets the first-order conditions but is no equilibrium: " + check.player() + " gains "
                            + Numbers.rounded(100 * check.gain(), 2)
                            + " % of consumption by deviating alone. The game is not concave at these parameters; fewer periods may help.");
        }
        return check;
    }

    private static void settingsNotes(RegionalGame step, Result.Builder result) {
        if (step.getSolution() != SolutionConcept.NASH) {
            result.note(
                    "The paper solves only the Nash game. This solution is Isotherm's extension, with no trade and no transfers.");
        }
        if (step.getSolution() == SolutionConcept.COOPERATIVE && step.getWeighting() == Weighting.NEGISHI) {
            result.note(
                    "The weights were found in rounds, each of which starts from the one before. The sweeps and the convergence chart are those of the last round.");
        }
    }
}
