package org.isotherm.damage.steps;

import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.isotherm.damage.Description;
import org.isotherm.damage.Emulator;
import org.isotherm.damage.files.Configuration;
import org.isotherm.damage.files.LabFiles;
import org.isotherm.damage.fit.Elasticity;
import org.isotherm.damage.fit.EmulatorFitter;
import org.isotherm.damage.fit.Fit;
import org.isotherm.damage.fit.FitSettings;
import org.isotherm.damage.fit.Method;
import org.isotherm.damage.fit.RegionFit;
import org.isotherm.damage.fit.WorldCurve;
import org.isotherm.damage.standard.Impacts;
import org.isotherm.data.FileOrigin;
import org.isotherm.data.NumberColumn;
import org.isotherm.data.Table;
import org.isotherm.data.TableBuilder;
import org.isotherm.data.TableSource;
import org.isotherm.model.study.Step;
import org.isotherm.numerics.Subject;
import org.isotherm.numerics.Thinning;
import org.isotherm.results.ColumnSpec;
import org.isotherm.results.Quantity;
import org.isotherm.results.Result;
import org.isotherm.results.figure.Series;
import org.isotherm.results.figure.XyChart;
import org.isotherm.solver.module.StepContext;

/** Runs a fit and reports it. */
final class FitResults {
    private static final int MOST_POINTS = 3000;
    private static final String PREPARED_DATA = "prepared-impacts.parquet";

    private FitResults() {}

    /** The method in a few sentences. */
    static String method(FitSettings settings) {
        Method method = settings.method();
        return "D = (αT + βT²)·Y^γ, fitted "
                + (method.intercept() ? "with a constant δ that is then left out. " : "through the origin. ")
                + (settings.elasticity().supplied() != null
                        ? "γ is supplied."
                        : "γ is the slope of " + (method.outcome() == Method.Outcome.LEVEL ? "y" : "ln|y|")
                                + " on ln Y, with group and year effects, clustered by "
                                + (method.cluster() == Method.Cluster.GROUP ? "group" : "region") + " and year.")
                + (method.errorModel() == Method.ErrorModel.ABS
                        ? " ζ is the slope of the residuals' size on T."
                        : " ζ is the spread of slopes between runs.");
    }

    static Result.Builder run(Step step, String dataset, Configuration settings, StepContext context) {
        TableSource source = context.input(dataset, TableSource.class);
        Optional<FileOrigin> origin = context.result(dataset).value(FileOrigin.class);
        Configuration configuration = settings.on(origin.map(FileOrigin::path).orElse(PREPARED_DATA), source.names());
        Impacts impacts = ImpactChecks.convertImpacts(source, configuration.columns());
        Fit fit = EmulatorFitter.fit(
                ImpactChecks.attachChecks(step, impacts), configuration.fit(), context.workers(), context.progress());
        Emulator emulator = fit.emulator(configuration.description(), configuration.drawRules());
        Result.Builder result = Result.builder().note(method(fit.settings()));
        boolean isElasticity = fit.elasticity().regression().isEmpty()
                || fit.settings().method().outcome() == Method.Outcome.LOG_ABS;
        EmulatorResults.addGamma(
                result,
                Quantity.of(
                        "gamma",
                        isElasticity ? EmulatorResults.ELASTICITY_LABEL : "Slope γ of impacts on log income",
                        fit.elasticity().gamma(),
                        ""),
                Optional.of(fit.elasticity().standardError()));
        fit.elasticity().regression().ifPresent(regression -> addRegression(result, fit.elasticity(), regression));
        result.quantity(Quantity.of(
                        "bound_share",
                        "Curves on a bound",
                        100.0
                                * fit.boundCount()
                                / fit.regions().size()
                                / fit.world().size(),
                        "%")
                .defined("Over all regions and quantiles of γ. A bound β is treated as certain."));
        EmulatorResults.add(result, emulator, context.wantsDetail());
        if (context.wantsDetail()) {
            result.table(EmulatorResults.declareParameters(withDetails(EmulatorResults.parameters(emulator), fit)));
            addWorld(result, fit, configuration.description());
            LabFiles.of(fit, configuration, Instant.now()).forEach(result::attachment);
            if (origin.isEmpty()) {
                result.note("The impacts are prepared in the study. To use config.yaml elsewhere, export them as "
                        + PREPARED_DATA + ".");
            }
            if (configuration.columns().weight().isEmpty()) {
                result.note(
                        "The Lab's own program needs a column of weights. To give it config.yaml, add weights of 1.");
            }
        }
        StandardImpactsKind.addRows(result, fit.layout(), fit.rows());
        if (!fit.skipped().isEmpty()) {
            TableBuilder skipped = new TableBuilder("region", "reason");
            fit.skipped().forEach((region, reason) -> skipped.row(region, reason.key()));
            result.table(
                    "skipped",
                    "Regions without curves",
                    skipped.build(),
                    DamageColumns.REGION,
                    ColumnSpec.of("reason", "Reason")
                            .withCellLabels(Map.of(
                                    RegionFit.Skip.TOO_FEW_ROWS.key(),
                                    "Too few rows",
                                    RegionFit.Skip.TOO_FEW_TEMPERATURES.key(),
                                    "Too few temperatures")));
        }
        // The dataset separates the caveats of different impacts, which list different regions.
        fit.warnings()
                .forEach(warning -> result.warning(
                        warning.fix().isPresent() ? warning : warning.withSubject(Subject.ofInput(dataset))));
        ImpactChecks.addConversionNote(source, impacts.columns(), result);
        return result.note(
                        fit.settings().method().intercept()
                                ? "Without δ the curves give damage relative to no warming, and need not reproduce the input."
                                : "The curves assume no impact without warming. Impacts and temperature must share a baseline before you extrapolate.")
                .value(impacts);
    }

