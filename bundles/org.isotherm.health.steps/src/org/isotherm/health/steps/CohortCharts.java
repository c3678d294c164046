package org.isotherm.health.steps;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.isotherm.data.Column;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.health.demography.HealthProcess;
import org.isotherm.health.demography.LifeTable;
import org.isotherm.health.lifecycle.Choice;
import org.isotherm.health.lifecycle.Cohort;
import org.isotherm.health.lifecycle.Diagnostics;
import org.isotherm.health.lifecycle.Flow;
import org.isotherm.health.lifecycle.Grid;
import org.isotherm.health.lifecycle.LifeCycle;
import org.isotherm.health.lifecycle.Policy;
import org.isotherm.health.lifecycle.Simulation;
import org.isotherm.health.panel.HealthPanel;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Numbers;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Vectors;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;

/** The figures and tables of one cohort. */
final class CohortCharts {
    static final String MONEY = "yearly wages";
    static final List<Flow> PROFILED = List.of(Flow.CONSUMPTION, Flow.LABOUR, Flow.EARNINGS, Flow.ASSETS);
    private static final int POLICY_AGE = 50;
    private static final int POLICY_POINTS = 101;
    /** Means over fewer survivors than this say little. */
    private static final double LEAST_SHOWN = 1e-4;

    private CohortCharts() {}

    static String label(Flow flow) {
        return flow.name().charAt(0) + flow.name().substring(1).toLowerCase(Locale.ROOT);
    }

    static void addTemperature(int firstAge, double[] temperatures, Result.Builder result) {
        result.figure(
                "temperature",
                "Temperature that the cohort meets",
                XyChart.of(
                        "Age", "°C", Series.line("", Vectors.sequence(firstAge, temperatures.length), temperatures)));
    }

    static void addSurvivors(LifeTable table, Optional<Simulation> simulation, Result.Builder result) {
        List<Series> series = new ArrayList<>(List.of(Series.line("Alive", table.ages(), table.survivors())));
        simulation.ifPresent(lives ->
                series.add(Series.line("Simulated", table.ages(), lives.cohort().totals(Flow.ALIVE))
                        .styled(Series.Style.DASHED)));
        result.figure(
                "survivors",
                "Survival curve",
                XyChart.of("Age", "Share of the cohort alive", series.toArray(Series[]::new)));
    }

    static void addDetail(LifeTable table, Cohort cohort, Optional<Simulation> simulation, Result.Builder result) {
        double[] ages = table.ages();
        double[] alive = table.survivors();
        IntUnaryOperator index = age -> age - table.firstAge();
        IntStream.range(0, alive.length)
                .filter(t -> alive[t] < LEAST_SHOWN)
                .findFirst()
                .ifPresent(t -> result.note("From age " + Numbers.exact(ages[t])
                        + " fewer than one in 10,000 are alive, so the figures leave out means among the living."));
        addTemperature(table.firstAge(), table.temperatures(), result);
        ProcessCharts.show(
                result,
                "health",
                "Health of the living",
                "Health",
                ProcessCharts.byState("Age", "Share of the living", ages, (h, age) -> {
                    int t = index.applyAsInt(age.intValue());
                    return alive[t] < LEAST_SHOWN ? Double.NaN : table.alive()[t][h] / alive[t];
                }));
        ProcessCharts.show(
                result,
                "yearly-survival",
                "Survival to the next year, by age and health",
                "Health",
                ProcessCharts.byState(
                        "Age",
                        "Probability",
                        Arrays.copyOf(ages, ages.length - 1),
                        (h, age) -> Arrays.stream(table.kernels()
                                        .get(index.applyAsInt(age.intValue()))
                                        .probabilities()[h])
                                .sum()));
        addProfiles(cohort, simulation, result);
        List<Column> columns = new ArrayList<>(List.of(
                new NumberColumn("age", ages),
                new NumberColumn("temperature", table.temperatures()),
                new NumberColumn("alive", alive),
                new NumberColumn("mean_health", table.meanHealth())));
        PROFILED.forEach(
                flow -> columns.add(new NumberColumn(flow.name().toLowerCase(Locale.ROOT), cohort.profile(flow))));
        simulation.ifPresent(lives -> {
            columns.add(new NumberColumn("simulated_alive", lives.cohort().totals(Flow.ALIVE)));
            PROFILED.forEach(flow -> columns.add(new NumberColumn(
                    "simulated_" + flow.name().toLowerCase(Locale.ROOT),
                    lives.cohort().profile(flow))));
        });
        result.table(new ResultTable(
                        "profiles", "Means among the living, by age", new Table(columns), declareProfiles()))
                .table(tabulateKernels(table));
    }

