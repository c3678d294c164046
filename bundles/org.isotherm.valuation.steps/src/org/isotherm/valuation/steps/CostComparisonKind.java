package org.isotherm.valuation.steps;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Names;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ColumnSpec.Role;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Band;
import org.isotherm.results.figure.BarChart;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;
import org.isotherm.valuation.damages.GrowthLosses;
import org.isotherm.valuation.steps.model.CostComparison;
import org.isotherm.valuation.steps.model.ValuationPackage;

/** Sets the evidence side by side. */
final class CostComparisonKind implements StepKind<CostComparison> {

    @Override
    public EClass type() {
        return ValuationPackage.Literals.COST_COMPARISON;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public Result run(CostComparison step, StepContext context) {
        List<String> names = step.getCosts();
        List<ValuedCost> costs = names.stream()
                .map(name -> context.input(name, ValuedCost.class))
                .toList();
        ValuedCost first = costs.getFirst();
        if (differ(costs, cost -> List.of(cost.pulse().gas(), cost.dollars()))) {
            throw new InputException("Only costs of one gas in the same dollars can share an axis. These are in "
                            + Names.list(costs.stream()
                                    .map(ValuedCost::axis)
                                    .distinct()
                                    .toList())
                            + ", perhaps at different price indices.")
                    .withSubject(Subject.ofParameter("costs"));
        }
        List<String> labels =
                costs.stream().map(ValuedCost::evidence).distinct().count() == costs.size()
                        ? costs.stream().map(ValuedCost::evidence).toList()
                        : names;
        Function<ToDoubleFunction<ValuedCost>, double[]> each =
                amount -> costs.stream().mapToDouble(amount).toArray();
        Optional<Band> band = Optional.of(new Band(
                        differ(costs, ValuedCost::spread) ? "90 % of climates or draws" : first.spread(),
                        each.apply(cost -> cost.percentile(5)),
                        each.apply(cost -> cost.percentile(95))))
                .filter(_ -> costs.stream().anyMatch(ValuedCost::isSpread));
        Result.Builder result = Result.builder()
                .figure(
                        "costs",
                        "The cost of "
                                + (differ(costs, ValuedCost::heading)
                                        ? "a tonne of " + first.pulse().gas()
                                        : first.heading()),
                        BarChart.of(first.axis(), labels, new BarChart.Group("", each.apply(ValuedCost::value), band)));

        TableBuilder rows = new TableBuilder(
                "step",
                "damages",
                "cost",
                "p5",
                "p95",
                "losses",
                "gains",
                "year",
                "discounting",
                "scenario",
                "economy",
                "draws",
                "floored");
        for (int place = 0; place < costs.size(); place++) {
            ValuedCost cost = costs.get(place);
            result.quantity(cost.quantity(names.get(place) + "_scc", labels.get(place)));
            rows.row(
                    names.get(place),
                    cost.evidence(),
                    cost.value(),
                    cost.percentile(5),
                    cost.percentile(95),
                    cost.inDollars(cost.cost().losses()),
                    cost.inDollars(cost.cost().gains()),
                    cost.pulse().year(),
                    cost.discounting(),
                    cost.scenario(),
                    cost.economy().name(),
                    cost.settings().draws(),
                    cost.cost().floored());
        }
        Table table = rows.build();
        result.table(new ResultTable("costs", "The costs", table, declareColumns(first, table))
                .withNote(
                        differ(costs, ValuedCost::heading)
                                ? "Each row states its scenario and discounting."
                                : "For " + first.heading() + "."));
        addNotes(costs, names, labels, result);
        return result.build();
    }

    private static List<ColumnSpec> declareColumns(ValuedCost first, Table table) {
        ColumnSpec cost = ColumnSpec.of("cost", "Cost", first.getMoney());
        return Stream.concat(
                        Stream.of(
                                ColumnSpec.ofKey("step", "Step"),
                                ColumnSpec.of("damages", "Damages", Role.DESCRIPTION),
                                cost,
                                cost.derive("losses", "Losses"),
                                cost.derive("gains", "Gains"),
                                ColumnSpec.of("year", "Year of emission"),
                                ColumnSpec.of("discounting", "Discounting", Role.DESCRIPTION),
                                ColumnSpec.of("scenario", "Scenario", Role.DESCRIPTION),
                                ColumnSpec.of("economy", "Economy", Role.DESCRIPTION)
                                        .withCellLabels(EconomyKind.LABELS_BY_NAME),
                                ColumnSpec.of("draws", "Draws"),
                                CostTables.declareFloored(table)),
                        Fan.declarePercentiles(cost).stream())
                .toList();
    }

    private static void addNotes(
            List<ValuedCost> costs, List<String> names, List<String> labels, Result.Builder result) {
        if (differ(
                costs,
                cost -> List.of(
                        cost.heading(),
                        cost.settings().lastYear(),
                        cost.economy().name()))) {
            result.warning(
                    "valuation.different-assumptions",
                    "These costs differ in their year, discounting, scenario or economy, and not just in their damages. The table says how.");
        }
        if (differ(costs, cost -> cost.climate().calibration())) {
            result.warning(
                    "valuation.different-calibrations", "These costs differ in the calibration of their climates.");
        }
        costs.stream()
                .flatMap(cost -> cost.cost().warnings().stream())
                .filter(warning -> warning.code().equals(GrowthLosses.FRAGILE.code()))
                .findAny()
                .ifPresent(result::warning);
        for (int place = 0; place < costs.size(); place++) {
            ValuedCost cost = costs.get(place);
            if (cost.isRegional() && cost.cost().gains() > 0) {
                result.note(labels.get(place) + ": $"
                        + Numbers.rounded(cost.inDollars(cost.cost().losses()), 3) + " of losses less $"
                        + Numbers.rounded(cost.inDollars(cost.cost().gains()), 3) + " of gains.");
            }
            if (cost.cost().floored() > 0) {
                result.warning(Diagnostic.of(
                                "valuation.consumption-floor",
                                labels.get(place) + ": " + cost.cost().floored()
                                        + " draws meet the floor of consumption, so the cost depends on that floor.")
                        .withSubject(Subject.ofInput(names.get(place))));
            }
        }
        if (costs.stream().anyMatch(cost -> cost.settings().draws() == 0)) {
            result.note(
                    "The interval of a cost without draws shows only the doubt about the climate, and none about the damages.");
        }
        ScenarioNotes.addToComparison(costs, result);
        Caveats.addCost(result);
        costs.stream()
                .map(ValuedCost::climate)
                .collect(Collectors.toMap(
                        climate -> List.of(climate.calibration(), climate.ownMembers(), climate.central()),
                        climate -> climate,
                        (kept, _) -> kept,
                        LinkedHashMap::new))
                .values()
                .forEach(climate -> Caveats.addClimate(climate, result));
    }

    private static boolean differ(List<ValuedCost> costs, Function<ValuedCost, Object> aspect) {
        return costs.stream().map(aspect).distinct().count() > 1;
    }
}
