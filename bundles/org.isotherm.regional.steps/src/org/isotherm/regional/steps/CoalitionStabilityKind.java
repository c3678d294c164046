package org.isotherm.regional.steps;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TextColumn;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.Progress;
import org.isotherm.regional.analysis.CoalitionAnalysis;
import org.isotherm.regional.analysis.Stability;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.game.Game;
import org.isotherm.regional.game.GameSolver;
import org.isotherm.regional.game.Solution;
import org.isotherm.regional.steps.model.CoalitionStability;
import org.isotherm.regional.steps.model.RegionalPackage;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.BarChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** Tests coalitions for stability, and compares coalition structures. */
final class CoalitionStabilityKind implements StepKind<CoalitionStability> {
    private static final int MOST_BARS = 15;
    private static final int MOST_MEMBERS_IN_LABEL = 6;

    @Override
    public EClass type() {
        return RegionalPackage.Literals.COALITION_STABILITY;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public void check(CoalitionStability step, Problems problems) {
        GameSettings.checkWeights(step, problems);
        if (step.getMembers().size() == 1) {
            problems.add(
                    step,
                    RegionalPackage.Literals.COALITION_STABILITY__MEMBERS,
                    "Name at least two regions, or none to test all coalitions.");
        }
    }

    @Override
    public Optional<List<String>> choices(
            CoalitionStability step, Setting setting, Function<String, Optional<Result>> results) {
        return RegionChoices.of(step.getCalibration(), setting, results, List.of());
    }

    @Override
    public Result run(CoalitionStability step, StepContext context) {
        Calibration calibration = context.input(step.getCalibration(), Calibration.class);
        new Checks()
                .that(calibration.regions().size() > 1, "Coalitions need a calibration with at least two regions.")
                .orThrow();
        List<Integer> named = GameSettings.members(step.getMembers(), calibration);
        GameSolver solver = new GameSolver(step.getMostSweeps());
        Progress progress = context.progress();
        Solution nash = solver.solve(Game.nash(calibration), progress.silent());
        GameNotes.checkClimate(step, nash);
        CoalitionAnalysis analysis = new CoalitionAnalysis(
                nash,
                GameSettings.weights(step, calibration, () -> solver.negishi(nash, progress.silent())),
                solver,
                context.workers());
        List<Stability> tested =
                analysis.stability(named.isEmpty() ? analysis.allCoalitions() : List.of(named), progress.part(0, 0.8));
        Result.Builder result = Result.builder()
                .quantity(Quantity.of("coalitions", "Coalitions tested", tested.size(), ""))
                .quantity(count("stable", "Stable", tested, each -> each.internal() && each.external())
                        .defined("No member gains by leaving, and no outsider by joining."))
                .quantity(count("internally_stable", "Internally stable", tested, Stability::internal)
                        .defined("No member gains by leaving."))
                .quantity(
                        count(
                                        "stable_with_transfers",
                                        "Internally stable with transfers",
                                        tested,
                                        Stability::internalWithTransfers)
                                .defined(
                                        "The members' weighted gains from staying sum to at least 0. No transfers are simulated."))
                .figure("stability", "The gain from staying, against leaving alone", margins(tested, nash.game()));
        if (context.wantsDetail()) {
            boolean all = named.isEmpty()
                    && calibration.regions().size() <= CoalitionAnalysis.MOST_REGIONS_FOR_ALL_STRUCTURES;
            List<CoalitionAnalysis.Outcome> structures =
                    all ? analysis.allStructures(progress.part(0.8, 1)) : analysis.outcomes();
            GameNotes.addCertificate(
                    analysis.outcomes().stream()
                            .map(CoalitionAnalysis.Outcome::certificate)
                            .toList(),
                    result);
            result.figure("gains", "Gain over Nash by coalition structure", gains(structures, calibration))
                    .table(declareStability(table(tested, nash.game())))
                    .table(declareStructures(table(structures, calibration), calibration))
                    .note(
                            "Coalitions are Isotherm's extension of the paper. Stability is judged with all outsiders playing alone, and the weighting '"
                                    + step.getWeighting().getLiteral() + "' held fixed.")
                    .note(Provenance.label(calibration))
                    .citation(RegionalModule.CITATION);
            if (structures.size() > MOST_BARS) {
                result.note(
                        "The charts show at most 15 coalitions, those nearest to stability, and the 15 structures with the least carbon. The tables have all.");
            }

            GameNotes.horizon(calibration, Calibration.year(calibration.headlinePeriod()), result);
        }
        return result.build();
    }

    private static Quantity count(String name, String label, List<Stability> tested, Predicate<Stability> holds) {
        return Quantity.of(name, label, tested.stream().filter(holds).count(), "");
    }

    private static String label(List<Integer> members, Game game) {
        return members.size() <= MOST_MEMBERS_IN_LABEL ? game.nameOf(members) : members.size() + " regions";
    }

    /** Labels that a chart can tell apart, even where they were cut short. */
    private static List<String> distinct(List<String> labels) {
        return Set.copyOf(labels).size() == labels.size()
                ? labels
                : IntStream.range(0, labels.size())
                        .mapToObj(i -> (i + 1) + ". " + labels.get(i))
                        .toList();
    }

    private static BarChart margins(List<Stability> tested, Game game) {
        List<Stability> shown = tested.stream()
                .sorted(Comparator.comparingDouble(each -> -each.leastGainFromStaying()))
                .limit(MOST_BARS)
                .toList();
        return BarChart.of(
                "% of consumption",
                distinct(shown.stream().map(each -> label(each.members(), game)).toList()),
                BarChart.Group.of(
                        "The member who gains least",
                        shown.stream()
                                .mapToDouble(each -> 100 * each.leastGainFromStaying())
                                .toArray()),
                BarChart.Group.of(
                        "Weighted mean of the members",
                        shown.stream().mapToDouble(each -> 100 * each.surplus()).toArray()));
    }

    private static BarChart gains(List<CoalitionAnalysis.Outcome> structures, Calibration calibration) {
        List<CoalitionAnalysis.Outcome> shown = structures.stream()
                .filter(each ->
                        each.game().coalitions().size() < calibration.regions().size())
                .sorted(Comparator.comparingDouble(CoalitionAnalysis.Outcome::carbonStock))
                .limit(MOST_BARS)
                .toList();
        List<String> labels = shown.stream()
                .map(each -> each.game().coalitions().stream()
                        .filter(members -> members.size() > 1)
                        .map(members -> label(members, each.game()))
                        .collect(Collectors.joining(", ")))
                .toList();
        return new BarChart(
                "% of consumption",
                distinct(labels),
                GameCharts.mostPopulous(calibration, MOST_MEMBERS_IN_LABEL).stream()
                        .map(j -> BarChart.Group.of(
                                calibration.regions().get(j).name(),
                                shown.stream()
                                        .mapToDouble(each -> 100 * each.gainsOverNash()[j])
                                        .toArray()))
                        .toList(),
                0);
    }

    private static ResultTable declareStability(Table table) {
        ColumnSpec gain = ColumnSpec.of("least_gain_from_staying", "Least gain from staying", "share of consumption");
        double[] gains = table.numbers(gain.name());
        Set<Integer> mostStableRows = IntStream.range(0, gains.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -gains[row]))
                .limit(MOST_BARS)
                .collect(Collectors.toSet());
        return ResultTable.of(
                        "stability",
                        "Stability",
                        table,
                        ColumnSpec.ofKey("coalition", "Coalition"),
                        ColumnSpec.of("internal", "Internally stable"),
                        ColumnSpec.of("external", "Externally stable"),
                        ColumnSpec.of("internal_with_transfers", "Internally stable with transfers"),
                        gain,
                        gain.derive("greatest_gain_from_joining", "Greatest gain from joining"),
                        gain.derive("surplus", "Surplus"))
                .withNote("Gains are in welfare per discounted head, which is nearly a share of consumption.")
                .withExcerpt(mostStableRows::contains);
    }