    static String getUnit(Flow flow) {
        return flow == Flow.LABOUR ? "units of work" : MONEY;
    }

    private static List<ColumnSpec> declareProfiles() {
        ColumnSpec alive = ColumnSpec.of("alive", "Alive", "share of the cohort");
        List<ColumnSpec> specs = new ArrayList<>(List.of(
                HealthColumns.AGE,
                HealthColumns.TEMPERATURE,
                alive,
                alive.derive("simulated_alive", "Alive in the simulation"),
                ColumnSpec.of("mean_health", "Health, from 1 (excellent) to 5 (poor)")));
        for (Flow flow : PROFILED) {
            String name = flow.name().toLowerCase(Locale.ROOT);
            specs.add(ColumnSpec.of(name, label(flow), getUnit(flow)));
            specs.add(ColumnSpec.of("simulated_" + name, "Simulated " + name, getUnit(flow)));
        }
        return specs;
    }

    private static void addProfiles(Cohort cohort, Optional<Simulation> simulation, Result.Builder result) {
        double[] ages = cohort.ages();
        Function<Flow, Series> profile = flow -> Series.line(label(flow), ages, shown(cohort, flow));
        // The line at zero gives the axis a scale when the profiles are flat.
        result.figure(
                "profiles",
                "Consumption, work and earnings by age",
                XyChart.of(
                        "Age",
                        "Mean among the living",
                        profile.apply(Flow.CONSUMPTION),
                        profile.apply(Flow.LABOUR).styled(Series.Style.DASHED),
                        profile.apply(Flow.EARNINGS),
                        Series.line("", ages, new double[ages.length]).styled(Series.Style.FAINT)));
        if (Arrays.stream(cohort.totals(Flow.ASSETS)).allMatch(assets -> Math.abs(assets) < 1e-12)) {
            result.note("Nobody in this cohort ever saves or borrows.");
            return;
        }
        result.figure(
                "assets",
                "Savings by age",
                XyChart.of(
                        "Age",
                        "Mean among the living, " + MONEY,
                        Stream.concat(
                                        Stream.of(profile.apply(Flow.ASSETS)),
                                        simulation.stream()
                                                .map(lives -> Series.line(
                                                                "Simulated", ages, shown(lives.cohort(), Flow.ASSETS))
                                                        .styled(Series.Style.DASHED)))
                                .toArray(Series[]::new)));
    }

    private static double[] shown(Cohort cohort, Flow flow) {
        double[] alive = cohort.totals(Flow.ALIVE);
        double[] profile = cohort.profile(flow);
        return IntStream.range(0, alive.length)
                .mapToDouble(t -> alive[t] < LEAST_SHOWN ? Double.NaN : profile[t])
                .toArray();
    }

    private static ResultTable tabulateKernels(LifeTable table) {
        TableBuilder rows = new TableBuilder("age", "from", "to_1", "to_2", "to_3", "to_4", "to_5");
        for (int t = 0; t < table.kernels().size(); t++) {
            for (int h = 0; h < HealthProcess.STATES; h++) {
                rows.row(Stream.concat(
                                Stream.of(table.firstAge() + t, h + 1),
                                Arrays.stream(table.kernels().get(t).probabilities()[h])
                                        .boxed())
                        .toArray());
            }
        }
        List<ColumnSpec> specs =
                new ArrayList<>(List.of(HealthColumns.AGE, HealthColumns.declareState("from", "Current health")));
        for (int h = 0; h < HealthProcess.STATES; h++) {
            specs.add(ColumnSpec.of("to_" + (h + 1), HealthPanel.STATES.get(h)).withFormat(ColumnSpec.Format.ESTIMATE));
        }
        Table kernels = rows.build();
        return new ResultTable("kernels", "Probability of being alive and in each state next year", kernels, specs)
                .withExcerpt(ProcessCharts.selectRoundValues(kernels.numbers("age")));
    }