    private static void addRegression(Result.Builder result, Elasticity elasticity, Elasticity.Regression regression) {
        result.quantity(EmulatorResults.createRSquared(regression.rSquared())
                        .defined("Overall, with the group and year effects."))
                .table(
                        "elasticity",
                        "The regression for γ",
                        new TableBuilder("statistic", "value")
                                .row("gamma", elasticity.gamma())
                                .row("gamma_se_clustered", elasticity.standardError())
                                .row("gamma_se_iid", regression.iidError())
                                .row("gamma_se_hc1", regression.robustError())
                                .row("trim_threshold", regression.threshold())
                                .row("n_obs", regression.rows())
                                .row("n_fe_groups", regression.groups())
                                .row("n_used", regression.rowsUsed())
                                .row("n_groups_used", regression.groupsUsed())
                                .row("n_years_used", regression.yearsUsed())
                                .build(),
                        ColumnSpec.ofKey("statistic", "Statistic")
                                .withRowLabels(List.of(
                                        "γ",
                                        "Standard error, clustered",
                                        "Standard error, independent rows",
                                        "Standard error, robust (HC1)",
                                        "Trimming threshold",
                                        "Rows after trimming",
                                        "Groups after trimming",
                                        "Rows used",
                                        "Groups used",
                                        "Years used")),
                        ColumnSpec.of("value", "Value").withFormat(ColumnSpec.Format.ROW_VALUE));
    }

    private static Table withDetails(Table parameters, Fit fit) {
        return parameters
                .with(column("delta", fit, region -> region.centralDetail().intercept()))
                .with(column("bound", fit, region -> region.centralDetail().bound() ? 1 : 0))
                .with(column("beta_free", fit, region -> region.centralDetail().freeBeta()))
                .with(column("n", fit, RegionFit::rows));
    }

    private static NumberColumn column(String name, Fit fit, ToDoubleFunction<RegionFit> value) {
        return new NumberColumn(name, fit.regions().stream().mapToDouble(value).toArray());
    }

    private static double[] at(double[] values, int[] places) {
        return Arrays.stream(places).mapToDouble(place -> values[place]).toArray();
    }

    private static void addWorld(Result.Builder result, Fit fit, Description about) {
        WorldCurve central = fit.world().get((fit.world().size() - 1) / 2);
        int[] known = IntStream.range(0, central.residual().length)
                .filter(slot -> !Double.isNaN(central.residual()[slot]))
                .toArray();
        if (known.length == 0) {
            return;
        }
        int[] shown = Arrays.stream(
                        Thinning.keep(MOST_POINTS, at(central.temperature(), known), at(central.scaledImpact(), known)))
                .map(place -> known[place])
                .toArray();
        double[] warming = Arrays.stream(shown)
                .mapToDouble(slot -> central.temperature()[slot])
                .toArray();
        double[] grid = Labels.warmingGrid(
                Arrays.stream(warming).min().orElseThrow(),
                Arrays.stream(warming).max().orElseThrow());
        TableBuilder table = new TableBuilder("gamma", "intercept", "T", "T2");
        fit.world()
                .forEach(curve -> table.row(
                        curve.gamma(), curve.coefficients()[0], curve.coefficients()[1], curve.coefficients()[2]));
        XyChart chart = XyChart.of(
                Labels.warming(about),
                EmulatorResults.SCALED_IMPACT,
                Series.line(
                                "World means by year and scenario"
                                        + (shown.length < known.length
                                                ? ", " + shown.length + " of " + known.length + " with the extremes"
                                                : ""),
                                warming,
                                Arrays.stream(shown)
                                        .mapToDouble(slot -> central.scaledImpact()[slot])
                                        .toArray())
                        .styled(Series.Style.POINTS),
                Series.line(
                        "Polynomial", grid, Arrays.stream(grid).map(central::at).toArray()));
        result.figure("global", "The global polynomial", chart)
                .table(DamageColumns.tabulateCurves(
                        "global-curve", "The global polynomial and the world means", chart, 1))
                .table(
                        "global",
                        "The global polynomial at each quantile of γ",
                        table.build(),
                        ColumnSpec.of("gamma", "Income exponent γ"),
                        ColumnSpec.of("intercept", "Constant"),
                        ColumnSpec.of("T", "Coefficient of T"),
                        ColumnSpec.of("T2", "Coefficient of T²"));
    }
}
