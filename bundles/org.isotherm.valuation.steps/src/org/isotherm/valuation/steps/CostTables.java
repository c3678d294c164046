package org.isotherm.valuation.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TextColumn;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.ColumnSpec.Format;
import org.isotherm.results.ColumnSpec.Role;
import org.isotherm.results.Money;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Histogram;
import org.isotherm.results.figure.Series;
import org.isotherm.valuation.cost.CostDistribution;

/** Builds and declares the tables of a social cost. */
record CostTables(ValuedCost valued) {
    static final int EXCERPT_REGION_COUNT = 20;
    static final ColumnSpec REGION = ColumnSpec.ofCountry("region").withHeading("Region");

    /** Declares the column {@code floored} of {@code table}, which readers see only if a cell is not 0. */
    static ColumnSpec declareFloored(Table table) {
        return ColumnSpec.of("floored", "Draws that lose 99 %")
                .withFormat(
                        Arrays.stream(table.numbers("floored")).allMatch(count -> count == 0)
                                ? Format.HIDDEN
                                : Format.DEFAULT);
    }

    /** Returns one row for each of {@code costs} and each discounting rule. */
    ResultTable tabulateCosts(Stream<ValuedCost> costs) {
        TableBuilder rows = new TableBuilder(
                "gas",
                "year",
                "discounting",
                "cost",
                "plain_mean",
                "standard_error",
                "p5",
                "p50",
                "p95",
                "floored",
                "rule");
        List<String> ruleLabels =
                valued.settings().rules().stream().map(valued::discounting).toList();
        costs.forEachOrdered(cost -> {
            for (int rule = 0; rule < ruleLabels.size(); rule++) {
                CostDistribution distribution = cost.cost().byRule().get(rule);
                rows.row(
                        cost.pulse().gas().name(),
                        cost.pulse().year(),
                        ruleLabels.get(rule),
                        cost.inDollars(distribution.certaintyEquivalent()),
                        cost.inDollars(distribution.plainMean()),
                        cost.inDollars(distribution.standardError().orElse(Double.NaN)),
                        cost.inDollars(distribution.quantile(0.05)),
                        cost.inDollars(distribution.quantile(0.5)),
                        cost.inDollars(distribution.quantile(0.95)),
                        cost.cost().floored(),
                        rule + 1);
            }
        });
        Table table = rows.build();
        // The gases differ by orders of magnitude, so each row has its own decimal count.
        ColumnSpec cost = ColumnSpec.of(
                        "cost", "Cost", Money.ofDollars(valued.dollars().year(), "per tonne"))
                .withFormat(Format.ROW_VALUE);
        List<ColumnSpec> columns = new ArrayList<>(List.of(
                ColumnSpec.ofKey("gas", "Gas"),
                ColumnSpec.YEAR.withHeading("Year of emission"),
                ColumnSpec.of("discounting", "Discounting", Role.DESCRIPTION).withFormat(Format.HIDDEN),
                ColumnSpec.ofKey("rule", "Discounting")
                        .withRowLabels(IntStream.range(0, table.rowCount())
                                .mapToObj(table.get("discounting")::text)
                                .toList()),
                cost,
                cost.derive("plain_mean", "Plain mean").withFormat(Format.HIDDEN),
                cost.derive("standard_error", "Simulation error"),
                declareFloored(table)));
        Fan.declarePercentiles(cost)
                .forEach(spec -> columns.add(spec.name().equals("p50") ? spec.withFormat(Format.HIDDEN) : spec));
        return new ResultTable("costs", "Costs under " + valued.scenario(), table, columns)
                .withNote("Each cost is a certainty equivalent under " + valued.scenario()
                        + ", at the discounting of its row. Percentiles are of " + valued.cases()
                        + ". The simulation error is the standard error of their mean, and not the uncertainty of the cost. "
                        + valued.describeInputs())
                .withExcerpt(row -> row % ruleLabels.size() == 0);
    }