    /** With no {@code levels} of savings, the table takes every tenth of those in the figures. */
    static void addPolicies(
            Policy policy, List<Double> levels, Optional<Policy.ValueFunction> values, Result.Builder result) {
        LifeCycle model = policy.model();
        double[] grid = policy.grid();
        double[] savings =
                new Grid(POLICY_POINTS, Math.min(Diagnostics.HIGHEST_TESTED, grid[grid.length - 1])).uniform(grid[0]);
        int shown = POLICY_AGE >= model.age(0) && POLICY_AGE < model.age(model.ages() - 1)
                ? POLICY_AGE - model.age(0)
                : (model.ages() - 1) / 2;
        Function<ToDoubleBiFunction<Choice, Double>, ToDoubleBiFunction<Integer, Double>> part =
                value -> (h, held) -> policy.isFeasible(shown, h, held)
                        ? value.applyAsDouble(policy.choose(shown, h, held), held)
                        : Double.NaN;
        String held = "Savings, " + MONEY;
        String age = " at age " + model.age(shown);
        ProcessCharts.show(
                result,
                "consumption-policy",
                "Consumption" + age,
                "Health",
                ProcessCharts.byState(
                        held, "Consumption, " + MONEY, savings, part.apply((choice, _) -> choice.consumption())));
        ProcessCharts.show(
                result,
                "labour-policy",
                "Work" + age,
                "Health",
                ProcessCharts.byState(held, "Units of work", savings, part.apply((choice, _) -> choice.labour())));
        ProcessCharts.show(
                result,
                "saving-policy",
                "Saving" + age,
                "Health",
                ProcessCharts.byState(
                        held,
                        "Change in savings, " + MONEY,
                        savings,
                        part.apply((choice, before) -> choice.savings() - before)));
        double[] tabulated = levels.isEmpty()
                ? IntStream.iterate(0, j -> j < savings.length, j -> j + 10)
                        .mapToDouble(j -> savings[j])
                        .toArray()
                : levels.stream().mapToDouble(Double::doubleValue).toArray();
        if (Arrays.stream(tabulated).anyMatch(level -> level < grid[0] || level > grid[grid.length - 1])) {
            throw new InputException("The table of choices can take savings from " + Numbers.exact(grid[0]) + " to "
                            + Numbers.exact(grid[grid.length - 1])
                            + ", where the model was solved. Change policySavings, or the grid.")
                    .withSubject(Subject.ofParameter("policySavings"));
        }
        result.table(tabulatePolicies(policy, tabulated, values, model.age(shown)));
    }

    private static ResultTable tabulatePolicies(
            Policy policy, double[] tabulated, Optional<Policy.ValueFunction> values, int excerptAge) {
        LifeCycle model = policy.model();
        TableBuilder rows =
                new TableBuilder("age", "health", "savings", "consumption", "labour", "next_savings", "value");
        for (int t = 0; t < model.ages(); t++) {
            for (int h = 0; h < model.states(); h++) {
                for (double level : tabulated) {
                    if (policy.isFeasible(t, h, level)) {
                        Choice choice = policy.choose(t, h, level);
                        rows.row(
                                model.age(t),
                                h + 1,
                                level,
                                choice.consumption(),
                                choice.labour(),
                                choice.savings(),
                                values.isPresent() ? values.get().at(t, h, level) : Double.NaN);
                    }
                }
            }
        }
        Table table = rows.build();
        double[] ages = table.numbers("age");
        return ResultTable.of(
                        "policies",
                        "Choices by age, health and savings"
                                + (values.isPresent() ? ", with expected lifetime utility less the constant b" : ""),
                        values.isPresent() ? table : table.select(table.names().subList(0, 6)),
                        HealthColumns.AGE,
                        HealthColumns.declareState("health", "Health"),
                        ColumnSpec.of("savings", "Savings", MONEY),
                        ColumnSpec.of("consumption", "Consumption", MONEY),
                        ColumnSpec.of("labour", "Labour", getUnit(Flow.LABOUR)),
                        ColumnSpec.of("next_savings", "Savings next year", MONEY),
                        ColumnSpec.of("value", "Lifetime utility", "utils"))
                .withExcerpt(row -> ages[row] == excerptAge);
    }
}
