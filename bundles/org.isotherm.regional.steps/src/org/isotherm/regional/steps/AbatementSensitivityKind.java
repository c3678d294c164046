package org.isotherm.regional.steps;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.model.Fix;
import org.isotherm.model.Problems;
import org.isotherm.model.Setting;
import org.isotherm.model.Subjects;
import org.isotherm.numerics.Checks;
import org.isotherm.numerics.InputException;
import org.isotherm.numerics.Progress;
import org.isotherm.numerics.SolveException;
import org.isotherm.regional.analysis.AbatementResponse;
import org.isotherm.regional.calibration.Calibration;
import org.isotherm.regional.calibration.GameParameter;
import org.isotherm.regional.game.Game;
import org.isotherm.regional.game.GameSolver;
import org.isotherm.regional.game.Solution;
import org.isotherm.regional.game.Variable;
import org.isotherm.regional.steps.model.AbatementSensitivity;
import org.isotherm.regional.steps.model.ChartedRate;
import org.isotherm.regional.steps.model.Experiment;
import org.isotherm.regional.steps.model.Operation;
import org.isotherm.regional.steps.model.RegionalFactory;
import org.isotherm.regional.steps.model.RegionalPackage;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.ResultTable;
import org.isotherm.results.figure.BarChart;
import org.isotherm.results.figure.Figure;
import org.isotherm.solver.module.Preset;
import org.isotherm.solver.module.StepContext;
import org.isotherm.solver.module.StepKind;

/** The paper's Table 3, and its Figures 8 and 9, for any changes and year. */
final class AbatementSensitivityKind implements StepKind<AbatementSensitivity> {
    private static final int MOST_EXPERIMENTS = 200;
    private static final int MOST_REGIONS_DRAWN = 6;
    private static final int EXCERPT_ROW_COUNT = 30;
    private static final List<Variable> RATES = List.of(Variable.CARBON_ABATEMENT, Variable.AEROSOL_ABATEMENT);

    @Override
    public EClass type() {
        return RegionalPackage.Literals.ABATEMENT_SENSITIVITY;
    }

    @Override
    public List<Class<?>> provides() {
        return List.of();
    }

    @Override
    public List<Preset> presets() {
        return List.of(new Preset(
                "Abatement sensitivity with the changes of the paper's Table 3",
                AbatementSensitivityKind::paperChanges));
    }

    static AbatementSensitivity paperChanges() {
        AbatementSensitivity step = RegionalFactory.eINSTANCE.createAbatementSensitivity();
        for (String symbol :
                List.of("p1", "p2", "q1", "q2", "u1", "u2", "beta1", "beta2", "m_c", "m_a", "rho", "chi_ac")) {
            Experiment experiment = RegionalFactory.eINSTANCE.createExperiment();
            experiment.setParameter(GameParameter.named(symbol).key());
            boolean shifted = Set.of("u1", "u2", "beta1", "beta2", "rho").contains(symbol);
            experiment.setOperation(shifted ? Operation.ADD : Operation.MULTIPLY);
            experiment.setAmount(shifted ? 0.05 : 1.5);
            experiment.setChart(Map.of("rho", ChartedRate.AEROSOL, "chi_ac", ChartedRate.CARBON)
                    .getOrDefault(symbol, ChartedRate.NONE));
            step.getExperiments().add(experiment);
        }
        return step;
    }

    @Override
    public void check(AbatementSensitivity step, Problems problems) {
        Adjustments.check(step.getExperiments(), problems);
        if (step.getExperiments().size() > MOST_EXPERIMENTS) {
            problems.add(step, "A step may have up to " + MOST_EXPERIMENTS + " experiments.");
        }
        Setting lastYear = Setting.of(step, RegionalPackage.Literals.ABATEMENT_SENSITIVITY__LAST_YEAR);
        if (lastYear.isSpecified()
                && step.getExperiments().stream().allMatch(experiment -> experiment.getChart() == ChartedRate.NONE)) {
            problems.add(
                    lastYear,
                    "The setting lastYear has no effect unless an experiment sets chart.",
                    Optional.of(Fix.of(lastYear, lastYear.parameter().defaultText())));
        }
        if ((step.getYear() - Calibration.FIRST_YEAR) % Calibration.PERIOD_YEARS != 0) {
            problems.add(
                    step,
                    RegionalPackage.Literals.ABATEMENT_SENSITIVITY__YEAR,
                    "Periods start in 2005, 2015 and so on. Choose one of those years.");
        }
    }