    /** {@code parts} is NaN for a region without data, and {@code rowOrder} contains indices of regions. */
    ResultTable tabulateRegions(double[] parts, int[] rowOrder) {
        Table table = Table.of(TextColumn.of("region", valued.economy().regions()), new NumberColumn("cost", parts));
        List<ColumnSpec> columns = new ArrayList<>(
                List.of(REGION.withRole(Role.ENTRY_NAME), declareCost().withRole(Role.SUMMAND)));
        for (int damage = 0;
                valued.damages().size() > 1 && damage < valued.damages().size();
                damage++) {
            String name = "damage_" + (damage + 1);
            table = table.with(
                    new NumberColumn(name, valued.inDollars(valued.cost().sumAvailableParts(damage))));
            columns.add(declareCost()
                    .derive(name, valued.damages().get(damage).label())
                    .withRole(Role.SUMMAND));
        }
        return new ResultTable("regions", "Each region's contribution to the cost", table.take(rowOrder), columns)
                .withNote(valued.describeAssumptions() + " A region without data is blank.")
                .withLargestAsExcerpt("cost", EXCERPT_REGION_COUNT);
    }

    ResultTable tabulateDamages(List<String> labels, double[] parts) {
        return createTable(
                "damages",
                "Each damage's contribution to the cost",
                Table.of(TextColumn.of("damage", labels), new NumberColumn("cost", parts)),
                List.of(ColumnSpec.of("damage", "Damage", Role.DESCRIPTION), declareCost()));
    }

    ResultTable tabulateYears(double[] meanDamages, double[] parts, Fan yearlyDamages) {
        Table table = Table.of(
                new NumberColumn("year", yearlyDamages.places()),
                new NumberColumn("damage", meanDamages),
                new NumberColumn("cost", parts));
        List<ColumnSpec> columns = new ArrayList<>(List.of(
                ColumnSpec.YEAR,
                declareCost().derive("damage", "Mean damage"),
                declareCost().withHeading("Discounted part of the cost")));
        Fan.declarePercentiles(declareCost())
                .forEach(percentile -> columns.add(percentile.withHeading(percentile.heading() + " of the damage")));
        return createTable(
                "years",
                "The damage in each year, and its discounted part of the cost",
                valued.isSpread() ? yearlyDamages.appendPercentiles(table) : table,
                columns);
    }

    ResultTable tabulateDistribution() {
        Series histogram =
                Histogram.of("", valued.inDollars(valued.cost().headline().costs()));
        return createTable(
                "distribution",
                "The histogram of the costs",
                Table.of(new NumberColumn("cost", histogram.x()), new NumberColumn("share", histogram.y())),
                List.of(
                        declareCost().withHeading("Centre of the bin"),
                        ColumnSpec.of("share", "Share of " + valued.cases(), "%")));
    }

    /** Draws and members are counted from 1. */
    ResultTable tabulateDraws() {
        double[] costs = valued.inDollars(valued.cost().headline().getCostsByDraw());
        int memberCount = valued.climate().run().members().count();
        return createTable(
                        "draws",
                        "The cost of each draw",
                        Table.of(
                                new NumberColumn("draw", Vectors.sequence(1, costs.length)),
                                new NumberColumn(
                                        "member",
                                        IntStream.range(0, costs.length)
                                                .mapToDouble(draw -> draw % memberCount + 1)
                                                .toArray()),
                                new NumberColumn("cost", costs)),
                        List.of(
                                ColumnSpec.ofKey("draw", "Draw"),
                                ColumnSpec.ofKey("member", "Climate member"),
                                declareCost()))
                .withLargestAsExcerpt("cost", 10);
    }

    private ResultTable createTable(String name, String title, Table table, List<ColumnSpec> columns) {
        return new ResultTable(name, title, table, columns).withNote(valued.describeAssumptions());
    }

    private ColumnSpec declareCost() {
        return ColumnSpec.of("cost", "Cost", valued.getMoney());
    }
}
