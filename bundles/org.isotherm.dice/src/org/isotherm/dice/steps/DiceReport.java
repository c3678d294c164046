package org.isotherm.dice.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.dice.kernel.Certificate;
import org.isotherm.dice.kernel.DiceSolution;
import org.isotherm.dice.kernel.Periods;
import org.isotherm.dice.kernel.Variable;
import org.isotherm.dice.model.DiceScenario;
import org.isotherm.numerics.Diagnostic;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Money;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;

/** The quantities, figures, tables and notes of a solved scenario. */
record DiceReport(DiceScenario step, DiceSolution solution) {
    private static final Money DOLLARS = DiceColumns.PER_TONNE;
    private static final int EXCERPT_YEAR_STRIDE = 10;

    /** A bound that Nordhaus's program imposes and this one does not. */
    private record Bound(Variable variable, int lowest, double highest) {
        Bound(Variable variable, int lowest) {
            this(variable, lowest, Double.POSITIVE_INFINITY);
        }
    }

    private static final List<Bound> ORIGINAL_BOUNDS = List.of(
            new Bound(Variable.WARMING, 0, 12),
            new Bound(Variable.CARBON_AIR, 10),
            new Bound(Variable.CARBON_UPPER, 100),
            new Bound(Variable.CARBON_DEEP, 1000),
            new Bound(Variable.CAPITAL, 1),
            new Bound(Variable.CONSUMPTION, 2));

    /** The quantities and the first figure, which analyses need too. */
    void addHeadlines(Result.Builder result) {
        String label = solution.capBinds() ? "Social cost with cap" : "Social cost of carbon";
        result.quantity(Quantity.of("scc_2015", label, solution.socialCost(0), DOLLARS)
                        .defined(
                                "The shadow price of CO2 emitted in 2015, in 2010 US dollars; utility is discounted at "
                                        + percent(step.getTimePreference()) + " % a year, with elasticity "
                                        + Numbers.exact(step.getConsumptionElasticity()) + "."
                                        + (solution.capBinds() ? " It includes the cost of keeping the cap." : "")))
                .quantity(Quantity.of(
                                "pulse_scc",
                                "Damage of a pulse",
                                solution.pulseCost(Periods.startingIn(step.getPulseYear())),
                                DOLLARS)
                        .defined("The damage alone of CO2 emitted in " + step.getPulseYear()
                                + ", with saving and abatement frozen."))
                .quantity(Quantity.of(
                                "warming_2100",
                                "Warming in 2100",
                                solution.value(Variable.WARMING, Periods.startingIn(2100)),
                                "°C")
                        .defined("Above 1900."))
                .quantity(Quantity.of(
                                "peak_warming",
                                "Peak warming",
                                Arrays.stream(solution.path(Variable.WARMING))
                                        .max()
                                        .orElseThrow(),
                                "°C")
                        .defined("Above 1900, up to 2510."))
                .quantity(Quantity.of("welfare_index", "Welfare index", solution.welfareIndex(), "")
                        .defined("On Nordhaus's scale; compare only runs with the same preferences."))
                .figure(
                        "social-cost",
                        label,
                        XyChart.of(
                                "Year",
                                DOLLARS.formatDatedUnit(),
                                line(label, solution::socialCost),
                                line("Carbon price", Variable.CARBON_PRICE, 1).styled(Series.Style.DASHED)));
    }

    void addDetail(Result.Builder result) {
        result.figure(
                        "warming",
                        "Warming",
                        XyChart.of(
                                "Year",
                                Variable.WARMING.unit(),
                                line("Surface", Variable.WARMING, 1),
                                line("Deep ocean", Variable.OCEAN_WARMING, 1)))
                .figure(
                        "emissions",
                        "Emissions",
                        XyChart.of(
                                "Year",
                                Variable.EMISSIONS.unit(),
                                line("With land use", Variable.EMISSIONS, 1),
                                line("Industrial", Variable.INDUSTRIAL_EMISSIONS, 1)))
                .figure(
                        "controls",
                        "Abatement and saving",
                        XyChart.of(
                                "Year",
                                "%",
                                line("Abatement", Variable.ABATEMENT, 100),
                                line("Saving", Variable.SAVING, 100)))
                .figure(
                        "costs",
                        "The costs of warming and of abatement",
                        XyChart.of(
                                "Year",
                                "% of gross output",
                                line("Damage", Variable.DAMAGE_SHARE, 100),
                                line("Abatement", Variable.ABATEMENT_SHARE, 100)))
                .figure(
                        "carbon",
                        "Carbon in the air",
                        XyChart.of(
                                "Year", Variable.CARBON_AIR.unit(), line("Carbon in the air", Variable.CARBON_AIR, 1)))
                .table(tabulateSocialCosts().withNote(describeScenario()))
                .table(tabulatePaths().withNote(describeScenario()))
                .table(
                        "units",
                        "The units of the paths",
                        units(),
                        ColumnSpec.of("column", "Column", ColumnSpec.Role.ENTRY_NAME),
                        ColumnSpec.of("unit", "Unit"))
                .table(tabulateCertificate())
                .note("Certificate: " + solution.certificate().describe()
                        + ". It shows that the path is stationary, not that no other is better.")
                .note("Later steps get the warming above 1900, flat after " + step.getWarmingUntil()
                        + ". That link is Isotherm's own, and those steps do not act back on DICE.")
                .citation(
                        "Nordhaus, W. D. (2017). Revisiting the social cost of carbon. PNAS 114(7), 1518-1523. doi:10.1073/pnas.1609244114.");
        if (solution.fossilLimitBinds()) {
            result.note(
                    "The limit on fossil carbon binds, so the carbon price includes a rent for scarcity that the social cost leaves out.");
        }
        if (!step.getConstantRates().isEmpty()) {
            result.note(
                    "The costs at constant rates discount a pulse on this run. That method is inferred; on the default baseline it is within 1 % of Nordhaus's Table 1.");
        }
        for (Bound bound : ORIGINAL_BOUNDS) {
            IntStream.range(0, Periods.COUNT)
                    .filter(t -> solution.value(bound.variable(), t) < bound.lowest()
                            || solution.value(bound.variable(), t) > bound.highest())
                    .findFirst()
                    .ifPresent(t -> result.warning(Diagnostic.of(
                                    "dice.beyond-bound",
                                    bound.variable().column() + " is "
                                            + Numbers.rounded(solution.value(bound.variable(), t), 4)
                                            + " " + bound.variable().unit() + " in " + Periods.year(t)
                                            + ", beyond a bound of Nordhaus's program, which would give another path.")
                            .withSubject(Subject.ofColumn(bound.variable().column()))));
        }
    }