    @Override
    public Optional<List<String>> choices(
            AbatementSensitivity step, Setting setting, Function<String, Optional<Result>> results) {
        return RegionChoices.of(step.getCalibration(), setting, results, List.of());
    }

    @Override
    public Result run(AbatementSensitivity step, StepContext context) {
        Calibration calibration = context.input(step.getCalibration(), Calibration.class);
        int period = calibration.period(step.getYear());
        List<Calibration> changed = step.getExperiments().stream()
                .map(experiment -> Adjustments.apply(experiment, calibration))
                .toList();
        List<String> labels =
                step.getExperiments().stream().map(Adjustments::describe).toList();
        new Checks()
                .that(Set.copyOf(labels).size() == labels.size(), "Two experiments make the same change. Remove one.")
                .orThrow();
        GameSolver solver = new GameSolver(step.getMostSweeps());
        Progress progress = context.progress();
        Solution base = solver.solve(Game.nash(calibration), progress.silent());
        GameNotes.checkClimate(step, base);
        AtomicInteger started = new AtomicInteger();
        List<AbatementResponse> responses = context.workers().map(changed.size(), i -> {
            progress.report((double) started.getAndIncrement() / changed.size(), labels.get(i));
            try {
                return new AbatementResponse(base, solver.solve(Game.nash(changed.get(i)), progress.silent()));
            } catch (SolveException e) {
                throw new SolveException("With " + labels.get(i) + ": " + e.getMessage(), e);
            } catch (InputException e) {
                throw new InputException("With " + labels.get(i) + ": " + e.getMessage(), e)
                        .withSubject(Subjects.ofPart(step.getExperiments().get(i)));
            }
        });
        Result.Builder result = Result.builder();
        for (Variable rate : RATES) {
            result.quantity(Quantity.of(
                                    rate.column(),
                                    rate.label() + " in " + step.getYear(),
                                    100 * base.world(rate, period),
                                    "%")
                            .defined("In the world, before any change."))
                    .figure(
                            rate == Variable.CARBON_ABATEMENT ? "carbon" : "aerosol",
                            "Change in " + rate.label().toLowerCase(Locale.ROOT) + " in " + step.getYear(),
                            bars(
                                    rate,
                                    step.getExperiments().stream()
                                            .map(Adjustments::label)
                                            .toList(),
                                    responses,
                                    period));
        }
        if (context.wantsDetail()) {
            addPaths(step, responses, result);
            GameNotes.addCertificate(
                    Stream.concat(Stream.of(base), responses.stream().map(AbatementResponse::changed))
                            .map(Solution::certificate)
                            .toList(),
                    result);
            result.table(declareTable(step, table(labels, responses, period)))
                    .note(
                            "Rows name the parameter that is really changed. The paper's Table 3 has the headings of prevention (p) and treatment (q) interchanged.")
                    .note(Provenance.label(calibration))
                    .citation(RegionalModule.CITATION);
            GameNotes.horizon(calibration, Math.max(step.getYear(), step.getLastYear()), result);
        }
        return result.build();
    }