    private static ResultTable declareStructures(Table table, Calibration calibration) {
        int year = Calibration.year(calibration.headlinePeriod());
        List<ColumnSpec> specs = new ArrayList<>(List.of(
                ColumnSpec.ofKey("structure", "Structure"),
                ColumnSpec.of("carbon_stock_" + year, "Carbon stock in " + year, "GtC")));
        calibration
                .names()
                .forEach(name -> specs.add(ColumnSpec.of("gain_" + name, "Gain of " + name, "% of consumption")));
        return new ResultTable("structures", "Gains over Nash, and the carbon stock", table, specs);
    }

    private static Table table(List<Stability> tested, Game game) {
        TableBuilder table = new TableBuilder(
                "coalition",
                "internal",
                "external",
                "internal_with_transfers",
                "least_gain_from_staying",
                "greatest_gain_from_joining",
                "surplus");
        tested.forEach(each -> table.row(
                game.nameOf(each.members()),
                answer(each.internal()),
                answer(each.external()),
                answer(each.internalWithTransfers()),
                each.leastGainFromStaying(),
                each.greatestGainFromJoining().orElse(Double.NaN),
                each.surplus()));
        return table.build();
    }

    private static String answer(boolean holds) {
        return holds ? "yes" : "no";
    }

    private static Table table(List<CoalitionAnalysis.Outcome> structures, Calibration calibration) {
        List<Column> columns = new ArrayList<>(List.of(TextColumn.of(
                "structure",
                structures.stream().map(each -> each.game().structure()).toList())));
        IntStream.range(0, calibration.regions().size())
                .forEach(j -> columns.add(new NumberColumn(
                        "gain_" + calibration.regions().get(j).name(),
                        structures.stream()
                                .mapToDouble(each -> 100 * each.gainsOverNash()[j])
                                .toArray())));
        columns.add(new NumberColumn(
                "carbon_stock_" + Calibration.year(calibration.headlinePeriod()),
                structures.stream()
                        .mapToDouble(CoalitionAnalysis.Outcome::carbonStock)
                        .toArray()));
        return new Table(columns);
    }
}