    private String describeScenario() {
        return "DICE-2016R under the " + step.getPolicy().getLiteral() + " policy"
                + (step.getWarmingCap() == null
                        ? ""
                        : ", with warming capped at " + Numbers.exact(step.getWarmingCap()) + " °C")
                + ". Utility is discounted at " + percent(step.getTimePreference()) + " % a year, with elasticity "
                + Numbers.exact(step.getConsumptionElasticity()) + ".";
    }

    private ResultTable tabulateSocialCosts() {
        List<Column> columns = new ArrayList<>(List.of(
                new NumberColumn("year", shown(Periods::year)),
                new NumberColumn("shadow_price", shown(solution::socialCost)),
                new NumberColumn("pulse", shown(solution::pulseCost))));
        step.getConstantRates().stream()
                .distinct()
                .forEach(rate -> columns.add(new NumberColumn(
                        "pulse_at_" + Numbers.exact(rate), shown(t -> solution.pulseCostAtRate(t, rate)))));
        List<ColumnSpec> specs = new ArrayList<>(List.of(
                ColumnSpec.YEAR,
                ColumnSpec.of("shadow_price", "Shadow price", DOLLARS),
                ColumnSpec.of("pulse", "Damage of a pulse", DOLLARS)));
        step.getConstantRates()
                .forEach(rate -> specs.add(ColumnSpec.of(
                        "pulse_at_" + Numbers.exact(rate), "Damage of a pulse at " + percent(rate) + " %", DOLLARS)));
        return new ResultTable(
                "social-cost",
                "The social cost of carbon by year of emission",
                new Table(columns),
                specs.stream().distinct().toList());
    }

    /** Residuals and sweep counts follow rounding errors, so {@code verify} does not compare them. */
    private ResultTable tabulateCertificate() {
        Certificate certificate = solution.certificate();
        return ResultTable.of(
                "certificate",
                "Certificate",
                new TableBuilder("sweeps", "step_residual", "limit_residual", "first_order_gain")
                        .row(
                                certificate.sweeps(),
                                certificate.stepResidual(),
                                certificate.limitResidual(),
                                certificate.firstOrderGain())
                        .build(),
                ColumnSpec.of("sweeps", "Sweeps", ColumnSpec.Role.DESCRIPTION),
                ColumnSpec.of("step_residual", "Step residual", ColumnSpec.Role.DESCRIPTION),
                ColumnSpec.of("limit_residual", "Limit residual", ColumnSpec.Role.DESCRIPTION),
                ColumnSpec.of("first_order_gain", "First-order gain", ColumnSpec.Role.DESCRIPTION));
    }

    private ResultTable tabulatePaths() {
        List<Column> columns = new ArrayList<>(List.of(new NumberColumn("year", Periods.years(Periods.COUNT))));
        Stream.of(Variable.values())
                .forEach(variable -> columns.add(new NumberColumn(variable.column(), solution.path(variable))));
        columns.add(new NumberColumn(
                "scc",
                IntStream.range(0, Periods.COUNT)
                        .mapToDouble(solution::socialCost)
                        .toArray()));
        List<ColumnSpec> specs =
                new ArrayList<>(List.of(ColumnSpec.YEAR, ColumnSpec.of("scc", "Social cost of carbon", DOLLARS)));
        Stream.of(Variable.values()).map(DiceColumns::declareVariable).forEach(specs::add);
        return new ResultTable("paths", "All paths", new Table(columns), specs)
                .withExcerpt(period -> period == 0
                        || Periods.year(period) % EXCERPT_YEAR_STRIDE == 0
                                && Periods.year(period) <= step.getLastYear());
    }

    private static Table units() {
        TableBuilder table = new TableBuilder("column", "unit");
        Stream.of(Variable.values()).forEach(variable -> table.row(variable.column(), variable.unit()));
        return table.row("scc", Variable.CARBON_PRICE.unit()).build();
    }

    private Series line(String name, Variable variable, double factor) {
        return line(name, t -> factor * solution.value(variable, t));
    }

    private Series line(String name, IntToDoubleFunction value) {
        return Series.line(name, shown(Periods::year), shown(value));
    }

    private double[] shown(IntToDoubleFunction value) {
        return IntStream.rangeClosed(0, Periods.holding(step.getLastYear()))
                .mapToDouble(value)
                .toArray();
    }

    private static String percent(double share) {
        return Numbers.rounded(100 * share, 6);
    }
}