    private static BarChart bars(Variable rate, List<String> labels, List<AbatementResponse> responses, int period) {
        Calibration calibration = responses.getFirst().base().calibration();
        List<Integer> shown = GameCharts.withExtremes(
                calibration,
                MOST_REGIONS_DRAWN,
                GameCharts.ofEachRegion(
                        calibration,
                        j -> responses.stream()
                                .mapToDouble(response -> response.relativeChange(rate, j, period))
                                .filter(Double::isFinite)
                                .min()
                                .orElse(Double.NaN)),
                GameCharts.ofEachRegion(
                        calibration,
                        j -> responses.stream()
                                .mapToDouble(response -> response.relativeChange(rate, j, period))
                                .filter(Double::isFinite)
                                .max()
                                .orElse(Double.NaN)));
        return new BarChart(
                "% of the base rate" + GameCharts.selection(calibration, shown),
                labels,
                shown.stream()
                        .map(j -> BarChart.Group.of(
                                calibration.regions().get(j).name(),
                                responses.stream()
                                        .mapToDouble(response -> 100 * response.relativeChange(rate, j, period))
                                        .toArray()))
                        .toList(),
                0);
    }

    private static void addPaths(AbatementSensitivity step, List<AbatementResponse> responses, Result.Builder result) {
        Calibration calibration = responses.getFirst().base().calibration();
        int count = calibration.periodsUntil(step.getLastYear());
        // Abatement in 2005 is usually fixed, so the paths start a period later.
        int first = Math.min(1, count - 1);
        for (int i = 0; i < responses.size(); i++) {
            Experiment experiment = step.getExperiments().get(i);
            AbatementResponse response = responses.get(i);
            if (experiment.getChart() != ChartedRate.NONE) {
                Variable rate = experiment.getChart() == ChartedRate.CARBON
                        ? Variable.CARBON_ABATEMENT
                        : Variable.AEROSOL_ABATEMENT;
                Figure figure = new Figure(
                        (i + 1) + "-"
                                + GameParameter.named(experiment.getParameter()).key(),
                        rate.label() + " with " + Adjustments.label(experiment),
                        GameCharts.overTime(
                                "Change, % of the base rate",
                                GameCharts.lines(
                                        calibration,
                                        Arrays.copyOfRange(GameCharts.years(count), first, count),
                                        j -> IntStream.range(first, count)
                                                .mapToDouble(t -> 100 * response.relativeChange(rate, j, t))
                                                .toArray())));
                result.figure(figure.name(), figure.title(), figure.chart())
                        .table(GameColumns.tabulateFigure(figure, ""));
            }
        }
    }

    private static ResultTable declareTable(AbatementSensitivity step, Table table) {
        return ResultTable.of(
                        "sensitivity",
                        "Relative change in abatement in " + step.getYear() + " (Table 3)",
                        table,
                        ColumnSpec.ofKey("change", "Change")
                                .withCellLabels(step.getExperiments().stream()
                                        .collect(Collectors.toMap(Adjustments::describe, Adjustments::label))),
                        GameColumns.REGION,
                        ColumnSpec.of("mu_c", "Carbon abatement", "share of the base rate"),
                        ColumnSpec.of("mu_a", "Aerosol abatement", "share of the base rate"),
                        ColumnSpec.of("remark", "Remark", ColumnSpec.Role.DESCRIPTION))
                .withNote("In the Nash solution. A cell is empty where the base rate is 0.")
                .withLargestAsExcerpt("mu_c", EXCERPT_ROW_COUNT);
    }

    private static Table table(List<String> labels, List<AbatementResponse> responses, int period) {
        List<String> names = responses.getFirst().base().calibration().names();
        TableBuilder table = new TableBuilder("change", "region", "mu_c", "mu_a", "remark");
        for (int i = 0; i < responses.size(); i++) {
            for (int j = 0; j < names.size(); j++) {
                double carbon = responses.get(i).relativeChange(Variable.CARBON_ABATEMENT, j, period);
                double aerosol = responses.get(i).relativeChange(Variable.AEROSOL_ABATEMENT, j, period);
                table.row(
                        labels.get(i),
                        names.get(j),
                        carbon,
                        aerosol,
                        Double.isNaN(carbon + aerosol) ? "n/a: the base rate is 0" : "");
            }
        }
        return table.build();
    }
}
